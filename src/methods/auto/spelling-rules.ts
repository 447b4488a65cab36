const HYPHEN = 0x2d;
const isAccent = (unit: number) => unit >= 0x300 && unit <= 0x36f;

const isHyphen = (word: string, at: number): boolean => word.charCodeAt(at) === HYPHEN;

/** What the writing itself settles: a hyphen stands alone, and an accent stays on its letter. */
export function fixedCut(word: string, at: number): boolean | undefined {
  if (isHyphen(word, at) || isHyphen(word, at - 1)) return true;
  return isAccent(word.charCodeAt(at)) ? false : undefined;
}
