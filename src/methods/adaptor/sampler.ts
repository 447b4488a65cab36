import { letterStarts } from '../../corpus/packed-words.ts';
import { append } from '../../support/collections.ts';
import { seededRandom, shuffle } from '../../support/random.ts';
import type { Task } from '../../support/task.ts';
import { Caches } from './caches.ts';
import { CATEGORIES, NONE, PREFIX_RUN, STEM, SUBMORPH, SUFFIX_RUN } from './categories.ts';
import { Chart } from './chart.ts';
import { tagTable } from './derivation.ts';
import { resampleHyperparameters } from './hyperparameters.ts';
import { firstRuns } from './start.ts';
import { type Analysis, analysisOf, Tally } from './tally.ts';
import { ROOT } from './trie.ts';
import { type FinalState, WordDrawer } from './word-drawer.ts';

export interface SamplerOptions {
  sweeps: number;
  seed: number;
  /** How many of the last sweeps are tallied. */
  draws?: number;
}

export interface CachedString {
  /** A run's affixes, as in its largest table. Anything else is one piece. */
  morphs: string[];
  uses: number;
}

export interface AdaptorGrammar {
  finalState: FinalState;
  /** The analyses that a word had in the last sweeps, by its index among the words learnt from. */
  tallyOf(index: number): Tally;
  firstGuessOf(index: number): Analysis;
  /** Analyses drawn for any word from the caches as the last sweep left them. A word that is too long stays whole. */
  draw(word: string): Tally;
  /** How often the last sweep used a string in a category. */
  usesOf(category: number, text: string): number;
  /** What the last sweep left in a category's cache, most used first. */
  stringsOf(category: number): CachedString[];
  /** At the start and after each sweep, the number of different strings in each category. */
  history: number[][];
}

const BATCH = 256;
const WORD_PARTS = [PREFIX_RUN, STEM, SUFFIX_RUN];
const PARTS = WORD_PARTS.length;

function encode(words: readonly string[]) {
  const letterIds = new Uint16Array(0x10000);
  let alphabetSize = 1;
  const starts = letterStarts(words);
  const text = new Uint16Array(starts[words.length]);
  words.forEach((word, index) => {
    for (let at = 0; at < word.length; at++)
      text[starts[index] + at] = letterIds[word.charCodeAt(at)] ||= alphabetSize++;
  });
  return { text, starts, alphabetSize, letterIds };
}

/** `letters` is the caches' text as a string. */
function cachedStrings(caches: Caches, category: number, letters: string): CachedString[] {
  const textOf = (table: number) =>
    letters.slice(caches.startOf(table), caches.startOf(table) + caches.lengthOf(table));
  const tablesOf = new Map<string, number[]>();
  for (let table = caches.tableAfter(NONE); table !== NONE; table = caches.tableAfter(table)) {
    if (caches.categoryOf(table) === category) append(tablesOf, textOf(table), table);
  }
  return Array.from(tablesOf, ([text, tables]) => {
    const uses = tables.reduce((sum, table) => sum + caches.usesOf(table), 0);
    if (category <= SUBMORPH) return { morphs: [text], uses };
    const largest = tables.reduce((a, b) => (caches.usesOf(b) > caches.usesOf(a) ? b : a));
    const morphs: string[] = [];
    caches.forEachPart(largest, (affix) => morphs.unshift(textOf(affix)));
    return { morphs, uses };
  }).sort((a, b) => b.uses - a.uses);
}

