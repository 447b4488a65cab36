import type { Alphabet } from '../corpus/alphabet.ts';
import { StringIds } from '../corpus/string-ids.ts';
import type { MorphTable } from './morph-table.ts';
import { findVowels, WORDS_FOR_VOWELS } from './vowels.ts';

/** The letter beyond either end of a word. */
export const EDGE = 0;

/** What stands around a morph, as letter ids. */
export interface Surroundings {
  before: number;
  after: number;
  /** The vowels on the side of the stem, nearest first. */
  vowels: readonly number[];
}

/** An accent or tone mark that has no composed form belongs to the letter before it. */
const isAccent = (code: number) => code >= 0x300 && code <= 0x36f;

/** Harmony may pass over this many neutral vowels, less one. */
const VOWELS_SEEN = 4;

const NO_LETTERS: readonly number[] = [];

const AS_WRITTEN: Alphabet = { spell: (text) => text, show: (spelling) => spelling };

/** The forms of a table as letter ids, and which letters are vowels. */
export class Letters {
  private readonly ids = new StringIds();
  private readonly idOfUnit = new Int32Array(0x10000);
  private readonly spelt: (number[] | undefined)[];
  private readonly vowels: Uint8Array;
  /** A list that grows by `push` takes room for 17 items, so lists are gathered here and copied. */
  private readonly buffer: number[] = [];
  private readonly vowelBuffer: number[] = [];

  constructor(
    private readonly table: MorphTable,
    readonly alphabet: Alphabet = AS_WRITTEN,
  ) {
    this.ids.add('');
    this.spelt = new Array<undefined>(table.texts.strings.length);
    const { starts, forms } = table;
    const spellWord = (_: unknown, word: number) => {
      let letters = this.of(forms[starts[word]]);
      for (let at = starts[word] + 1; at < starts[word + 1]; at++)
        letters = letters.concat(this.of(forms[at]));
      return letters;
    };
    this.vowels = findVowels(Array.from({ length: Math.min(WORDS_FOR_VOWELS, table.wordCount) }, spellWord));
  }

  of(form: number): readonly number[] {
    return (this.spelt[form] ??= this.split(this.table.texts.strings[form]));
  }

  split(text: string): number[] {
    const spelling = this.alphabet.spell(text);
    const { buffer } = this;
    let size = 0;
    for (let from = 0, to = 1; from < spelling.length; from = to++) {
      while (to < spelling.length && isAccent(spelling.charCodeAt(to))) to++;
      buffer[size++] =
        to - from > 1
          ? this.ids.add(spelling.slice(from, to))
          : (this.idOfUnit[spelling.charCodeAt(from)] ||= this.ids.add(spelling[from]));
    }
    return buffer.slice(0, size);
  }

  show(letters: readonly number[]): string {
    return this.alphabet.show(letters.map((letter) => this.ids.strings[letter]).join(''));
  }

  isVowel(letter: number): boolean {
    return letter < this.vowels.length && this.vowels[letter] === 1;
  }

  /** Of the morph `at`, in the word whose forms lie from `from` to `to`. `inward` is the way to the stem: 1, -1 or 0. */
  around(forms: ArrayLike<number>, from: number, at: number, to: number, inward: number): Surroundings {
    const before = at > from ? this.of(forms[at - 1]) : NO_LETTERS;
    const after = at + 1 < to ? this.of(forms[at + 1]) : NO_LETTERS;
    return {
      before: before.length > 0 ? before[before.length - 1] : EDGE,
      after: after.length > 0 ? after[0] : EDGE,
      vowels:
        inward === 0 ? NO_LETTERS : this.vowelsFrom(forms, at + inward, inward > 0 ? to : from - 1, inward),
    };
  }

  private vowelsFrom(forms: ArrayLike<number>, first: number, beyond: number, inward: number): number[] {
    const { vowelBuffer } = this;
    let size = 0;
    for (let next = first; next !== beyond && size < VOWELS_SEEN; next += inward) {
      const letters = this.of(forms[next]);
      for (let step = 0; step < letters.length; step++) {
        const letter = letters[inward > 0 ? step : letters.length - 1 - step];
        if (this.isVowel(letter)) vowelBuffer[size++] = letter;
      }
    }
    return vowelBuffer.slice(0, size);
  }
}
