import { corpusCost, lexiconCost, nLnN, SizeCost, stepFrom } from './cost.ts';
import { KnownParts } from './known-parts.ts';
import { extendHash, hashPowers, NONE, Pieces } from './pieces.ts';

/** Costs this close, in nats, differ only by rounding. */
const TIE = 1e-7;

/** The place of the cheapest choice, the rightmost on a tie; 0 is the piece left whole. */
export function cheapest(costs: Float64Array, length: number): number {
  let best = 0;
  for (let at = 1; at < length; at++) if (costs[at] <= costs[best] + TIE) best = at;
  return best;
}

/** Morfessor Baseline's model: the split trees, and the counts that its cost depends on. */
export class Lexicon {
  readonly pieces: Pieces;
  morphTokens = 0;
  morphTypes = 0;
  private letterTokens = 0;
  private readonly letterTypes: number;
  private readonly letterCounts = new Int32Array(0x10000);
  private readonly sizeCost: SizeCost;
  readonly parts: KnownParts;
  private room = workingRoom(64);

  constructor(
    text: Uint16Array,
    readonly wordTokens: number,
    private readonly corpusWeight: number,
  ) {
    this.pieces = new Pieces(text);
    this.parts = new KnownParts(this.pieces);
    const used = new Uint8Array(0x10000);
    for (let at = 0; at < text.length; at++) used[text[at]] = 1;
    this.letterTypes = used.reduce((sum, one) => sum + one, 0);
    this.sizeCost = new SizeCost(wordTokens, this.letterTypes, corpusWeight);
  }

  /** Adds to the count of a piece and of everything below it. */
  add(piece: number, change: number): void {
    const { count, head, tail, start, length, text } = this.pieces;
    for (; head[piece] !== NONE; piece = tail[piece]) {
      count[piece] += change;
      this.add(head[piece], change);
    }
    const before = count[piece];
    count[piece] += change;
    this.morphTokens += change;
    if (before !== 0 && count[piece] !== 0) return;
    const sign = before === 0 ? 1 : -1;
    this.morphTypes += sign;
    this.letterTokens += sign * length[piece];
    for (let at = 0; at < length[piece]; at++) this.letterCounts[text[start[piece] + at]] += sign;
  }

  cost(): { corpus: number; lexicon: number } {
    const { size, head, count } = this.pieces;
    let morphTerms = 0;
    for (let piece = 0; piece < size; piece++) if (head[piece] === NONE) morphTerms += nLnN(count[piece]);
    const letterTerms = this.letterCounts.reduce((sum, letters) => sum + nLnN(letters), 0);
    return {
      corpus: corpusCost(this.morphTokens, this.wordTokens, this.morphTypes, morphTerms, this.corpusWeight),
      lexicon: lexiconCost(this.letterTokens, this.morphTypes, this.letterTypes, letterTerms),
    };
  }

  /** Counts a string's letters in, and notes the hash of each beginning and what Σ a ln a gains from it. */
  private addLetters(text: Uint16Array, from: number, length: number): void {
    const { letterCounts } = this;
    const { headHashes, headGains } = this.room;
    for (let at = 0, hash = 0, gain = 0; at < length; at++) {
      const letter = text[from + at];
      headHashes[at + 1] = hash = extendHash(hash, letter);
      headGains[at + 1] = gain += stepFrom(letterCounts[letter]++);
    }
  }

  /** Lists the morphs below a piece after those `listed` already, and says how many there then are. */
  private listMorphs(piece: number, listed: number): number {
    const { head, tail } = this.pieces;
    for (; head[piece] !== NONE; piece = tail[piece]) listed = this.listMorphs(head[piece], listed);
    this.room.morphs[listed] = piece;
    return listed + 1;
  }

