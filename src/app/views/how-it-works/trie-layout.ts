export interface TrieNode {
  /** The empty string at the end of a word. */
  letter: string;
  /** The letters from the root, this one included. */
  path: string[];
  /** From 1. */
  depth: number;
  /** A word ends in a row of its own, and a letter lies midway between its first and last word. */
  row: number;
  isFork: boolean;
  parent?: TrieNode;
}

/** `words` must be in the trie's order. */
export function layOutTrie(words: readonly (readonly string[])[]): TrieNode[] {
  const nodes: TrieNode[] = [];
  function place(from: number, to: number, depth: number, parent?: TrieNode) {
    for (let first = from, last = from; first < to; first = ++last) {
      const letter = words[first][depth] ?? '';
      while (last + 1 < to && words[last + 1][depth] === letter) last++;
      const path = words[first].slice(0, depth + 1);
      const isFork = words[first][depth + 1] !== words[last][depth + 1];
      const node = { letter, path, depth: depth + 1, row: (first + last) / 2, isFork, parent };
      nodes.push(node);
      if (letter !== '') place(first, last + 1, depth + 1, node);
    }
  }
  place(0, words.length, 0);
  return nodes;
}
