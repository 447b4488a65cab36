import { type Analysed, type AnswerKey, merged } from '../corpus/answer-key.ts';
import type { Orthography } from '../corpus/orthography.ts';
import { normaliseWord } from '../corpus/tokenise.ts';
import { tagged, untagged } from '../grammar/role.ts';
import { unique } from './compared-words.ts';

export function wordsOf(key: AnswerKey): string[] {
  if (key.kind === 'classes') return [];
  return key.kind === 'clusters' ? unique(key.clusters.flat()) : key.words.map(([word]) => word);
}

export function filterWords(key: AnswerKey, keeps: (word: string) => boolean): AnswerKey {
  if (key.kind === 'classes') return key;
  if (key.kind === 'clusters') {
    return {
      ...key,
      clusters: key.clusters.map((words) => words.filter(keeps)).filter(({ length }) => length > 0),
    };
  }
  const kept = (entries: Analysed[]) => entries.filter(([word]) => keeps(word));
  const labels = key.kind === 'segmentations' && key.labels && { labels: kept(key.labels) };
  const roles = key.kind === 'segmentations' && key.roles && { roles: kept(key.roles) };
  return { ...key, words: kept(key.words), ...labels, ...roles };
}

/** The key in the spelling of the words that it will meet: *Haus* becomes *haus* if only that is known. */
export function respelt(
  key: AnswerKey,
  isKnown: (word: string) => boolean,
  orthography: Orthography,
): AnswerKey {
  const normalise = (text: string) => normaliseWord(text, orthography);
  const spell = (word: string) => (!isKnown(word) && isKnown(normalise(word)) ? normalise(word) : word);
  if (key.kind === 'classes') return key;
  if (key.kind === 'clusters')
    return { ...key, clusters: key.clusters.map((words) => unique(words.map(spell))) };

  const labelled = (entries: Analysed[]) =>
    merged(entries.map(([word, analyses]) => [spell(word), analyses]));
  if (key.kind === 'labels') return { ...key, words: labelled(key.words) };

  // Cut at the same places rather than normalise each morph, as a final sigma would come out wrong.
  function recut(word: string, morphs: string[]): string[] {
    let from = 0;
    const lengthUpTo = (count: number) => normalise(morphs.slice(0, count).join('')).length;
    return morphs.map((_, at) => word.slice(from, (from = lengthUpTo(at + 1))));
  }
  function recutTagged(word: string, tokens: string[]): string[] {
    const morphs = tokens.map(untagged);
    const forms = recut(
      word,
      morphs.map(({ form }) => form),
    );
    return morphs.flatMap(({ role }, at) => (forms[at] ? tagged({ form: forms[at], role }) : []));
  }
  const rewritten = (entries: Analysed[], rewrite: typeof recut) =>
    merged(
      entries.map(([written, analyses]) => {
        const word = spell(written);
        return [
          word,
          word === written ? analyses : analyses.map((morphs) => rewrite(word, morphs).filter(Boolean)),
        ];
      }),
    );
  return {
    ...key,
    words: rewritten(key.words, recut),
    ...(key.labels && { labels: labelled(key.labels) }),
    ...(key.roles && { roles: rewritten(key.roles, recutTagged) }),
  };
}
