import { zeros } from '../../support/collections.ts';
import { PairIds } from '../../support/pair-ids.ts';
import { type Rows, rowsOf } from '../../support/rows.ts';
import type { Frames } from './frames.ts';
import { idAt, type Substrings } from './substrings.ts';

/**
 * The words that were learnt from, grouped by stem, in the order of each stem's first word. Each word fills a cell,
 * which is a prefix and an ending together. Later changes to the frames change only `textOf`.
 */
export class StemGroups {
  /** By group, its words in ascending order. */
  readonly words: Rows;
  /** By word. */
  readonly cells: Int32Array;
  count = 0;
  /** By substring: its group plus one. */
  private readonly byStem: Int32Array;
  private readonly cellIds = new PairIds();

  constructor(
    private readonly substrings: Substrings,
    private readonly frames: Frames,
  ) {
    this.byStem = zeros(substrings.count);
    this.cells = new Int32Array(substrings.words.length);
    const groupOf = this.cells.map((_, word) => this.add(word));
    this.words = rowsOf(groupOf, this.count);
  }

  private add(word: number): number {
    const { substrings, byStem } = this;
    const from = this.frames.from[word];
    const to = this.frames.to[word];
    const stem = idAt(substrings, word, from, to);
    const prefix = idAt(substrings, word, 0, from);
    const ending = idAt(substrings, word, to, this.lengthOf(word));
    const isUnique = prefix === 0 || ending === 0;
    this.cells[word] = this.cellIds.add(isUnique ? 0 : prefix, isUnique ? -2 - word : ending);
    if (stem === 0 || byStem[stem] === 0) byStem[stem] = ++this.count;
    return byStem[stem] - 1;
  }

  private lengthOf(word: number): number {
    return this.substrings.firstLetters[word + 1] - this.substrings.firstLetters[word];
  }

  get cellCount(): number {
    return this.cellIds.size;
  }

  sizeOf(group: number): number {
    return this.words.starts[group + 1] - this.words.starts[group];
  }

  /** From 0, for the most frequent. */
  wordOf(group: number, nth: number): number {
    return this.words.items[this.words.starts[group] + nth];
  }

  cellOf(group: number, nth: number): number {
    return this.cells[this.wordOf(group, nth)];
  }

  wordsOf(group: number): number[] {
    const words = new Array<number>(this.sizeOf(group));
    for (let nth = 0; nth < words.length; nth++) words[nth] = this.wordOf(group, nth);
    return words;
  }

  textOf(group: number): string {
    const word = this.wordOf(group, 0);
    return this.substrings.words[word].slice(this.frames.from[word], this.frames.to[word]);
  }

  /** Whether one of the group's words, among the first `most`, fills the cell. */
  fills(group: number, cell: number, most: number): boolean {
    const { starts, items } = this.words;
    const end = Math.min(starts[group + 1], starts[group] + most);
    for (let at = starts[group]; at < end; at++) if (this.cells[items[at]] === cell) return true;
    return false;
  }

  /** The group whose stem is this span of a word, if the span occurs elsewhere too. Else -1. */
  withStem(word: number, from: number, to: number): number {
    const stem = idAt(this.substrings, word, from, to);
    return stem > 0 ? this.byStem[stem] - 1 : -1;
  }

  /** The cell of what a word has before `from` and after `to`, or -1 if no other word has it. */
  cellAround(word: number, from: number, to: number): number {
    const { substrings } = this;
    return this.cellIds.find(
      idAt(substrings, word, 0, from),
      idAt(substrings, word, to, this.lengthOf(word)),
    );
  }
}
