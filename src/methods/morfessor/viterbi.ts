import { nLnN } from './cost.ts';
import type { Lexicon } from './lexicon.ts';
import { extendHash, NONE, Pieces } from './pieces.ts';

/** Finds the most probable way to spell a word with the lexicon's morphs. */
export function viterbi(lexicon: Lexicon): (word: string) => number[] {
  const { pieces } = lexicon;
  const lnOf = (count: number) => nLnN(count) / count;
  const lnTokens = lnOf(lexicon.morphTokens + lexicon.wordTokens);
  // A table of the morphs alone is small enough to stay in the processor's cache.
  const morphs = new Pieces(pieces.text);
  const morphCosts = new Float64Array(lexicon.morphTypes);
  let longest = 1;
  for (let piece = 0; piece < pieces.size; piece++) {
    if (pieces.head[piece] !== NONE || pieces.count[piece] === 0) continue;
    morphCosts[morphs.claim(pieces.start[piece], pieces.length[piece])] =
      lnTokens - lnOf(pieces.count[piece]);
    longest = Math.max(longest, pieces.length[piece]);
  }
  let letters = new Uint16Array(0);
  let costs = new Float64Array(0);
  let previous = new Int32Array(0);

  return (word) => {
    const { length } = word;
    if (length >= costs.length) {
      letters = new Uint16Array(2 * length + 1);
      costs = new Float64Array(letters.length);
      previous = new Int32Array(letters.length);
    }
    for (let at = 0; at < length; at++) letters[at] = word.charCodeAt(at);
    costs.fill(Infinity, 1, length + 1);
    // A letter that is no morph stands alone, at a cost above that of any analysis without one.
    const strayLetter = length * lnTokens + 1;
    for (let from = 0; from < length; from++) {
      const last = Math.min(length, from + longest);
      for (let to = from + 1, hash = 0; to <= last; to++) {
        hash = extendHash(hash, letters[to - 1]);
        const morph = morphs.lookUp(letters, from, to - from, hash);
        if (morph === NONE && to > from + 1) continue;
        const cost = costs[from] + (morph === NONE ? strayLetter : morphCosts[morph]);
        if (cost >= costs[to]) continue;
        costs[to] = cost;
        previous[to] = from;
      }
    }
    const cuts: number[] = [];
    for (let cut = previous[length]; cut > 0; cut = previous[cut]) cuts.push(cut);
    return cuts.reverse();
  };
}
