import { Ints } from '../../../support/assembly/arrays';

/** The span from `from` to `to` of a word of `length` letters is item `spanOffset(length, from) + to` of its ids. */
export function spanOffset(length: i32, from: i32): i32 {
  return from * length - ((from * (from + 1)) >> 1) - 1;
}

/** The words as `Substrings` in `../substrings.ts` has them. */
export class Words {
  constructor(
    readonly firstLetters: Ints,
    readonly firstSpans: Ints,
    readonly ids: Ints,
    readonly substrings: i32,
    readonly alphabet: i32,
  ) {}

  get count(): i32 {
    return this.firstLetters.length - 1;
  }

  get letters(): i32 {
    return this.firstLetters[this.count];
  }

  lengthOf(word: i32): i32 {
    return this.firstLetters[word + 1] - this.firstLetters[word];
  }
}
