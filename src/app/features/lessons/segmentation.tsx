import { useState } from 'react';
import type * as WordQueries from '../../../engine/queries/words.ts';
import { mention } from '../../../methods/phrase.ts';
import { morphsOf } from '../../../methods/shared/cuts.ts';
import { plural } from '../../../support/text.ts';
import { inspect } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { Entry, Predict, text, Try } from '../teaching/parts.tsx';

const words = queriesOf<typeof WordQueries>('words');

function useWord(word: string | undefined) {
  const { data } = useQuery(words.explain, word ?? null);
  if (!data) return undefined;
  const reasons = data.places.filter(({ cut }) => cut).flatMap((place) => place.reasons.slice(0, 1));
  return { ...data, reasons, cut: morphsOf(data.word, data.analyses[0]).join(' + ') };
}

function Siblings() {
  const found = useWord('bonitas');
  const stages = useApp(({ run }) => run?.stages ?? null);
  if (!found || !stages) return null;
  return (
    <>
      {text`ParaMor’s search selected ${stages[0].count} CICs. Merging those that overlap, and filtering, left
        these ${stages[stages.length - 1].count} paradigms.`}
      {text`It cuts a suffix off a word when another suffix of the same paradigm can take its place and make a word
        of the corpus: a sibling form.`}
      <Predict
        question={text`The corpus has ${mention.letters('bonito')} and ${mention.letters('bonita')}, “pretty”. How
          will ${mention.letters(found.word)} be cut?`}
        choices={['bonit + as', 'bonita + s', 'bonit + a + s']}
        answer={found.cut}
        reveal={{ subject: { kind: 'word', text: found.word } }}
      >
        {text`Sibling forms justify ${plural(found.reasons.length, 'cut')}, and all go into one analysis. That is how a method that only ever splits words in two finds chains of suffixes. The evidence is in the inspector.`}
      </Predict>
    </>
  );
}

function NoSibling() {
  const found = useWord('paraguas');
  if (!found) return null;
  return (
    <>
      {text`${mention.letters(found.word)}, “umbrella”, ends just as ${mention.letters('bonitas')} does.`}
      <Predict
        question={text`How will it be cut?`}
        choices={['paragu + a + s', 'paragua + s', 'paraguas']}
        answer={found.cut}
        reveal={{ subject: { kind: 'word', text: found.word } }}
      >
        {found.reasons.length === 0
          ? text`It stays whole. Ending in a known suffix is not enough: the corpus has no sibling form to show that
              the ending can be swapped. The same rule leaves many rare words uncut.`
          : text`${found.reasons[0].text}`}
      </Predict>
    </>
  );
}

function Unseen() {
  const [typed, setTyped] = useState<string>();
  const found = useWord(typed);
  const isNew = found?.rank === undefined;
  const isDone = found !== undefined && isNew && found.reasons.length > 0;
  function response() {
    if (!found)
      return text`Try a rare or invented form of a common verb, such as ${mention.letters('cantar')}.`;
    const [word, cut] = [mention.word(found.word), mention.letters(found.cut)];
    if (isDone) return text`The corpus lacks ${word}, but has a sibling form, so it becomes ${cut}.`;
    return isNew
      ? text`${word} is new, but stays whole. Join a stem that the corpus knows to a suffix from the list, such as
          ${mention.letters('cant')} and ${mention.letters('aríamos')}.`
      : text`${word} is in the corpus, as ${cut}. Try a rarer form.`;
  }
  return (
    <>
      {text`A paradigm also predicts forms that the corpus never showed.`}
      <Try
        task={text`Find a word that is not in the corpus, and yet is cut.`}
        control={
          <Entry
            label="A word"
            onEnter={(word) => {
              setTyped(word);
              inspect({ kind: 'word', text: word });
            }}
          />
        }
        isDone={isDone}
      >
        {response()}
      </Try>
    </>
  );
}

const LIST = { tab: 'paradigms' };

export const segmentation: Lesson = {
  id: 'segmentation',
  title: 'From CICs to segmentations',
  summary: 'Use the paradigms to cut words, even words that the corpus lacks.',
  pages: [
    { title: 'Swap the ending', corpus: 'spanish', view: LIST, Body: Siblings },
    { title: 'A word on its own', corpus: 'spanish', view: LIST, Body: NoSibling },
    { title: 'A word never seen', corpus: 'spanish', view: LIST, Body: Unseen },
  ],
};
