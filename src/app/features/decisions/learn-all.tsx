import { checkedWords } from '../../../corpus/decisions.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { formatCount } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { useDecisions } from './change.ts';
import { teachingQueries } from './decide-morphemes.ts';
import { learnFromAll } from './decide-words.ts';

/** After so many answers, training on them is suggested. */
const ROUND = 20;

interface Props {
  /** Only the one beside the queue has the shortcut. */
  shortcut?: string;
  onDone?(): void;
}

/** Offers to train the method on the corrections that have so far changed only words like them. */
export function LearnAll({ shortcut, onDone }: Props) {
  const checked = [...checkedWords(useDecisions()).values()];
  const learns = methodNamed(useApp(({ view }) => view.method)).learnsFromCuts;
  const corrections = checked.filter(({ confirmed }) => !confirmed).length;
  const fromFiles =
    useQuery(teachingQueries.known, corrections === 1 ? undefined : null).data?.fromFiles ?? 0;
  // One correction by itself is too little to train on.
  if (!learns || !checked.some(({ local }) => local) || corrections + fromFiles < 2) return null;
  const answers = checked.filter(({ local, confirmed, trained }) => local || (confirmed && !trained)).length;
  const isDue = answers >= ROUND;
  return (
    <div className={isDue ? 'learn-all note' : 'learn-all'}>
      <p className={isDue ? 'small' : 'small muted'} aria-live="polite">
        {isDue
          ? `You have checked ${formatCount(answers)} new words. Together, they can now improve all the words.`
          : 'A correction changes only words like it. Together, they can improve all the words.'}
      </p>
      <button
        type="button"
        className={isDue ? 'small primary' : 'small'}
        aria-keyshortcuts={shortcut}
        onClick={() => {
          learnFromAll();
          onDone?.();
        }}
      >
        {corrections > 1
          ? `Learn from all ${formatCount(corrections)} corrections`
          : 'Learn from it and your files'}
      </button>
    </div>
  );
}
