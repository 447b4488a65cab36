import type { ScoringReference } from '../../../engine/scoring/key-references.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { scoreQueries } from '../../features/scoring/assessed.ts';
import { setKeyLearnt, useScoring } from '../../features/scoring/scoring.ts';
import { useQuery } from '../../state/queries.ts';
import { setWork, useApp } from '../../state/store.ts';

/** Says which of the user's work is in a score, and lets a key change from teaching the method to scoring it. */
export function LearningNote({ scoring }: { scoring: ScoringReference }) {
  const { decisions, learntKeys = [] } = useApp(({ work }) => work);
  const { data } = useQuery(scoreQueries.leftOut, scoring);
  const key = useScoring()?.key;
  const isDecided = [decisions?.words, decisions?.paradigms, decisions?.rules].some((list) => list?.length);
  if (!data && !isDecided) return null;
  const isLearntKey = key?.loaded !== undefined && learntKeys.includes(key.name);
  const stopLearning = () =>
    isLearntKey ? setKeyLearnt(key.name, false) : setWork({ learnsFromFiles: false });
  return (
    <div className="note section" role="status" aria-label="What the score counts">
      <p>
        {isDecided && 'This scores the method’s own result, without your decisions. '}
        {data &&
          data.learnt < data.words &&
          (data.learnt > 0
            ? `The method has learnt from ${formatCount(data.learnt)} of the key’s ${plural(data.words, 'word')}, and the score leaves those out.`
            : 'The method has learnt from your analyses of other words.')}
        {data && ' The runs of “All methods” and of Sweep learn from no labels.'}
      </p>
      {data && data.fromFiles > 0 && key && (isLearntKey || 'inCorpus' in key.reference) && (
        <p>
          <button type="button" onClick={stopLearning}>
            Use {isLearntKey ? 'this key' : 'your files’ analyses'} only for scoring
          </button>
        </p>
      )}
    </div>
  );
}
