// The calls that `../lexicon.ts` declares.
import { Doubles, Ints, Units } from '../../../support/assembly/arrays';
import { cheapest, Lexicon } from './lexicon';
import { hashOf, Piece, pieceAt } from './pieces';
import { Viterbi } from './viterbi';

export { allocate } from '../../../support/assembly/arrays';

let lexicon!: Lexicon;
let viterbi: Viterbi | null = null;

export function start(text: Units, wordTokens: f64, corpusWeight: f64): void {
  lexicon = new Lexicon(text, wordTokens, corpusWeight);
}

export function addWord(from: i32, length: i32, uses: f64): Piece {
  const piece = lexicon.pieces.claim(from, length);
  lexicon.add(piece, i64(uses));
  return piece;
}

export function resplit(pieces: Ints, from: i32, to: i32): void {
  lexicon.parts.prefetch(pieces, from, to);
  for (let at = from; at < to; at++) lexicon.resplit(pieceAt(pieces[at]) as Piece);
}

export function corpusCost(): f64 {
  return lexicon.corpusCost();
}

export function lexiconCost(): f64 {
  return lexicon.lexiconCost();
}

export function morphTypes(): i32 {
  return i32(lexicon.morphTypes);
}

function pieceOf(letters: Units, length: i32): Piece | null {
  const piece = lexicon.pieces.lookUp(letters, 0, length, hashOf(letters, 0, length));
  return piece && piece.count > 0 ? piece : null;
}

export function usesOf(letters: Units, length: i32): f64 {
  const piece = pieceOf(letters, length);
  return piece ? f64(piece.count) : 0;
}

export function costsOf(letters: Units, length: i32): Doubles {
  const piece = pieceOf(letters, length);
  const uses = piece ? piece.count : 1;
  if (piece) lexicon.add(piece, -uses);
  const costs = lexicon.choices(letters, 0, length, uses, null);
  if (piece) lexicon.add(piece, uses);
  return costs;
}

export function splitOf(letters: Units, length: i32): i32 {
  const piece = pieceOf(letters, length);
  if (!piece) return cheapest(costsOf(letters, length), length);
  return piece.head ? (piece.head as Piece).length : 0;
}

export function decode(letters: Units, length: i32, previous: Ints): void {
  if (!viterbi) viterbi = new Viterbi(lexicon);
  (viterbi as Viterbi).decode(letters, length, previous);
}
