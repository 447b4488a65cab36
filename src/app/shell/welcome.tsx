import { create } from 'zustand';
import { startImport } from '../features/import/importing.ts';
import { chooseMethod } from '../state/actions.ts';
import { FIRST_SAMPLE } from '../state/samples.ts';
import { FIRST_VIEW, setView, useApp } from '../state/store.ts';
import { PLAY, whenPresent } from './targets.ts';

const useWelcoming = create(() => false);

export const welcome = (): void => useWelcoming.setState(true);
const dismiss = () => useWelcoming.setState(false);

function watchSearch() {
  dismiss();
  chooseMethod(FIRST_VIEW.method);
  setView({ tab: 'lattice', path: undefined, step: undefined, focus: undefined });
  whenPresent(PLAY, (play) => {
    play.focus();
    play.click();
  });
}

function takeLesson() {
  dismiss();
  setView({ tab: 'learn', subject: undefined });
}

/** For the first visit. It stays until the user takes one of its ways in, or leaves the first sample. */
export function Welcome() {
  const hasMovedOn = useApp(
    ({ corpus, view }) =>
      view.lesson !== undefined || (corpus !== undefined && corpus.sample !== FIRST_SAMPLE),
  );
  const isLoading = useApp(({ corpus }) => corpus === undefined);
  if (!useWelcoming() || hasMovedOn) return null;
  return (
    <section className="welcome" aria-label="Welcome">
      <p>
        <strong>
          Morphlattice finds the stems, affixes and paradigms of a language from its words alone.
        </strong>{' '}
        Here it searches Spanish for candidate inflection classes (CICs): sets of suffixes that go on the same
        stems.
      </p>
      <div className="row wrap">
        <button type="button" className="primary" disabled={isLoading} onClick={watchSearch}>
          Watch a search
        </button>
        <button type="button" onClick={() => startImport()}>
          Open your own texts
        </button>
        <button type="button" disabled={isLoading} onClick={takeLesson}>
          Take a lesson
        </button>
      </div>
      <button type="button" className="quiet close" aria-label="Close the welcome" onClick={dismiss}>
        ×
      </button>
    </section>
  );
}
