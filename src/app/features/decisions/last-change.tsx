import { useState } from 'react';
import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { undo, useUndo } from '../../state/undo.ts';
import { Modal } from '../../ui/modal.tsx';
import { MorphWord } from '../../ui/morph-word.tsx';
import { Section } from '../../ui/section.tsx';
import { useMore } from '../../ui/use-more.ts';
import { ChangeList } from './change-list.tsx';
import { useLastDecision } from './change.ts';
import { teachingQueries } from './decide-morphemes.ts';

function Effect() {
  const [isOpen, setOpen] = useState(false);
  const [most, showMore] = useMore(isOpen, 50);
  const isRunning = useApp(({ progress }) => progress !== undefined);
  const { data, isStale } = useQuery(teachingQueries.lastChange, isRunning ? null : most, 'first');
  const isBusy = isRunning || (isStale && !isOpen);
  if (!data && !isBusy) return null;
  const undoButton = (
    <button type="button" className="link" aria-label="Undo this decision" onClick={undo}>
      Undo
    </button>
  );
  const example = data?.rows.at(0);
  return (
    <Section
      title={
        data && !isBusy && data.decisions > 1 ? `Your last ${data.decisions} decisions` : 'Your last decision'
      }
    >
      <p className="small" role="status" aria-label="Effect of your last decision" aria-busy={isBusy}>
        {isBusy || !data ? (
          'Working out what it changes…'
        ) : example ? (
          <>
            Changed{' '}
            <button type="button" className="link" onClick={() => setOpen(true)}>
              {plural(data.total, 'word')}
            </button>
            {data.total > 1 ? ', such as ' : ': '}
            <MorphWord morphs={example.after} />.
          </>
        ) : data.regrouped > 0 ? (
          `Changed a morpheme in ${plural(data.regrouped, 'word')}, and no cuts.`
        ) : (
          'Changed no word’s cuts.'
        )}{' '}
        {undoButton}
      </p>
      {data && !isBusy && data.heldBack > 0 && (
        <p className="small muted">
          Left {plural(data.heldBack, 'more word')} like it unchanged, as one correction may change only a
          few. Correct another of them, or make a rule.
        </p>
      )}
      {isOpen && data && (
        <Modal title={`${plural(data.total, 'word')} changed`} onClose={() => setOpen(false)}>
          <div onClick={({ target }) => (target as Element).closest('.mention') && setOpen(false)}>
            <ChangeList {...data} headings={['Before', 'Now']} onMore={showMore}>
              {({ after }) => <MorphWord morphs={after} />}
            </ChangeList>
          </div>
          <p>{undoButton}</p>
        </Modal>
      )}
    </Section>
  );
}

/** What the last decision did to the words, until it is undone. */
export function LastChange() {
  const { made } = useLastDecision();
  const isLast = useApp(({ work, corpus }) => made?.decisions === work.decisions && made?.corpus === corpus);
  const isSuperseded = useUndo(({ past }) => past.at(-1)?.label !== made?.label);
  return made && isLast && !isSuperseded && <Effect />;
}
