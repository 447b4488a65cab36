import { useState } from 'react';
import type * as InspectQueries from '../../../engine/queries/inspect.ts';
import { parseAffixes } from '../../../lattice/notation.ts';
import { mention } from '../../../methods/phrase.ts';
import { chiSquare } from '../../../support/chi-square.ts';
import { plural } from '../../../support/text.ts';
import { inspect } from '../../state/actions.ts';
import { queriesOf, useDetail, useQuery } from '../../state/queries.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { cic, Entry, listed, Predict, text, Try, useCic } from '../teaching/parts.tsx';
import { around, BARE_WORDS } from './scenes.ts';

const queries = queriesOf<typeof InspectQueries>('inspect');

const A = mention.letters('a');
const linkTo = (added: string) => ({
  kind: 'link' as const,
  affixes: ['a'],
  direction: 'suffix' as const,
  added,
});

function useTest(added: string | undefined) {
  const { data: table, isStale } = useQuery(queries.link, added === undefined ? null : linkTo(added));
  if (!table) return { isStale };
  const { q, expected, positive } = chiSquare(table);
  const [[both, without], [others]] = table;
  return {
    isStale,
    test: { q, positive, both, chance: expected[0][0], withA: both + without, withIt: both + others },
  };
}

const useNeeded = () => useDetail('criticalQ', undefined).data;

function Chance() {
  const { test } = useTest('as');
  if (!test) return null;
  const { q, both, chance, withA, withIt } = test;
  const choices = ['Far fewer', 'About that many', 'Far more'];
  return (
    <>
      {text`Two common suffixes will share some stems by luck. In this Spanish list, ${withA} stems take ${A} and
        ${withIt} take ${mention.letters('as')}. If they had nothing to do with each other, about
        ${Math.round(chance)} would take both.`}
      <Predict
        question={text`How many really do?`}
        choices={choices}
        answer={choices[both > 2 * chance ? 2 : both < chance / 2 ? 0 : 1]}
        reveal={{ ...around('a'), subject: linkTo('as') }}
      >
        {text`${both} do. The χ² test sums up the gap between the counts and chance in one number, here
          ${q}. Its table is in the inspector.`}
      </Predict>
    </>
  );
}

function Impostor() {
  const { test } = useTest('tro');
  const [stem] = useCic('a.tro')?.stems.toSorted((a, b) => Number(b === 'cas') - Number(a === 'cas')) ?? [];
  const needed = useNeeded();
  if (!test || !stem || needed === undefined) return null;
  const { q, both, chance, positive } = test;
  const [yes, no] = ['It belongs with a', 'It could be luck'];
  return (
    <>
      {text`${listed([mention.word(`${stem}a`), mention.word(`${stem}tro`)])} are both in the list, so
        ${mention.letters('tro')} looks like a suffix that can replace ${A}. In all, ${plural(both, 'stem')} take both.`}
      <Predict
        question={text`What will the search conclude about ${mention.letters('tro')}?`}
        choices={[yes, no]}
        answer={positive && q > needed ? yes : no}
        reveal={{ ...around('a.tro'), subject: linkTo('tro') }}
      >
        {text`${cic('a.tro')} is in the lattice, but chance alone would give it ${Number(chance.toFixed(1))} stems. So Q is ${q}, and a step up needs more than ${needed}.  The threshold is high because the search tries very many suffixes, and a few of them will always look surprising.`}
      </Predict>
    </>
  );
}

function Avoiding() {
  const [added, setAdded] = useState<string>();
  const { test, isStale } = useTest(added);
  const needed = useNeeded() ?? Infinity;
  const isDone = !isStale && test !== undefined && !test.positive && test.q > needed;
  function onEnter(typed: string) {
    const [affix] = parseAffixes(typed.replace(/^-/, ''));
    setAdded(affix);
    inspect(linkTo(affix));
  }
  function response() {
    if (added === undefined || isStale) return null;
    const it = mention.letters(added || 'Ø');
    if (!test) return text`No word of the list ends in ${it}. Try another.`;
    const verdict = isDone
      ? 'They occur together less often than by chance. So the search asks for more stems than chance, as well as a high Q.'
      : test.q > needed
        ? 'They go together. Try a suffix that follows a vowel, such as s or r.'
        : 'That is too near to chance. Try a commoner suffix.';
    return text`With ${it}, ${test.both} take both, against ${Number(test.chance.toFixed(test.chance < 100 ? 1 : 0))} by chance, and Q is ${test.q}. ${verdict}`;
  }
  return (
    <>
      {text`A high Q says that two suffixes are not independent. It does not say that they tend to occur together.`}
      <Try
        task={text`Find a suffix that has a high Q with ${A}, yet shares fewer stems with it than chance would give.`}
        control={<Entry label="A suffix" onEnter={onEnter} />}
        isDone={isDone}
      >
        {response()}
      </Try>
    </>
  );
}

const AT_A = { method: 'chi-square', ...around('a') };

export const chiSquareLesson: Lesson = {
  id: 'chi-square',
  title: 'χ² and suffixes that meet by chance',
  summary: 'Tell suffixes that belong together from those that meet by chance.',
  pages: [
    {
      title: 'More than luck?',
      corpus: 'spanish',
      view: { method: 'chi-square', ...BARE_WORDS },
      Body: Chance,
    },
    { title: 'The impostor', corpus: 'spanish', view: AT_A, Body: Impostor },
    { title: 'Fewer stems than chance', corpus: 'spanish', view: AT_A, Body: Avoiding },
  ],
};
