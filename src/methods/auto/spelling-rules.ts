import { MUST_CUT, MUST_JOIN, OPEN } from './assembly/layout.ts';

const HYPHEN = 0x2d;
const isAccent = (unit: number) => unit >= 0x300 && unit <= 0x36f;

/** What the writing itself settles: a hyphen stands alone, and an accent stays on its letter. */
export function fixedCut(word: string, at: number): boolean | undefined {
  const unit = word.charCodeAt(at);
  if (unit === HYPHEN || word.charCodeAt(at - 1) === HYPHEN) return true;
  return isAccent(unit) ? false : undefined;
}

/** Writes the same for each place of a word, as the CRF takes it, from item `first`. */
export function settle(word: string, settled: Uint8Array, first: number): void {
  for (let at = 1; at < word.length; at++) {
    const cut = fixedCut(word, at);
    settled[first + at] = cut === undefined ? OPEN : cut ? MUST_CUT : MUST_JOIN;
  }
}