/** Gibbs sampling of the grammar PrStSu+SM. Each word has from 1 to `LONGEST_WORD` letters. */
export async function sampleAdaptorGrammar(
  words: readonly string[],
  { sweeps, seed, draws: wanted = 10 }: SamplerOptions,
  task: Task,
): Promise<AdaptorGrammar> {
  const { text, starts, alphabetSize, letterIds } = encode(words);
  const random = seededRandom(seed);
  const caches = new Caches(text, alphabetSize);
  const chart = new Chart(caches, random);
  const { derivation } = chart;
  const tablesOf = new Int32Array(PARTS * words.length);
  const order = Int32Array.from(words.keys());
  const { prefixRun, suffixRun } = firstRuns(text, starts, random);
  const draws = Math.min(wanted, sweeps);
  const tags = new Uint8Array(draws * text.length);
  const firstTags = new Uint8Array(text.length);
  const history: number[][] = [];

  function startWords(from: number, to: number): void {
    for (let turn = from; turn < to; turn++) {
      const word = order[turn];
      const [start, end] = [starts[word], starts[word + 1]];
      const edges = [start, start + prefixRun[word], end - suffixRun[word], end];
      WORD_PARTS.forEach((category, part) => {
        chart.drawAs(category, text, edges[part], edges[part + 1]);
        tablesOf[PARTS * word + part] = derivation.seat(caches, edges[part]);
      });
    }
  }

  function resampleWords(from: number, to: number): void {
    for (let turn = from; turn < to; turn++) {
      const word = order[turn];
      const first = PARTS * word;
      for (let part = 0; part < PARTS; part++) caches.release(tablesOf[first + part]);
      chart.parseWord(text, starts[word], starts[word + 1]);
      chart.drawWord();
      for (let part = 0; part < PARTS; part++) tablesOf[first + part] = derivation.seat(caches, starts[word]);
    }
  }

  /** Gives a batch of tables new parts, which changes every word that uses them at once. */
  function resampleTables(first: number): number {
    let table = first;
    for (let turn = 0; turn < BATCH && table !== NONE; turn++, table = caches.tableAfter(table)) {
      const length = caches.lengthOf(table);
      if (length === 0 || caches.categoryOf(table) === SUBMORPH) continue;
      caches.releaseParts(table);
      chart.drawParts(table);
      derivation.seatParts(caches, caches.startOf(table), table, length);
    }
    return table;
  }

  function record(into: Uint8Array, draw: number, drawCount: number): void {
    for (let word = 0; word < words.length; word++) {
      let at = drawCount * starts[word] + draw * words[word].length;
      for (let part = 0; part < PARTS; part++) {
        const table = tablesOf[PARTS * word + part];
        tagTable(caches, table, into, at);
        at += caches.lengthOf(table);
      }
    }
  }

  let prunedSize = 0;
  for (let sweep = 0; sweep <= sweeps; sweep++) {
    const pause = () => task.pause('Sampling analyses', sweep / (sweeps + 1));
    shuffle(order, random);
    for (let from = 0; from < words.length; from += BATCH) {
      if (task.due()) await pause();
      (sweep === 0 ? startWords : resampleWords)(from, Math.min(words.length, from + BATCH));
    }
    if (sweep === 0) {
      history.push([...caches.stringCount]);
      record(firstTags, 0, 1);
      continue;
    }
    for (let table = caches.tableAfter(NONE); table !== NONE; table = resampleTables(table)) {
      if (task.due()) await pause();
    }
    resampleHyperparameters(caches, random);
    if (sweep < 4 || caches.trie.size > 1.5 * prunedSize) {
      caches.prune();
      prunedSize = caches.trie.size;
    }
    history.push([...caches.stringCount]);
    if (sweep > sweeps - draws) record(tags, draws - 1 - (sweeps - sweep), draws);
  }

  const finalState = { caches, letterIds, seed, draws: wanted };
  const drawer = new WordDrawer(finalState);
  return {
    finalState,
    history,
    stringsOf: (category) => cachedStrings(caches, category, words.join('')),
    tallyOf: (index) => new Tally(tags, draws * starts[index], words[index].length, draws),
    firstGuessOf: (index) => analysisOf(firstTags.subarray(starts[index], starts[index + 1])),
    draw: (word) => drawer.draw(word),
    usesOf(category, string) {
      let node = ROOT;
      for (let at = 0; at < string.length; at++)
        if ((node = caches.trie.child(node, letterIds[string.charCodeAt(at)])) === NONE) return 0;
      return caches.usesOfEntry(node * CATEGORIES + category);
    },
  };
}
