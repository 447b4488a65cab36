import { allocate, Doubles, doubles, Ints, ints, Units } from '../../../support/assembly/arrays';
import { corpusCost, costWith, lexiconCost, setCorpus, steps, terms } from './cost';
import { KnownParts } from './known-parts';
import { addressOf, extendHash, HASH_BASE, Piece, pieceAt, Pieces } from './pieces';

/** Costs this close, in nats, differ only by rounding. */
const TIE = 1e-7;

/** The place of the cheapest choice, the rightmost on a tie; 0 is the piece left whole. */
export function cheapest(costs: Doubles, length: i32): i32 {
  let best = 0;
  for (let at = 1; at < length; at++) if (costs[at] <= costs[best] + TIE) best = at;
  return best;
}

function repeats(text: Units, from: i32, half: i32): bool {
  for (let at = from; at < from + half; at++) if (text[at] !== text[at + half]) return false;
  return true;
}

/** Morfessor Baseline's model: the split trees, and the counts that its cost depends on. */
export class Lexicon {
  readonly pieces: Pieces;
  readonly parts: KnownParts;
  morphTokens: i64 = 0;
  morphTypes: i64 = 0;
  private letterTokens: i64 = 0;
  private readonly letterCounts: Ints = ints(0x10000);
  // Working room, by letter of the string in hand.
  private costs: Doubles = doubles(0);
  private headGains: Doubles = doubles(0);
  private headHashes: Ints = ints(0);
  /** What `extendHash` multiplies a hash by over so many letters. */
  private powers: Ints = ints(0);
  private morphs: Ints = ints(0);

  constructor(
    text: Units,
    readonly wordTokens: f64,
    corpusWeight: f64,
  ) {
    const pieces = new Pieces(text);
    this.pieces = pieces;
    this.parts = new KnownParts(pieces);
    const isUsed = allocate(0x10000);
    let alphabet = 0;
    for (let at = 0; at < text.length; isUsed[text[at++]] = 1) if (!isUsed[text[at]]) alphabet++;
    setCorpus(wordTokens, alphabet, corpusWeight);
  }

  private makeRoom(letters: i32): void {
    this.costs = doubles(letters);
    this.headGains = doubles(letters);
    this.headHashes = ints(letters);
    this.morphs = ints(letters);
    this.powers = ints(letters);
    for (let at = 0, power = 1; at < letters; at++, power *= HASH_BASE) this.powers[at] = power;
  }

  /** Adds to the count of a piece and of everything below it. */
  add(piece: Piece, change: i64): void {
    for (; piece.head; piece = piece.tail as Piece) {
      piece.count += change;
      this.add(piece.head as Piece, change);
    }
    const before = piece.count;
    piece.count += change;
    this.morphTokens += change;
    if (before !== 0 && piece.count !== 0) return;
    const sign = before === 0 ? 1 : -1;
    this.morphTypes += sign;
    this.letterTokens += sign * piece.length;
    for (let at = 0; at < piece.length; at++) this.letterCounts[this.pieces.text[piece.start + at]] += sign;
  }

  /** Null unless a slot of the pieces' table holds a morph that is in use. */
  morphIn(slot: i32): Piece | null {
    const piece = pieceAt(this.pieces.slots[slot + 1]);
    return piece && !piece.head && piece.count > 0 ? piece : null;
  }

  corpusCost(): f64 {
    let morphTerms = 0.0;
    for (let slot = 0; slot < this.pieces.slots.length; slot += 2) {
      const morph = this.morphIn(slot);
      if (morph) morphTerms += terms.of(morph.count);
    }
    return corpusCost(f64(this.morphTokens), f64(this.morphTypes), morphTerms);
  }

  lexiconCost(): f64 {
    let letterTerms = 0.0;
    for (let letter = 0; letter < 0x10000; letter++) letterTerms += terms.of(this.letterCounts[letter]);
    return lexiconCost(f64(this.letterTokens), f64(this.morphTypes), letterTerms);
  }

