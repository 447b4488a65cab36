const HYPHEN = 0x2d;
const isAccent = (unit: number) => unit >= 0x300 && unit <= 0x36f;

/** What the writing itself settles: a hyphen stands alone, and an accent stays on its letter. */
export function fixedCut(word: string, at: number): boolean | undefined {
  const unit = word.charCodeAt(at);
  if (unit === HYPHEN || word.charCodeAt(at - 1) === HYPHEN) return true;
  return isAccent(unit) ? false : undefined;
}
