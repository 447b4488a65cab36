/** The letters of some words, end to end. */
export interface PackedWords {
  units: Uint16Array;
  /** As from `letterStarts`. */
  firstLetters: Int32Array;
}

/** Where each word starts in a table with an item for each letter of each word; one more marks the end. */
export function letterStarts(words: readonly string[]): Int32Array {
  const starts = new Int32Array(words.length + 1);
  for (let word = 0; word < words.length; word++) starts[word + 1] = starts[word] + words[word].length;
  return starts;
}

function put(text: string, units: Uint16Array, first: number) {
  for (let at = 0; at < text.length; at++) units[first + at] = text.charCodeAt(at);
}

export function packWords(words: readonly string[]): PackedWords {
  const firstLetters = letterStarts(words);
  const units = new Uint16Array(firstLetters[words.length]);
  words.forEach((text, word) => put(text, units, firstLetters[word]));
  return { units, firstLetters };
}
