import type * as MorphemeQueries from '../../../engine/queries/morphemes.ts';
import type * as SketchQueries from '../../../engine/queries/sketch.ts';
import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { listed, Predict, text } from '../teaching/parts.tsx';
import { BARE_WORDS } from './scenes.ts';
import { turkishNouns } from './turkish-nouns.ts';

const sketch = queriesOf<typeof SketchQueries>('sketch');
const morphemes = queriesOf<typeof MorphemeQueries>('morphemes');

const { letters } = mention;
const suffix = (form: string) => letters(`-${form}`);

/** The table of ev, by number and case. */
const HOUSE = { stem: 'ev', rows: 1, columns: 3 };
const WHOLE = { least: 8, most: 8 };

function Order() {
  const slots = useQuery(sketch.chart, { stem: HOUSE.stem }).data?.slots.filter(
    ({ position }) => position > 0,
  );
  if (!slots) return null;
  const slotOf = (form: string) =>
    slots.findIndex(({ members }) => members.some(({ forms }) => forms.includes(form)));
  const inOrder = ['de', 'im', 'ler'].sort((a, b) => slotOf(a) - slotOf(b));
  return (
    <>
      {text`A Turkish noun can take several suffixes at once. ${letters('ev')} is “house”, ${letters('evler')}
        “houses”, ${letters('evim')} “my house” and ${letters('evde')} “in the house”.`}
      <Predict
        question={text`Look at the list. How do you say “in my houses”?`}
        choices={['ev + de + im + ler', 'ev + im + ler + de', 'ev + ler + im + de']}
        answer={['ev', ...inOrder].join(' + ')}
        reveal={{ tab: 'sketch', sketch: { stem: HOUSE.stem } }}
      >
        {text`The suffixes keep one order, so the chart puts them in ${plural(slots.length, 'slot')} after the stem.
          Such a row of slots is a template.`}
        {text`Suffixes that never occur together share a slot, as ${suffix('im')} “my” and ${suffix('in')} “your” do.
          The program found this from the words alone. The meanings are ours.`}
      </Predict>
    </>
  );
}

function Variants() {
  const found = useQuery(morphemes.detail, { id: '-lar' }).data;
  if (!found) return null;
  const [vowel, other] = ['The last vowel before it', 'The consonant before it'];
  const rules = found.variants.map(({ text: form, condition = 'elsewhere' }) => ({ form, condition }));
  return (
    <>
      {text`The plural of ${letters('ev')} is ${letters('evler')}, but that of ${letters('adam')}, “man”, is
        ${letters('adamlar')}. No stem takes both suffixes, so they may be variants of one morpheme.`}
      <Predict
        question={text`Compare ${letters('dallar')}, ${letters('diller')}, ${letters('yıllar')} and
          ${letters('eller')}. What chooses between ${suffix('lar')} and ${suffix('ler')}?`}
        choices={[other, vowel, 'The length of the stem']}
        answer={rules.some(({ condition }) => condition.includes('last vowel')) ? vowel : other}
        reveal={{ tab: 'sketch', subject: { kind: 'morpheme', text: found.id } }}
      >
        {rules.map(({ form, condition }) => (
          <div key={form}>{text`${suffix(form)} is used ${condition}.`}</div>
        ))}
        {text`This is vowel harmony. The inspector shows the two forms as one morpheme, in ${plural(found.words, 'word')},
          and the chart joins variants with ~. The other suffixes vary in the same way.`}
      </Predict>
    </>
  );
}

function Gap() {
  const table = useQuery(sketch.table, { ...HOUSE, extent: { rows: WHOLE, columns: WHOLE } }).data;
  const forms = table?.cells
    .flat()
    .findLast(({ predicted }) => predicted)
    ?.predicted?.map(({ form }) => form);
  if (!forms) return null;
  return (
    <>
      {text`${letters('adama')} is “to the man”. This list, like any corpus, lacks some forms. It has no word for
        “to the houses”.`}
      <Predict
        question={text`What would it be?`}
        choices={['eveler', 'evlara', 'evlera', 'evlere']}
        answer={forms.join('')}
        reveal={{ tab: 'sketch', sketch: HOUSE }}
      >
        {text`The slots give the order, and harmony chooses the variants ${listed(forms.slice(1).map(suffix))}. The
          table marks the form with a question mark, as it is only a prediction. A speaker can say whether it is right.`}
      </Predict>
    </>
  );
}

const LIST = { corpus: turkishNouns, view: { method: 'auto', ...BARE_WORDS } };

export const slots: Lesson = {
  id: 'slots',
  title: 'Slots and variants',
  summary: 'Put suffixes in order, join the forms of one morpheme, and predict a word that the corpus lacks.',
  pages: [
    { title: 'Suffixes in order', ...LIST, Body: Order },
    { title: 'One morpheme, two forms', ...LIST, Body: Variants },
    { title: 'Predict a missing form', ...LIST, Body: Gap },
  ],
};
