import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import type * as LatticeQueries from '../../../engine/queries/lattice.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { cic, listed, Predict, text, Try, useCic } from '../teaching/parts.tsx';
import { typedCorpus, VocabularyEditor } from '../teaching/vocabulary-editor.tsx';
import { around, BARE_WORDS, BLAME, TOY } from './scenes.ts';

const lattice = queriesOf<typeof LatticeQueries>('lattice');

const WORD = 'blames';
const SPLITS = Array.from(WORD, (_, at) => `${WORD.slice(0, at + 1)} + ${WORD.slice(at + 1) || 'Ø'}`);

function Cuts() {
  const types = useQuery(lattice.facts, 'suffix').data?.types.used;
  if (types === undefined) return null;
  return (
    <>
      {text`These ${types} words are all that the program knows: no meanings, no grammar, not even that they are
        English. Can it find their endings?`}
      {text`It cannot tell where a word divides, so it tries every place. What comes before the cut is a candidate
        stem, and the rest a candidate suffix. The stem needs a letter, but the rest may be nothing at all: the
        null suffix, Ø.`}
      <Predict
        question={text`In how many ways can it cut ${mention.letters(WORD)}?`}
        choices={['1', '2', String(SPLITS.length - 1), String(SPLITS.length)]}
        answer={String(SPLITS.length)}
      >
        {text`${SPLITS.join(', ')}. Most are nonsense. The way to tell is to see which cuts other words repeat.`}
      </Predict>
    </>
  );
}

function Adherents() {
  const both = useCic('Ø.s');
  if (!both) return null;
  const stems = both.stems.toSorted();
  return (
    <>
      {text`Pick some suffixes, and collect each stem that makes a word of the list with every one of them.
        Together they are a candidate inflection class, or CIC. The stems are its adherents.`}
      <Predict
        question={text`Look at the list. Which stems take both Ø and ${mention.letters('s')}?`}
        choices={['blame', 'blame, solve', 'blame, roam, solve']}
        answer={stems.join(', ')}
        reveal={around('Ø.s')}
      >
        {text`${cic('Ø.s')} has ${listed(stems.map(mention.stem))}. You know that ${mention.letters('roam')} is a
          word, but it is not in the list, and only the list counts. Each box in the picture is a CIC.`}
      </Predict>
    </>
  );
}

function AddAWord() {
  const found = useCic('Ø.d.s');
  const types = useApp(({ corpus }) => corpus?.types ?? 0);
  const stems = listed(found?.stems.map(mention.stem) ?? []);
  const isDone = (found?.stemCount ?? 0) > 1;
  return (
    <>
      {text`One stem could be an accident. A CIC looks more like a real paradigm when several stems agree on it.`}
      <Try
        task={text`Give ${cic('Ø.d.s')} a second stem. One more word is enough.`}
        control={<VocabularyEditor initial={BLAME} />}
        isDone={isDone}
      >
        {!found
          ? text`Now no stem takes all three suffixes.`
          : isDone
            ? text`It now has ${stems}. Small corpora are full of such gaps, so a method must work from
                incomplete paradigms.`
            : text`With ${plural(types, 'word')}, its only stem is ${stems}. Which stem has Ø and
                ${mention.letters('s')}, and lacks only ${mention.letters('d')}?`}
      </Try>
    </>
  );
}

const LIST = { ...TOY, ...BARE_WORDS };

export const cics: Lesson = {
  id: 'cics',
  title: 'From a word list to CICs',
  summary: 'Cut every word everywhere, then group the stems that take the same suffixes.',
  pages: [
    { title: 'Cut everywhere', corpus: 'blame', view: LIST, Body: Cuts },
    { title: 'Stems that agree', corpus: 'blame', view: LIST, Body: Adherents },
    {
      title: 'Fill a gap',
      corpus: typedCorpus(BLAME),
      view: { ...TOY, ...around('Ø.d.s') },
      Body: AddAWord,
    },
  ],
};
