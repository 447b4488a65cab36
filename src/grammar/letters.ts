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
  vowels: number[];
}

/** An accent or tone mark that has no composed form belongs to the letter before it. */
const isAccent = (code: number) => code >= 0x300 && code <= 0x36f;

/** Harmony may pass over this many neutral vowels, less one. */
const VOWELS_SEEN = 4;

const AS_WRITTEN: Alphabet = { spell: (text) => text, show: (spelling) => spelling };

/** The forms of a table as letter ids, and which letters are vowels. */
export class Letters {
  private readonly ids = new StringIds();
  private readonly idOfUnit = new Int32Array(0x10000);
  private readonly spelt: (number[] | undefined)[];
  private readonly vowels: Uint8Array;

  constructor(
    private readonly table: MorphTable,
    readonly alphabet: Alphabet = AS_WRITTEN,
  ) {
    this.ids.add('');
    this.spelt = new Array<undefined>(table.texts.strings.length);
    const { starts, forms } = table;
    this.vowels = findVowels(
      Array.from({ length: Math.min(WORDS_FOR_VOWELS, table.wordCount) }, (_, word) =>
        [...forms.subarray(starts[word], starts[word + 1])].flatMap((form) => this.of(form)),
      ),
    );
  }

  of(form: number): readonly number[] {
    return (this.spelt[form] ??= this.split(this.table.texts.strings[form]));
  }

  split(text: string): number[] {
    const spelling = this.alphabet.spell(text);
    const letters: number[] = [];
    for (let from = 0, to = 1; from < spelling.length; from = to++) {
      while (to < spelling.length && isAccent(spelling.charCodeAt(to))) to++;
      letters.push(
        to - from > 1
          ? this.ids.add(spelling.slice(from, to))
          : (this.idOfUnit[spelling.charCodeAt(from)] ||= this.ids.add(spelling[from])),
      );
    }
    return letters;
  }

  show(letters: readonly number[]): string {
    return this.alphabet.show(letters.map((letter) => this.ids.strings[letter]).join(''));
  }

  isVowel(letter: number): boolean {
    return this.vowels[letter] === 1;
  }

  /** Of the morph `at`, in the word whose forms lie from `from` to `to`. `inward` is the way to the stem: 1, -1 or 0. */
  around(forms: ArrayLike<number>, from: number, at: number, to: number, inward: number): Surroundings {
    const vowels: number[] = [];
    for (
      let next = at + inward;
      inward !== 0 && next >= from && next < to && vowels.length < VOWELS_SEEN;
      next += inward
    ) {
      const letters = this.of(forms[next]);
      for (let step = 0; step < letters.length; step++) {
        const letter = letters[inward > 0 ? step : letters.length - 1 - step];
        if (this.isVowel(letter)) vowels.push(letter);
      }
    }
    return {
      before: at > from ? (this.of(forms[at - 1]).at(-1) ?? EDGE) : EDGE,
      after: at + 1 < to ? (this.of(forms[at + 1])[0] ?? EDGE) : EDGE,
      vowels,
    };
  }
}
