import { type Address, type Instance, instancesOf } from '../../support/wasm.ts';
import { WASM } from './assembly.wasm.ts';

/** Of `assembly/index.ts`. */
export interface Exports {
  start(text: Address, wordTokens: number, corpusWeight: number): void;
  /** Adds a stretch of the text, unsplit, and gives its piece. */
  addWord(from: number, length: number, uses: number): Address;
  resplit(pieces: Address, from: number, to: number): void;
  corpusCost(): number;
  lexiconCost(): number;
  morphTypes(): number;
  usesOf(letters: Address, length: number): number;
  costsOf(letters: Address, length: number): Address;
  splitOf(letters: Address, length: number): number;
  decode(letters: Address, length: number, previous: Address): void;
}

export const newInstance = instancesOf<Exports>(WASM);

/** A trained model. Its pieces are the nodes of the words' split trees, and those that are not split are its morphs. */
export class Lexicon {
  /** Room for a string of so many letters, and for a number at each of its places. */
  private room = { size: -1, letters: 0, places: 0 };
  private letters: Uint16Array = new Uint16Array(0);
  private places: Int32Array = new Int32Array(0);

  constructor(private readonly instance: Instance<Exports>) {}

  private put(text: string): Address {
    if (text.length > this.room.size) {
      const { allocate } = this.instance.exports;
      const size = 2 * text.length + 64;
      this.room = { size, letters: allocate(2 * size), places: allocate(4 * (size + 1)) };
      this.look();
    } else if (this.letters.length === 0) this.look();
    for (let at = 0; at < text.length; at++) this.letters[at] = text.charCodeAt(at);
    return this.room.letters;
  }

  private look() {
    const { size, letters, places } = this.room;
    this.letters = this.instance.view(Uint16Array, letters, size);
    this.places = this.instance.view(Int32Array, places, size + 1);
  }

  /** How often the model uses a piece; 0 for one that it does not hold. */
  usesOf(text: string): number {
    return this.instance.exports.usesOf(this.put(text), text.length);
  }

  /** Where a piece is split, or 0. For a string that is no piece, where it would be. */
  splitOf(text: string): number {
    return this.instance.exports.splitOf(this.put(text), text.length);
  }

  /** By place, what splitting a string there costs against leaving it whole. */
  splitCosts(text: string): Float64Array {
    const address = this.instance.exports.costsOf(this.put(text), text.length);
    const costs = this.instance.view(Float64Array, address, text.length);
    return costs.map((cost) => cost - costs[0]);
  }

  /** Of the most probable way to spell a word with the morphs. */
  cutsOf(word: string): number[] {
    const letters = this.put(word);
    this.instance.exports.decode(letters, word.length, this.room.places);
    if (this.places.length === 0) this.look();
    const cuts: number[] = [];
    for (let cut = this.places[word.length]; cut > 0; cut = this.places[cut]) cuts.push(cut);
    return cuts.reverse();
  }
}
