import { Doubles, doubles, Ints, Units } from '../../../support/assembly/arrays';
import { Lexicon } from './lexicon';
import { extendHash, Pieces } from './pieces';

/** Finds the most probable way to spell a word with the lexicon's morphs. */
export class Viterbi {
  /** A table of the morphs alone is small enough to stay in the processor's cache. Their counts are the bits of their costs. */
  private readonly morphs: Pieces;
  private readonly lnTokens: f64;
  private longest: i32 = 1;
  private costs: Doubles = doubles(0);

  constructor(lexicon: Lexicon) {
    this.lnTokens = Math.log(f64(lexicon.morphTokens) + lexicon.wordTokens);
    this.morphs = new Pieces(lexicon.pieces.text);
    for (let slot = 0; slot < lexicon.pieces.slots.length; slot += 2) {
      const morph = lexicon.morphIn(slot);
      if (!morph) continue;
      this.morphs.claim(morph.start, morph.length).count = reinterpret<i64>(
        this.lnTokens - Math.log(f64(morph.count)),
      );
      this.longest = max(this.longest, morph.length);
    }
  }

  /** Writes, by place, where the last morph of the best spelling up to there starts. */
  decode(letters: Units, length: i32, previous: Ints): void {
    if (length >= this.costs.length) this.costs = doubles(2 * length + 1);
    const costs = this.costs.fill(Infinity, 1, length + 1);
    // A letter that is no morph stands alone, at a cost above that of any analysis without one.
    const strayLetter = length * this.lnTokens + 1;
    for (let from = 0; from < length; from++) {
      const last = min(length, from + this.longest);
      for (let to = from + 1, hash = 0; to <= last; to++) {
        hash = extendHash(hash, letters[to - 1]);
        const morph = this.morphs.lookUp(letters, from, to - from, hash);
        if (!morph && to > from + 1) continue;
        const cost = costs[from] + (morph ? reinterpret<f64>(morph.count) : strayLetter);
        if (cost >= costs[to]) continue;
        costs[to] = cost;
        previous[to] = from;
      }
    }
  }
}
