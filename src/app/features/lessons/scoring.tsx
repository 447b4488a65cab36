import type * as ScoreQueries from '../../../engine/queries/scores.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { decimal } from '../../ui/charts/format.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { Predict, text, Threshold, Try } from '../teaching/parts.tsx';
import { keyedWords } from './keyed-words.ts';

const scores = queriesOf<typeof ScoreQueries>('scores');

const BY_CUTS = { scoring: { key: { inCorpus: 0 }, metric: 'bpr' } };
const GOAL = 0.5;
const CHANGES = ['It falls', 'It stays', 'It rises'];
const changeOf = (before: number, after: number) =>
  CHANGES[Math.sign(Math.round(100 * (after - before))) + 1];

function NoCuts() {
  const report = useQuery(scores.report, BY_CUTS).data;
  if (!report) return null;
  return (
    <>
      {text`To score a method, we compare its cuts with an answer key. For each word, precision is the share of the method’s cuts that are
        right, and recall is the share of the key’s cuts that the method makes.`}
      {text`Each is then averaged over the words. A word with no cut to judge counts as wholly right.`}
      <Predict
        question={text`This method is set never to cut a word. What precision does it get?`}
        choices={['0', '0.5', '1']}
        answer={String(Number(report.precision.toFixed(2)))}
        reveal={{ tab: 'evaluate' }}
      >
        {text`It made no mistakes, by doing nothing. It found none of the key’s cuts, yet its recall is
          ${decimal(report.recall)}: that is the share of words that need no cut. We report F1, which needs both to be high.
          Here it is ${decimal(report.f1)}.`}
      </Predict>
    </>
  );
}

function Balance() {
  const report = useQuery(scores.report, BY_CUTS).data;
  const length = useApp(({ run }) => Number(run?.settings['stem-length']));
  if (!report) return null;
  const { precision, recall, f1 } = report;
  return (
    <>
      {text`This method knows nothing of English. It cuts every word after the same number of letters.`}
      <Try
        task={text`Find a length that lifts F1 above ${GOAL}.`}
        control={<Threshold name="stem-length" />}
        isDone={f1 > GOAL}
      >
        {text`At ${length}, precision is ${decimal(precision)}, recall ${decimal(recall)} and F1 ${decimal(f1)}.`}
        {f1 > GOAL &&
          text`A real method must beat this to show that it learnt anything. And you chose the length by looking at
            the key, so on new words it may do worse.`}
      </Try>
    </>
  );
}

function Padding() {
  const [pairs, emma] = useQuery(scores.gaming, { ...BY_CUTS, padding: true }).data?.scores ?? [];
  if (!pairs || !emma) return null;
  return (
    <>
      {text`The Morpho Challenge score draws two words that share a morpheme in the key, and gives recall if they
        share one in the answer too. Suppose that we add the same meaningless morpheme to every word.`}
      <Predict
        question={text`What happens to that recall?`}
        choices={CHANGES}
        answer={changeOf(pairs.honest.recall, pairs.gamed.recall)}
        reveal={{ tab: 'evaluate', showsPadding: true }}
      >
        {text`It goes from ${decimal(pairs.honest.recall)} to ${decimal(pairs.gamed.recall)}, as any two words now seem related. F1
          goes from ${decimal(pairs.honest.f1)} to ${decimal(pairs.gamed.f1)}, though no word is analysed better.`}
        {text`EMMA matches morphemes with the key’s one to one, and its F1 goes from ${decimal(emma.honest.f1)} to
          ${decimal(emma.gamed.f1)}. The table has both metrics. Above it you can try another trick.`}
      </Predict>
    </>
  );
}

const cutAfter = (letters: number) => ({
  method: 'truncate',
  settings: { truncate: { 'stem-length': letters } },
});

export const scoring: Lesson = {
  id: 'scoring',
  title: 'Scoring, and gaming a score',
  summary: 'Precision, recall and F1, and how a score can rise while nothing gets better.',
  pages: [
    { title: 'Never wrong', corpus: keyedWords, view: { ...cutAfter(20), tab: 'words' }, Body: NoCuts },
    { title: 'A baseline', corpus: keyedWords, view: { ...cutAfter(1), tab: 'evaluate' }, Body: Balance },
    { title: 'Cheating', corpus: keyedWords, view: { ...cutAfter(6), tab: 'words' }, Body: Padding },
  ],
};
