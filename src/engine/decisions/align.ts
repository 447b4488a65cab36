/** Longer words are not aligned, as the search is cubic. */
const LONGEST = 60;
/** No more than this share of the letters may differ. */
const MOST_CHANGED = 0.5;
/** A longer morph must share a letter with its stretch of the word, or it is a label and no form. */
const LONGEST_UNLIKE = 2;
/** Between equally near alignments, these prefer to change a longer morph, and to keep every morph. */
const [SHORTNESS, SILENCE] = [0.1, 0.25];

const baseOf = (letter: string) => letter.normalize('NFD')[0];

/** The edit distance from a morph to each beginning of `letters`. A change of accent alone counts half. */
function distances(morph: readonly string[], letters: readonly string[]): number[] {
  let row = Array.from({ length: letters.length + 1 }, (_, at) => at);
  for (const own of morph) {
    const next = [row[0] + 1];
    for (const [at, letter] of letters.entries()) {
      const change = own === letter ? 0 : baseOf(own) === baseOf(letter) ? 0.5 : 1;
      next.push(Math.min(row[at] + change, row[at + 1] + 1, next[at] + 1));
    }
    row = next;
  }
  return row;
}

/**
 * Divides a word among underlying forms so that the fewest letters differ: žek'u + a gives žek' and a. A morph that
 * the spelling lacks gets an empty stretch. Undefined where the forms are too unlike the word. All are in letters.
 */
export function align(word: readonly string[], morphs: readonly (readonly string[])[]): string[] | undefined {
  if (word.length > LONGEST) return undefined;
  let best: ({ cost: number; changed: number; stretches: string[] } | undefined)[] = [
    { cost: 0, changed: 0, stretches: [] },
  ];
  for (const morph of morphs) {
    const next: typeof best = [];
    for (const [from, reached] of best.entries()) {
      if (!reached) continue;
      for (const [length, distance] of distances(morph, word.slice(from)).entries()) {
        if (morph.length > LONGEST_UNLIKE && distance >= Math.max(morph.length, length)) continue;
        const cost = reached.cost + distance * (1 + SHORTNESS / morph.length) + (length === 0 ? SILENCE : 0);
        if (cost >= (next[from + length]?.cost ?? Infinity)) continue;
        const stretches = [...reached.stretches, word.slice(from, from + length).join('')];
        next[from + length] = { cost, changed: reached.changed + distance, stretches };
      }
    }
    best = next;
  }
  const whole = best.at(word.length);
  return whole && whole.changed <= MOST_CHANGED * Math.max(word.length, morphs.flat().length)
    ? whole.stretches
    : undefined;
}
