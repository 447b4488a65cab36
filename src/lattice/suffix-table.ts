import { zeros } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import type { CutTable } from './stem-table.ts';

export const NULL_SUFFIX = 0;

/** By suffix id, largest suffix first. A suffix is stored as its first letter and the suffix after that. */
export interface SuffixTable {
  firstLetter: Int32Array;
  rest: Int32Array;
  /** How many stems take it. */
  size: Int32Array;
  /** -1 for an unknown suffix. */
  find(text: string): number;
}

const STAGE = 'Indexing suffixes';
const BATCH = 1 << 16;

/** Counting sort, stable, so that the null suffix stays first. */
async function ranksBySize(size: Int32Array, task: Task): Promise<Int32Array> {
  const next = new Int32Array(size[NULL_SUFFIX] + 2);
  for (let suffix = 0; suffix < size.length; suffix++) next[size[NULL_SUFFIX] - size[suffix] + 1]++;
  for (let at = 1; at < next.length; at++) next[at] += next[at - 1];
  const rank = new Int32Array(size.length);
  const rankSome = (from: number, to: number) => {
    for (let suffix = from; suffix < to; suffix++) rank[suffix] = next[size[NULL_SUFFIX] - size[suffix]]++;
  };
  await inBatches(task, STAGE, size.length, rankSome, BATCH);
  return rank;
}

export async function indexSuffixes(
  words: readonly string[],
  cuts: CutTable,
  task: Task,
): Promise<{ suffixes: SuffixTable; suffixAtCut: Int32Array }> {
  const suffixAtCut = new Int32Array(cuts.stem.length);
  const most = suffixAtCut.length + 1;
  const bits = Math.ceil(Math.log2(most * 1.25));
  // Open addressing. 0 marks a free slot, as the null suffix is never stored.
  const slots = zeros(2 ** bits);
  let firstLetter = new Int32Array(most).fill(-1, 0, 1);
  let rest = new Int32Array(most);
  let size = new Int32Array(most).fill(cuts.words.length, 0, 1);
  let count = 1;

  // The hash is of the letters, not of the ids, so that slots stay valid when suffixes are renumbered.
  const extend = (hash: number, letter: number) => Math.imul(hash ^ (hash >>> 15) ^ letter, 0x9e3779b1);
  function slotOf(hash: number, letter: number, shorter: number): number {
    for (let slot = hash >>> (32 - bits); ; slot = (slot + 1) & (slots.length - 1)) {
      const suffix = slots[slot];
      if (suffix === 0 || (rest[suffix] === shorter && firstLetter[suffix] === letter)) return slot;
    }
  }

  await inBatches(task, STAGE, cuts.words.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const word = words[cuts.words[place]];
      for (let at = word.length - 1, suffix = NULL_SUFFIX, hash = 1; at > 0; at--) {
        const letter = word.charCodeAt(at);
        hash = extend(hash, letter);
        const slot = slotOf(hash, letter, suffix);
        if (slots[slot] === 0) {
          firstLetter[count] = letter;
          rest[count] = suffix;
          slots[slot] = count++;
        }
        suffix = slots[slot];
        size[suffix]++;
        suffixAtCut[cuts.start[place] + at - 1] = suffix;
      }
    }
  });

  const rank = await ranksBySize(size.subarray(0, count), task);
  async function renumber(ids: Int32Array<ArrayBuffer>) {
    const renumberSome = (from: number, to: number) => {
      for (let at = from; at < to; at++) ids[at] = rank[ids[at]];
    };
    await inBatches(task, STAGE, ids.length, renumberSome, BATCH);
    return ids;
  }
  function reorder(values: Int32Array) {
    const reordered = new Int32Array(count);
    for (let suffix = 0; suffix < count; suffix++) reordered[rank[suffix]] = values[suffix];
    return reordered;
  }
  firstLetter = reorder(firstLetter);
  size = reorder(size);
  rest = await renumber(reorder(rest));
  await renumber(slots);
  await renumber(suffixAtCut);

  function find(text: string): number {
    let suffix = NULL_SUFFIX;
    for (let at = text.length - 1, hash = 1; at >= 0; at--) {
      hash = extend(hash, text.charCodeAt(at));
      suffix = slots[slotOf(hash, text.charCodeAt(at), suffix)];
      if (suffix === 0) return -1;
    }
    return suffix;
  }
  return { suffixes: { firstLetter, rest, size, find }, suffixAtCut };
}
