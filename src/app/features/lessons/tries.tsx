import { formatAffixes } from '../../../lattice/notation.ts';
import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { cic, listed, Predict, text, Try, useCic } from '../teaching/parts.tsx';
import { around, BARE_WORDS, TOY } from './scenes.ts';

const WORD = 'retreating';
const OFFERED = [2, 5, 7, 8];
const FALSE_FORK = 4;
const cutAt = (at: number) => `${WORD.slice(0, at)} | ${WORD.slice(at)}`;

/** Thresholds that a vocabulary of twelve words can reach. */
const HARRIS = {
  method: 'harris',
  settings: { harris: { 'successor-variety': 2, 'predecessor-variety': 3, 'predecessor-entropy': 0 } },
};

function Branching() {
  const places = useDetail('harrisProfile', WORD).data?.places;
  if (!places) return null;
  const ways = (at: number) => places[at - 1]['successor-variety'];
  const [peak] = OFFERED.toSorted((a, b) => ways(b) - ways(a));
  return (
    <>
      {text`Inside a morph, the next letter is easy to guess. At the end of a morph, many letters can follow. Zellig Harris
        proposed cutting words where the choice is widest.`}
      {text`A trie shows this. Words share a branch while they are spelt alike, and fork where they differ. The end
        of a word counts as a branch too.`}
      <Predict
        question={text`Given these words, at which of these places in ${mention.letters(WORD)} are there most ways to go on?`}
        choices={OFFERED.map(cutAt)}
        answer={cutAt(peak)}
        reveal={{ tab: 'method' }}
      >
        {text`After ${mention.letters(WORD.slice(0, peak))} the trie forks ${ways(peak)} ways. But it also forks
          ${ways(FALSE_FORK)} ways after ${mention.letters(WORD.slice(0, FALSE_FORK))}, which is no boundary. Scroll
          down the page to see the trie.`}
      </Predict>
    </>
  );
}

function Conflating() {
  const found = useCic('Ø.ing');
  if (!found) return null;
  return (
    <>
      {text`The same small fork can grow in many places, and a trie judges each copy alone. The lattice gathers the
        copies into one CIC, so that they count as evidence for one another.`}
      <Predict
        question={text`After how many stems can a word either end or go on with ${mention.letters('ing')}?`}
        choices={['1', '2', '3', '4']}
        answer={String(found.stemCount)}
        reveal={around('Ø.ing')}
      >
        {text`${listed(found.stems.map(mention.stem))} are the adherents of ${cic('Ø.ing')}. Branches in the trie
          have become suffixes, and copies of the fork have become stems.`}
      </Predict>
    </>
  );
}

function OddOneOut() {
  const start = useCic('Ø.ing');
  const here = useCic(useApp(({ view }) => view.focus));
  if (!start) return null;
  const isDone = formatAffixes(here?.affixes ?? []) === 'Ø.ing.s';
  const lost = start.stems.filter((stem) => !here?.stems.includes(stem));
  return (
    <>
      {text`A trie must treat all the words that begin alike as one family. A CIC may choose its branches.`}
      <Try
        task={text`Click the parent of ${cic('Ø.ing')} that adds ${mention.letters('s')}. Which stem does it lose?`}
        isDone={isDone}
      >
        {isDone
          ? text`${listed(lost.map(mention.stem))} drops out, since its form is spelt ${mention.word('retries')}.
              It still counts in ${cic('Ø.ing')}: one odd form does not spoil the rest.`
          : here &&
            text`You are on ${mention.cic(here.affixes)}, with ${plural(here.stemCount, 'stem')}. The one you want
              is on level 3.`}
      </Try>
    </>
  );
}

export const tries: Lesson = {
  id: 'tries',
  title: 'Tries and the lattice',
  summary: 'Harris cut words where a tree of letters forks. The lattice pools the forks that look alike.',
  pages: [
    { title: 'Where words fork', corpus: 'rest', view: { ...HARRIS, ...BARE_WORDS }, Body: Branching },
    { title: 'The same fork again', corpus: 'rest', view: { ...HARRIS, ...BARE_WORDS }, Body: Conflating },
    { title: 'Choosing branches', corpus: 'rest', view: { ...TOY, ...around('Ø.ing') }, Body: OddOneOut },
  ],
};