  /** Counts a string's letters in, and notes the hash of each beginning and what Σ a ln a gains from it. */
  private addLetters(text: Units, from: i32, length: i32): void {
    for (let at = 0, hash = 0, gain = 0.0; at < length; at++) {
      const letter = text[from + at];
      this.headHashes[at + 1] = hash = extendHash(hash, letter);
      this.headGains[at + 1] = gain += steps.of(this.letterCounts[letter]++);
    }
  }

  /** Lists the morphs below a piece after those `listed` already, and says how many there then are. */
  private listMorphs(piece: Piece, listed: i32): i32 {
    for (; piece.head; piece = piece.tail as Piece) listed = this.listMorphs(piece.head as Piece, listed);
    this.morphs[listed] = addressOf(piece);
    return listed + 1;
  }

  /** The cost, but for the letters' gain, if the `listed` morphs and `types` new ones of so many letters get `uses` more. */
  private price(listed: i32, types: i32, letters: i32, uses: i64): f64 {
    // What Σ c ln c gains. A morph may be listed twice.
    let gain = types * terms.of(uses);
    for (let next = 0; next < listed; next++) {
      const morph = pieceAt(this.morphs[next]) as Piece;
      gain += uses === 1 ? steps.of(morph.count) : terms.of(morph.count + uses) - terms.of(morph.count);
      morph.count += uses;
    }
    for (let next = 0; next < listed; next++) (pieceAt(this.morphs[next]) as Piece).count -= uses;
    return costWith(
      this.morphTokens + (listed + types) * uses,
      this.morphTypes + types,
      this.letterTokens + letters,
      gain,
    );
  }

  /**
   * The cost, less a constant, of adding `uses` of a string that is not in the model: whole at index 0, and
   * split after i letters at index i. The next call overwrites the answer. It is quicker if told the string's piece.
   */
  choices(text: Units, from: i32, length: i32, uses: i64, piece: Piece | null): Doubles {
    if (length >= this.costs.length) this.makeRoom(2 * length + 1);
    const parts = this.parts;
    const costs = this.costs;
    const headHashes = this.headHashes;
    const headGains = this.headGains;
    parts.open(piece);
    this.addLetters(text, from, length);
    costs[0] = this.price(0, 1, length, uses) - headGains[length];
    // Two new morphs cost the same wherever the cut is.
    let bothNew: f64 = NaN;

    // The letters are counted out again from the left, which leaves the gain of each tail in turn.
    for (let at = 1, tailGain = headGains[length]; at < length; at++) {
      tailGain -= steps.of(--this.letterCounts[text[from + at - 1]]);
      const tailHash = headHashes[length] - headHashes[at] * this.powers[length - at];
      const head = parts.find(2 * at, text, from, at, headHashes[at]);
      const tail = parts.find(2 * at + 1, text, from + at, length - at, tailHash);
      if (head && tail) costs[at] = this.price(this.listMorphs(tail, this.listMorphs(head, 0)), 0, 0, uses);
      else if (head) costs[at] = this.price(this.listMorphs(head, 0), 1, length - at, uses) - tailGain;
      else if (tail) costs[at] = this.price(this.listMorphs(tail, 0), 1, at, uses) - headGains[at];
      else if (2 * at === length && repeats(text, from, at))
        costs[at] = this.price(0, 1, at, 2 * uses) - headGains[at];
      else
        costs[at] = bothNew = isNaN(bothNew) ? this.price(0, 2, length, uses) - headGains[length] : bothNew;
    }
    if (length > 0) this.letterCounts[text[from + length - 1]]--;
    return costs;
  }

  /** Takes a piece out, puts it back in its cheapest form, and does the same with its halves. */
  resplit(piece: Piece): void {
    const from = piece.start;
    const length = piece.length;
    const uses = piece.count;
    if (length === 1) return;
    this.add(piece, -uses);
    const at = cheapest(this.choices(this.pieces.text, from, length, uses, piece), length);
    const head: Piece | null = at === 0 ? null : this.parts.claim(2 * at, from, at);
    const tail: Piece | null = at === 0 ? null : this.parts.claim(2 * at + 1, from + at, length - at);
    piece.head = head;
    piece.tail = tail;
    this.add(piece, uses);
    if (head) this.resplit(head);
    if (tail && tail !== head) this.resplit(tail);
  }
}
