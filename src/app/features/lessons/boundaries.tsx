import type * as ParadigmQueries from '../../../engine/queries/paradigms.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { cic, listed, Predict, text, Threshold, Try, useCic } from '../teaching/parts.tsx';
import { around } from './scenes.ts';

const paradigms = queriesOf<typeof ParadigmQueries>('paradigms');

const [LATE, RIGHT, EARLY] = ['ba.ndo.r', 'aba.ando.ar', 'taba.tando.tar'];

function TooLate() {
  const [late, right] = [useCic(LATE), useCic(RIGHT)];
  if (!late || !right) return null;
  const choices = ['One or two', 'About ten', 'About twenty'];
  const { length } = late.letters;
  const [commonest] = late.letters;
  return (
    <>
      {text`Counting stems cannot place the boundary. ${mention.letters(RIGHT)} is a real piece of the Spanish
        verb, with ${right.stemCount} stems. ${mention.letters(LATE)} cuts the same words a letter later, and has
        ${late.stemCount}.`}
      <Predict
        question={text`The stems of ${mention.letters(RIGHT)} end in ${right.letters.length} different letters.
          Entropy measures this variety, here ${right.entropy} bits. In how many letters do those of ${mention.letters(LATE)} end?`}
        choices={choices}
        answer={choices[length < 5 ? 0 : length < 15 ? 1 : 2]}
        reveal={around(LATE)}
      >
        {text`${commonest.stems} of ${late.stemCount} end in ${mention.letters(commonest.letter)}, which really
          belongs to the suffixes. So the entropy falls from ${right.entropy} bits at the true boundary to
          ${late.entropy}.`}
      </Predict>
    </>
  );
}

function TooEarly() {
  const here = useCic(useApp(({ view }) => view.focus));
  const right = useCic(here?.right);
  const isDone = formatAffixes(here?.affixes ?? []) === RIGHT;
  function response() {
    if (!here) return null;
    const facts = text`${mention.cic(here.affixes)} has ${plural(here.stemCount, 'stem')}, with an entropy of ${here.entropy}.`;
    const advice = isDone
      ? text`One letter further it falls to ${right?.entropy ?? 0}. The boundary is the last place where the stems
          still vary.`
      : here.affixes.length !== 3
        ? text`Keep to the dashed links, on level 3.`
        : right && right.entropy > 1
          ? text`Its right neighbour has an entropy of ${right.entropy}, so the stems have not ended yet.`
          : text`That is not the place. Follow the dashed links back.`;
    return (
      <>
        {facts}
        {advice}
      </>
    );
  }
  return (
    <>
      {text`A cut can also come too early. ${cic(EARLY)} has the last letter of its stems in its suffixes. The shortened stems still end in varied letters, so their entropy does not show the mistake. We must look at the neighbours.`}
      <Try task={text`Walk along the dashed links, and stop at the true boundary.`} isDone={isDone}>
        {response()}
      </Try>
    </>
  );
}

function Filters() {
  const isOn = useApp(({ run }) => run?.settings['early-cut-filter']);
  const filter = { text: 'taba.tar', withDropped: false, order: 'rank', from: 0, to: 1 } as const;
  const rows = useQuery(paradigms.page, filter).data?.rows ?? [];
  const kept = useQuery(paradigms.page, { ...filter, text: '' }).data?.total ?? 0;
  const intruders = rows.map(({ affixes }) => mention.cic(affixes));
  return (
    <>
      {text`ParaMor turns both clues into filters, which drop the clusters that are cut too early or too late.`}
      <Try
        task={text`Switch this filter off, and watch the list.`}
        control={<Threshold name="early-cut-filter" />}
        isDone={isOn === false}
      >
        {isOn === false
          ? text`Now there are ${kept} paradigms${intruders.length > 0 ? [', among them ', ...listed(intruders)] : ''}.
              Many of the new ones repeat one verb paradigm, each with a different letter of the stem in its suffixes.`
          : text`With the filter, there are ${kept} paradigms.`}
      </Try>
    </>
  );
}

export const boundaries: Lesson = {
  id: 'boundaries',
  title: 'Misplaced boundaries',
  summary:
    'The right words can be cut in the wrong place. The last letters of the stems show when that has happened.',
  pages: [
    { title: 'Cut too late', corpus: 'spanish', view: around(RIGHT), Body: TooLate },
    { title: 'Cut too early', corpus: 'spanish', view: around(EARLY), Body: TooEarly },
    { title: 'What the filter catches', corpus: 'spanish', view: { tab: 'paradigms' }, Body: Filters },
  ],
};
