import { letterStarts } from '../../corpus/packed-words.ts';
import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { entropy } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { forkAt, type WordTrie } from '../shared/word-trie.ts';

/** How the trie branches along a word. Item `n - 1` is for the node reached after `n` letters. */
export interface Branching {
  /** How many different letters come next. The end of a word counts as one. */
  variety: ArrayLike<number>;
  /** Of the next letter, in bits, over word types. */
  entropy: ArrayLike<number>;
}

/** For any word. Entropies are rounded as the table rounds them, so that both give the same peaks. */
export function branchingAlong(trie: WordTrie, word: string): Branching {
  const counts = Array.from({ length: word.length }, (_, at) =>
    trie.successors(word.slice(0, at + 1)).map(({ words }) => words),
  );
  return {
    variety: counts.map(({ length }) => length),
    entropy: counts.map((words) => Math.fround(entropy(words))),
  };
}

/** `branchingAlong` for every word, by id, from one sweep over the forks of the trie. */
export async function branchingTable(vocabulary: Vocabulary, task: Task): Promise<(id: number) => Branching> {
  const { words } = vocabulary;
  const { order, shared } = await vocabulary.sorted(task);
  const start = letterStarts(words);
  const varieties = new Uint16Array(start[words.length]).fill(1);
  const entropies = new Float32Array(start[words.length]);

  function measureFork(from: number, to: number, depth: number) {
    const counts = [1];
    for (let place = from + 1; place < to; place++) {
      if (shared[place] === depth) counts.push(1);
      else counts[counts.length - 1]++;
    }
    const bits = entropy(counts);
    for (let place = from; place < to; place++) {
      varieties[start[order[place]] + depth - 1] = counts.length;
      entropies[start[order[place]] + depth - 1] = bits;
    }
  }
  await inBatches(task, 'Counting letters', words.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const fork = forkAt(shared, place);
      if (fork) measureFork(fork[0], fork[1], shared[place]);
    }
  });

  return (id) => ({
    variety: varieties.subarray(start[id], start[id + 1]),
    entropy: entropies.subarray(start[id], start[id + 1]),
  });
}
