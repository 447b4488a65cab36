import { type Exercise, wordsOf } from '../../../formats/project/exercise.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { DIRECTION, type Settings } from '../../../methods/parameters.ts';
import { plural } from '../../../support/text.ts';
import { BLANK, editDraft } from '../../features/exercises/draft.ts';
import { firstViewOf, sampleNamed } from '../../state/corpus.ts';
import { SAMPLES } from '../../state/samples.ts';
import { VIEW_LABELS } from '../../state/view-labels.ts';
import { MethodSelect } from '../../ui/method-select.tsx';
import { ParameterControl } from '../../ui/parameter-control.tsx';
import { Field } from './field.tsx';

const UNCUT = 'uncut';
const OF_LEARN = ['learn', 'sandbox', 'exercises'];
const STARTS = [
  [UNCUT, 'Words, with their cuts hidden'],
  ...Object.entries(VIEW_LABELS).filter(([id]) => !OF_LEARN.includes(id)),
];

/** The words, the method and the view with which a student starts. */
export function StartingPoint({ sample, words, view }: Exercise) {
  const { tab, hidesCuts, method } = view;
  const own = view.settings[method] ?? {};
  const { parameters } = methodNamed(method);
  const changed = parameters.filter(({ name, default: usual }) => (own[name] ?? usual) !== usual);

  // Each sample has settings that suit its size, and a place in one corpus means nothing in another.
  function chooseWords(id: string | undefined) {
    const first = id === undefined ? BLANK.view : firstViewOf(sampleNamed(id));
    editDraft({ sample: id, view: { ...first, tab, hidesCuts } });
  }
  function adopt(name: string, settings: Settings) {
    const side =
      settings.direction === 'both' ? view.side : settings.direction === 'prefix' ? 'prefix' : 'suffix';
    editDraft({ view: { ...view, side, method: name, settings: { ...view.settings, [name]: settings } } });
  }
  function chooseMethod(name: string) {
    const { direction } = own;
    const keepsSide = direction !== undefined && methodNamed(name).parameters.includes(DIRECTION);
    adopt(name, { ...view.settings[name], ...(keepsSide && { direction }) });
  }
  function chooseView(id: string) {
    editDraft({ view: { ...view, tab: id === UNCUT ? 'words' : id, hidesCuts: id === UNCUT || undefined } });
  }

  return (
    <section className="stack">
      <h3>What students start with</h3>
      <div className="exercise-pair">
        <label className="exercise-field">
          Corpus
          <select value={sample ?? ''} onChange={({ target }) => chooseWords(target.value || undefined)}>
            <option value="">My own words</option>
            {SAMPLES.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label className="exercise-field">
          Method
          <MethodSelect label="Method of the exercise" value={method} onChange={chooseMethod} />
        </label>
        <label className="exercise-field">
          Starting view
          <select
            value={hidesCuts && tab === 'words' ? UNCUT : tab}
            onChange={({ target }) => chooseView(target.value)}
          >
            {STARTS.map(([id, label]) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </label>
      </div>
      {sample === undefined && (
        <Field
          label="Words"
          rows={4}
          value={words}
          help={`${plural(new Set(wordsOf(words)).size, 'different word')}. Separate them with spaces, commas or new lines. Capitals and other signs are kept as you type them.`}
          onChange={(typed) => editDraft({ words: typed })}
        />
      )}
      {parameters.length > 0 && (
        <details>
          <summary>
            Settings{' '}
            <span className="muted">
              ({changed.length} of {parameters.length} changed)
            </span>
          </summary>
          <div className="exercise-pair exercise-settings">
            {parameters.map((parameter) => (
              <ParameterControl
                key={`${method} ${parameter.name}`}
                parameter={parameter}
                value={own[parameter.name] ?? parameter.default}
                onChange={(value) => adopt(method, { ...own, [parameter.name]: value })}
              />
            ))}
          </div>
        </details>
      )}
      <p className="small muted">
        These are the exercise’s own method and settings: those in the sidebar belong to your open project. To
        start on a particular path, CIC or table, press “Try it”, go there, and press “Make this the starting
        view”.
      </p>
    </section>
  );
}
