import { mirror, type Vocabulary } from '../../corpus/vocabulary.ts';
import { append } from '../../support/collections.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Details } from '../model.ts';
import { placesIn } from '../shared/cuts.ts';
import type { TrieExcerpt, WordTrie } from '../shared/word-trie.ts';
import { boundaries, type Measure, type Profile } from './boundaries.ts';
import type { HarrisSettings } from './parameters.ts';

export interface HarrisProfile {
  /** From the stem's end of the word: backwards for prefixes. So are the places. */
  letters: string[];
  places: (Record<Measure, number> & { at: number; cut: boolean })[];
}

/** A CIC that stands for every copy of one sub-trie (Monson 2004, Figure 3). */
export interface ConflatedCic {
  affixes: string[];
  /** The stems in the excerpt below which this sub-trie hangs. */
  roots: string[];
  /** Its adherents in the whole corpus, and the most frequent of them. */
  stemCount: number;
  stems: string[];
}

declare module '../model.ts' {
  interface Details {
    harrisProfile(word: string): HarrisProfile;
    harrisTrie(word: string): { trie: TrieExcerpt; cics: ConflatedCic[] };
  }
}

const STEMS_NAMED = 6;
const MOST_CICS = 6;

/** The branches below each fork of the trie of these sorted words. */
function subTries(words: readonly string[]): Map<string, string[]> {
  const branches = new Map<string, string[]>();
  for (const word of words) {
    for (let at = 1; at <= word.length; at++) append(branches, word.slice(0, at), word.slice(at));
  }
  return new Map([...branches].filter(([, below]) => below[0][0] !== below[below.length - 1][0]));
}

/** Most frequent first. The words with the rarest suffix are the only ones that need trying. */
function adherents(vocabulary: Vocabulary, backward: WordTrie, suffixes: readonly string[]): string[] {
  const [rarest] = suffixes
    .map((suffix) => ({ suffix, ids: backward.below(mirror(suffix)) }))
    .sort((a, b) => a.ids.length - b.ids.length);
  return Array.from(rarest.ids.toSorted(), (id) => vocabulary.words[id])
    .map((word) => word.slice(0, word.length - rarest.suffix.length))
    .filter((stem) => stem !== '' && suffixes.every((suffix) => vocabulary.has(stem + suffix)));
}

export function detailsOf(
  vocabulary: Vocabulary,
  tries: { forward: WordTrie; backward: WordTrie },
  profileAlong: (word: string) => Profile,
  settings: HarrisSettings,
): Partial<Details> {
  const { spell, show } = vocabulary;
  return {
    harrisProfile(text) {
      const word = spell(text);
      const profile = profileAlong(word);
      const cuts = boundaries(profile, word.length, settings);
      const places = placesIn(word).map((at) => ({
        at,
        cut: cuts.includes(at),
        'successor-variety': profile['successor-variety'](at),
        'predecessor-variety': profile['predecessor-variety'](at),
        'successor-entropy': profile['successor-entropy'](at),
        'predecessor-entropy': profile['predecessor-entropy'](at),
      }));
      return { letters: word.split('').map(show), places };
    },

    harrisTrie(text) {
      const { spellings, excerpt } = tries.forward.neighbours(spell(text));
      const rootsOf = new Map<string, string[]>();
      for (const [root, branches] of subTries(spellings)) append(rootsOf, branches.join('\n'), root);
      const cics = [...rootsOf].map(([branches, roots]) => {
        const stems = adherents(vocabulary, tries.backward, branches.split('\n'));
        return {
          affixes: branches.split('\n').map(show).sort(byCodePoint),
          roots: roots.map(show),
          stemCount: stems.length,
          stems: stems.slice(0, STEMS_NAMED).map(show),
        };
      });
      return { trie: excerpt, cics: cics.sort((a, b) => b.stemCount - a.stemCount).slice(0, MOST_CICS) };
    },
  };
}
