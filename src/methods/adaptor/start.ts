import type { Random } from '../../support/random.ts';
import { ROOT, Trie } from './trie.ts';

/** Unrelated words often share fewer letters than this. */
const SHORTEST_SHARED = 6;

/** For each word, how many letters follow a random late fork on its path through the trie; 0 if there is none. */
function lettersAfterFork(text: Uint16Array, starts: Int32Array, step: 1 | -1, random: Random): Int32Array {
  const trie = new Trie();
  const wordsBelow = new Int32Array(text.length + 1);
  const wordCount = starts.length - 1;
  const firstOf = (word: number) => (step === 1 ? starts[word] : starts[word + 1] - 1);
  const lengthOf = (word: number) => starts[word + 1] - starts[word];
  for (let word = 0; word < wordCount; word++) {
    for (let depth = 0, node = ROOT; depth < lengthOf(word); depth++) {
      wordsBelow[(node = trie.extend(node, text[firstOf(word) + step * depth]))]++;
    }
  }
  return Int32Array.from({ length: wordCount }, (_, word) => {
    const length = lengthOf(word);
    let [chosen, forks] = [0, 0];
    for (let depth = 0, node = ROOT; depth < length; depth++) {
      const child = trie.child(node, text[firstOf(word) + step * depth]);
      const isFork = 2 * depth > length && depth >= SHORTEST_SHARED && wordsBelow[child] < wordsBelow[node];
      if (isFork && random() * ++forks < 1) chosen = length - depth;
      node = child;
    }
    return chosen;
  });
}

/**
 * The lengths of each word's first prefix run and suffix run. A run starts out only where another word shares
 * a long stretch, more than half of this one, so the stem always includes the middle.
 *
 * The grammar treats its three roles almost alike. From a start that it draws itself, it often settles with the
 * endings as stems and the stems as prefixes.
 */
export function firstRuns(text: Uint16Array, starts: Int32Array, random: Random) {
  return {
    prefixRun: lettersAfterFork(text, starts, -1, random),
    suffixRun: lettersAfterFork(text, starts, 1, random),
  };
}
