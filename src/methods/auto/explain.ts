import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { formatCount, plural } from '../../support/text.ts';
import type { Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { placesIn } from '../shared/cuts.ts';
import type { Confidences } from './confidences.ts';
import { fixedCut } from './spelling-rules.ts';

const EXAMPLES = 3;
/** Letters on each side that make two places alike. */
const CONTEXT = 2;
/** Words with the same beginning or ending are sought among so many of the most frequent, and like places among fewer. */
const COMPARED = 500_000;
const SCANNED = 100_000;

interface Sources {
  vocabulary: Vocabulary;
  confidences: Confidences;
  /** The confidence that a cut needs. */
  percent: number;
}

/** A place in another word. */
interface Parallel {
  id: number;
  at: number;
}

/** By the length of a beginning or an ending of `word`, the other words that have it and go on beyond it. */
function relativesOf(words: readonly string[], word: string) {
  const [siblings, rhymes] = [0, 1].map(() => Array.from({ length: word.length }, (): Parallel[] => []));
  for (let id = 0; id < words.length && id < COMPARED; id++) {
    const other = words[id];
    const most = other === word ? 0 : Math.min(word.length, other.length);
    for (let at = 1; at < most && other[at - 1] === word[at - 1]; at++) siblings[at].push({ id, at });
    for (let size = 1; size < most && other[other.length - size] === word[word.length - size]; size++)
      rhymes[size].push({ id, at: other.length - size });
  }
  return { siblings, rhymes };
}

function sameLetters(words: readonly string[], before: string, after: string): Parallel[] {
  const letters = before + after;
  return words.slice(0, SCANNED).flatMap((word, id) => {
    const at = word.indexOf(letters);
    return at < 0 ? [] : { id, at: at + before.length };
  });
}

const listed = (parts: Phrase): Phrase => parts.flatMap((part, at) => (at === 0 ? [part] : [', ', part]));

function reasonsFor(
  { vocabulary, confidences, percent }: Sources,
  relatives: ReturnType<typeof relativesOf>,
  word: string,
  at: number,
): Phrase[] {
  const { words, has } = vocabulary;
  const [beginning, ending] = [word.slice(0, at), word.slice(at)];
  const others = (all: Parallel[]) =>
    all.filter((other) => words[other.id] !== word && other.at < words[other.id].length);
  const named = (some: Parallel[]) =>
    listed(
      some
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .slice(0, EXAMPLES)
        .map((id) => mention.word(words[id])),
    );
  function howManyCut(parallels: Parallel[]): Phrase {
    const cut = parallels.filter((other) => confidences.ofId(other.id).percents[other.at - 1] >= percent);
    if (parallels.length === 1)
      return say`(${named(parallels)}), which is ${cut.length > 0 ? '' : 'not '}cut there`;
    if (cut.length === 0) return say`(such as ${named(parallels)}), and none is cut there`;
    return say`and ${formatCount(cut.length)} of them ${cut.length === 1 ? 'is' : 'are'} cut there (${cut.length > EXAMPLES ? 'such as ' : ''}${named(cut)})`;
  }

  const siblings = relatives.siblings[at];
  const rhymes = relatives.rhymes[ending.length];
  const nextLetters = new Set(siblings.map(({ id }) => words[id][at])).add(word[at]);
  const stem = mention.stem(beginning);
  const affix = mention.affix(ending);
  const reasons = [
    siblings.length === 0
      ? say`No other word is ${stem} with an ending after it.`
      : say`${stem} begins ${plural(siblings.length, 'other word')} ${howManyCut(siblings)}.
        ${nextLetters.size === 1 ? 'The same letter always follows' : `${nextLetters.size} different letters follow`} it.`,
    rhymes.length === 0
      ? say`No other word ends in ${affix}.`
      : say`${affix} ends ${plural(rhymes.length, 'other word')} ${howManyCut(rhymes)}.`,
  ];
  for (const half of [beginning, ending]) {
    if (half.length > 2 && has(half)) reasons.push(say`${mention.word(half)} is a word by itself.`);
  }
  if (siblings.length < EXAMPLES && rhymes.length < EXAMPLES) {
    const [before, after] = [beginning.slice(-CONTEXT), ending.slice(0, CONTEXT)];
    const alike = others(sameLetters(words, before, after));
    if (alike.length > 0) {
      reasons.push(
        say`${mention.letters(before)} meets ${mention.letters(after)} in ${plural(alike.length, 'other word')} ${howManyCut(alike)}.`,
      );
    }
  }
  return reasons;
}

/** The counts are of real words, so that a reader can check them against the corpus. */
export function explain(sources: Sources, word: string): Place[] {
  const { percents } = sources.confidences.ofWord(word);
  const relatives = relativesOf(sources.vocabulary.words, word);
  return placesIn(word).map((at) => {
    const cut = percents[at - 1] >= sources.percent;
    const settled = sources.confidences.labels.has(word)
      ? say`You supplied this word, with ${cut ? 'a' : 'no'} cut here.`
      : fixedCut(word, at) === undefined
        ? undefined
        : [cut ? 'A hyphen always stands alone.' : 'An accent stays with its letter.'];
    const reasons = settled ? [settled] : reasonsFor(sources, relatives, word, at);
    return { at, cut, confidence: percents[at - 1] / 100, reasons: reasons.map((text) => ({ text })) };
  });
}