  /**
   * Completes `costs[at]`, which holds the gain from the letters: the `listed` morphs and `types` new ones, of so
   * many letters in all, are each used `uses` times more. It returns nothing, as a returned fraction is allocated.
   */
  private price(at: number, listed: number, types: number, letters: number, uses: number): void {
    const { count } = this.pieces;
    const { morphs, costs } = this.room;
    // What Σ c ln c gains. A morph may be listed twice.
    let gain = types * nLnN(uses);
    for (let next = 0; next < listed; next++) {
      const before = count[morphs[next]];
      count[morphs[next]] = before + uses;
      gain += nLnN(before + uses) - nLnN(before);
    }
    for (let next = 0; next < listed; next++) count[morphs[next]] -= uses;
    const size = this.sizeCost.of(
      this.morphTokens + (listed + types) * uses,
      this.morphTypes + types,
      this.letterTokens + letters,
    );
    costs[at] = size - this.corpusWeight * gain - costs[at];
  }

  /**
   * The cost, less a constant, of adding `uses` of a string that is not in the model: whole at index 0, and
   * split after i letters at index i. The next call overwrites the answer. It is quicker if told the string's piece.
   */
  choices(text: Uint16Array, from: number, length: number, uses: number, piece = NONE): Float64Array {
    if (length >= this.room.costs.length) this.room = workingRoom(2 * length);
    const { letterCounts, parts } = this;
    const { costs, headHashes, headGains, powers } = this.room;
    parts.open(piece);
    this.addLetters(text, from, length);
    costs[0] = costs[length] = headGains[length];
    this.price(0, 0, 1, length, uses);
    let isBothNewPriced = false;

    // The letters are counted out again from the left, which leaves the gain of each tail in turn.
    for (let at = 1, tailGain = headGains[length]; at < length; at++) {
      tailGain -= stepFrom(--letterCounts[text[from + at - 1]]);
      const tailHash = (headHashes[length] - Math.imul(headHashes[at], powers[length - at])) | 0;
      const head = parts.find(2 * at, text, from, at, headHashes[at]);
      const tail = parts.find(2 * at + 1, text, from + at, length - at, tailHash);
      if (head !== NONE && tail !== NONE) {
        costs[at] = 0;
        this.price(at, this.listMorphs(tail, this.listMorphs(head, 0)), 0, 0, uses);
      } else if (head !== tail) {
        costs[at] = head === NONE ? headGains[at] : tailGain;
        this.price(at, this.listMorphs(Math.max(head, tail), 0), 1, head === NONE ? at : length - at, uses);
      } else if (2 * at === length && repeats(text, from, at)) {
        costs[at] = headGains[at];
        this.price(at, 0, 1, at, 2 * uses);
      } else {
        // Two new morphs cost the same wherever the cut is.
        if (!isBothNewPriced) this.price(length, 0, 2, length, uses);
        isBothNewPriced = true;
        costs[at] = costs[length];
      }
    }
    letterCounts[text[from + length - 1]]--;
    return costs;
  }

  /** Takes a piece out, puts it back in its cheapest form, and does the same with its halves. */
  resplit(piece: number): void {
    const { pieces } = this;
    const from = pieces.start[piece];
    const length = pieces.length[piece];
    const uses = pieces.count[piece];
    if (length === 1) return;
    this.add(piece, -uses);
    const at = cheapest(this.choices(pieces.text, from, length, uses, piece), length);
    const head = at === 0 ? NONE : this.parts.claim(2 * at, from, at);
    const tail = at === 0 ? NONE : this.parts.claim(2 * at + 1, from + at, length - at);
    pieces.head[piece] = head;
    pieces.tail[piece] = tail;
    this.add(piece, uses);
    if (at > 0) this.resplit(head);
    if (tail !== head) this.resplit(tail);
  }
}

function repeats(text: Uint16Array, from: number, half: number): boolean {
  for (let at = from; at < from + half; at++) if (text[at] !== text[at + half]) return false;
  return true;
}

function workingRoom(letters: number) {
  return {
    costs: new Float64Array(letters),
    headGains: new Float64Array(letters),
    headHashes: new Int32Array(letters),
    powers: hashPowers(letters),
    morphs: new Int32Array(letters),
  };
}
