import { ROLE_OF } from './chart.ts';
import { mix } from './context-means.ts';

export const LEXICAL_BITS = 19;
/** The most letters in a feature of a cut, on both sides together. A word's edge counts as one. */
const WINDOW = 5;

const letterAt = (word: string, at: number) => (at < 0 || at >= word.length ? 0x10000 : word.charCodeAt(at));
const indexOf = (hash: number) => hash >>> (32 - LEXICAL_BITS);

/** The features that name letters and morphs, as hashed indexes. Only a user's labels give them weight. */
export class LexicalFeatures {
  readonly indexes = new Int32Array((WINDOW + 1) * (WINDOW + 2));
  /** By feature: whether many unrelated words have it. */
  readonly isBroad = new Uint8Array(this.indexes.length);
  count = 0;

  private add(hash: number, isBroad: boolean) {
    this.indexes[this.count] = indexOf(hash);
    this.isBroad[this.count++] = isBroad ? 1 : 0;
  }

  ofCut(word: string, at: number): void {
    this.count = 0;
    for (
      let left = 0, before = 7;
      left <= WINDOW && left <= at + 1;
      before = mix(before, letterAt(word, at - ++left))
    ) {
      let hash = mix(before, 0x20000 + left);
      if (left > 0) this.add(hash, left < 3);
      for (let right = 1; left + right <= WINDOW && at + right <= word.length + 1; right++) {
        hash = mix(hash, letterAt(word, at + right - 1));
        this.add(hash, left + right < 3);
      }
    }
  }

  /** `id` is the span's substring id. */
  ofSpan(word: string, from: number, to: number, label: number, id: number): void {
    const role = mix(11, ROLE_OF[label]);
    const edges = (from === 0 ? 1 : 0) + (to === word.length ? 2 : 0);
    this.count = 0;
    this.add(mix(mix(mix(12, label), 0x30000 + Math.min(to - from, 8)), edges), true);
    this.add(mix(mix(role, 0x40000), word.charCodeAt(from)), true);
    this.add(mix(mix(role, 0x50000), word.charCodeAt(to - 1)), true);
    if (id === 0) return;
    this.add(mix(mix(role, 0x60000), id), to - from < 2);
    this.add(mix(mix(role, 0x70000 + edges), id), to - from < 2);
    this.add(mix(mix(13, 0x80000), id), to - from < 2);
  }
}
