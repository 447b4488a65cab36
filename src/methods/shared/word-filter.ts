import type { Vocabulary } from '../../corpus/vocabulary.ts';

const BITS_PER_WORD = 16;

/** The hash of what has this hash, followed by the text. The empty string's is 0. */
export function hashOn(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), 0x9e3779b1);
  return hash;
}

/** Rules out nearly all of the strings that are not words, by their hash, so that they need not be spelt out. */
class WordFilter {
  private readonly bytes: Uint8Array;
  private readonly shift: number;

  constructor(words: readonly string[]) {
    this.shift = Math.clz32(BITS_PER_WORD * (words.length + 1));
    this.bytes = new Uint8Array(2 ** (32 - this.shift - 3));
    for (let id = 0; id < words.length; id++) {
      const bit = hashOn(0, words[id]) >>> this.shift;
      this.bytes[bit >>> 3] |= 1 << (bit & 7);
    }
  }

  mayHave(hash: number): boolean {
    const bit = hash >>> this.shift;
    return (this.bytes[bit >>> 3] & (1 << (bit & 7))) !== 0;
  }
}

const filters = new WeakMap<Vocabulary, WordFilter>();

export function wordFilterOf(vocabulary: Vocabulary): WordFilter {
  const filter = filters.get(vocabulary) ?? new WordFilter(vocabulary.words);
  filters.set(vocabulary, filter);
  return filter;
}
