import type * as PathQueries from '../../../engine/queries/paths.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { mention } from '../../../methods/phrase.ts';
import { byCodePoint } from '../../../support/text.ts';
import { lastSearchStep } from '../search-path/path-marks.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { listed, Predict, text, Threshold, Try } from '../teaching/parts.tsx';
import { BARE_WORDS } from './scenes.ts';

const paths = queriesOf<typeof PathQueries>('paths');

const SEED = 'o';
const PATH = { id: 0, seed: SEED };

const useTrace = () => useQuery(paths.trace, { side: 'suffix', path: PATH }).data;
const added = (affixes: string[]) => formatAffix(affixes.find((affix) => affix !== SEED) ?? '');

function FirstStep() {
  const trace = useTrace();
  const candidates = trace?.steps.at(1)?.candidates.slice(0, 3);
  if (!trace || !candidates?.length) return null;
  const [best] = candidates;
  const { seedStems } = trace.summary;
  return (
    <>
      {text`This is real Spanish, and its lattice is far too large to look through. ParaMor starts at a seed, here
        ${mention.affix(SEED)} with ${seedStems} stems, and climbs to the parent that keeps the largest share of them.`}
      <Predict
        question={text`Think of ${mention.letters('bonito, bonita, bonitos, bonitas')}. Which other suffix will keep the largest share of those stems?`}
        choices={candidates.map(({ affixes }) => added(affixes)).sort(byCodePoint)}
        answer={added(best.affixes)}
        reveal={{ tab: 'lattice', path: PATH, step: 1, focus: undefined }}
      >
        {text`${mention.cic(best.affixes)} keeps ${best.stems} of ${seedStems}, a stem ratio of ${best.score}.
          Suffixes that belong together share many stems.`}
      </Predict>
    </>
  );
}

function Stopping() {
  const trace = useTrace();
  const { step = 0, path } = useApp(({ view }) => view);
  if (!trace) return null;
  const last = lastSearchStep(trace.steps);
  const isOnPath = path?.seed === SEED;
  const isDone = isOnPath && step >= last;
  const refused = trace.steps.findLast(({ candidates }, at) => at <= last && candidates.length > 0)
    ?.candidates[0];
  const { at } = trace.steps[Math.min(step, last)];
  return (
    <>
      {text`Each step explains more forms with fewer stems. A sudden fall in stems suggests that the new suffix
        belongs to some other paradigm, so the climb ends when the stem ratio is too low.`}
      <Try task={text`Press Step, under the lattice, until the search stops climbing.`} isDone={isDone}>
        {!isOnPath
          ? text`You have left the path from ${mention.letters(SEED)}. Reset this page to return to it.`
          : isDone
            ? text`It stops at ${mention.cic(at)}, with ${trace.summary.endStems} stems. Its best parent would
                keep a share of only ${refused?.score ?? 0}.`
            : text`You are at ${mention.cic(at)}. The search goes on.`}
      </Try>
    </>
  );
}

function Strictness() {
  const trace = useTrace();
  const ratio = useApp(({ run }) => Number(run?.settings['stem-ratio']));
  if (!trace) return null;
  const { end, endStems } = trace.summary;
  const ratios = trace.steps
    .filter(({ kind }) => kind === 'climb')
    .map(({ candidates }) => candidates[0].score.toFixed(2));
  return (
    <>
      {text`How low is too low? That is a setting, and no value is right for every language and corpus.`}
      <Try
        task={text`Raise the stem ratio until the path cannot leave its seed.`}
        control={<Threshold name="stem-ratio" />}
        isDone={end.length === 1}
      >
        {end.length === 1
          ? text`At ${ratio}, no parent is good enough, and this path finds no paradigm. Now try a very low value:
              the path climbs on into suffixes that few of its stems take.`
          : text`At ${ratio}, it reaches ${mention.cic(end)} with ${endStems} stems, by ratios of
              ${listed(ratios)}.`}
      </Try>
    </>
  );
}

export const ratios: Lesson = {
  id: 'ratios',
  title: 'Climbing with ratios',
  summary: 'Follow ParaMor up the Spanish lattice, and find out what stops it.',
  pages: [
    { title: 'The first step', corpus: 'spanish', view: BARE_WORDS, Body: FirstStep },
    { title: 'When to stop', corpus: 'spanish', view: { path: PATH, step: 1 }, Body: Stopping },
    { title: 'Too strict, too lax', corpus: 'spanish', view: { path: PATH }, Body: Strictness },
  ],
};
