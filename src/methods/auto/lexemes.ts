import { addTo, overlap, type Tally } from '../../grammar/tallies.ts';
import { exp, ln } from '../../support/arithmetic.ts';
import { PairIds } from '../../support/pair-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { CellPredictor } from './cell-predictor.ts';
import type { Evidence } from './evidence.ts';
import type { Frames } from './frames.ts';
import { type Change, changesBetween, FEWEST_PAIRS } from './stem-changes.ts';
import { StemGroups } from './stem-groups.ts';

export interface Lexeme {
  /** The spellings of its stem. */
  stems: string[];
  /** Indexes into the sample, ascending. */
  words: number[];
}

/** The log odds that two stems are one, and what adds to them. */
const WEIGHTS = {
  bias: 0.7,
  /** For how well one stem's cells go with the other's. */
  fit: 1.5,
  /** For a cell that both stems fill, and for one that chance would have had both fill. */
  sharedCell: -2.3,
  expectedCell: 2,
  /** For the surprisal of the stem's spelling. */
  surprisal: 0.7,
};

const MOST_SURPRISAL = 6;
/** The letters after the two spellings of a final substitution may overlap this far. */
const MOST_OVERLAP = 0.6;
const ROUNDS = 6;
/** Alternations are sought among the stems of the most frequent words. */
const MOST_STEMS = 50_000;
const STAGE = 'Joining stems';

/** For each stem, how unlikely it is that some stem is spelt so by chance, by pairs of letters. */
function surprisals(texts: readonly string[]): (stem: number) => number {
  const pairs = new PairIds();
  const counts: number[] = [];
  const singles = new Int32Array(0x10000);
  const letterAt = (text: string, at: number) => (at >= 0 && at < text.length ? text.charCodeAt(at) : 0);
  const pairAt = (text: string, at: number) => pairs.add(letterAt(text, at - 1), letterAt(text, at));
  texts.forEach((text) => {
    for (let at = 0; at <= text.length; at++) {
      const pair = pairAt(text, at);
      counts[pair] = pair < counts.length ? counts[pair] + 1 : 1;
      singles[letterAt(text, at - 1)]++;
    }
  });
  const known = new Float64Array(texts.length).fill(NaN);
  return (stem) => {
    if (!Number.isNaN(known[stem])) return known[stem];
    const text = texts[stem];
    let expected = texts.length;
    for (let at = 0; at <= text.length; at++)
      expected *= counts[pairAt(text, at)] / singles[letterAt(text, at - 1)];
    return (known[stem] = Math.min(MOST_SURPRISAL, -ln(expected + 1e-9)));
  };
}

const sharedBetween = (a: Iterable<number>, b: ReadonlySet<number>) =>
  [...a].filter((cell) => b.has(cell)).length;

/** Estimates the change's rate and each pair's probability by EM, and gives each pair's log odds. */
function withRate(scores: number[], { chances }: Change): number[] {
  const against = scores.map((logOdds) => exp(-logOdds));
  let rate = 0.02;
  for (let round = 0; round < ROUNDS; round++) {
    const pairs = against.reduce((sum, odds) => sum + 1 / (1 + odds / rate), 0);
    rate = Math.min(0.9, Math.max(1e-12, (pairs * pairs) / (pairs + 3) / (chances + 5)));
  }
  return scores.map((logOdds) => logOdds + ln(rate));
}

/**
 * Joins stems that are forms of one: busc and busqu. Such stems differ by a change that recurs, and complete each
 * other: their affixes usually go together, yet neither has any of the other's.
 */
export async function lexemesOf(evidence: Evidence, frames: Frames, task: Task): Promise<Lexeme[]> {
  const { words } = evidence.substrings;
  const groups = new StemGroups(evidence.substrings, frames);
  const texts = Array.from({ length: groups.count }, (_, group) => groups.textOf(group));
  const count = Math.min(MOST_STEMS, groups.count);
  const firstWords = new Int32Array(count).map((_, group) => groups.wordOf(group, 0));
  const changes = await changesBetween(evidence, frames, firstWords, task);
  const predictor = new CellPredictor(groups, count);
  const surprisalOf = surprisals(texts.slice(0, count));
  const cellSets = new Array<Set<number> | undefined>(count).fill(undefined);
  const cellsOf = (group: number) =>
    (cellSets[group] ??= new Set(groups.wordsOf(group).map((word) => groups.cells[word])));

  function scoreOf(pair: [number, number]): number {
    const smaller = groups.sizeOf(pair[0]) < groups.sizeOf(pair[1]) ? pair[0] : pair[1];
    const larger = pair[0] + pair[1] - smaller;
    const size = groups.sizeOf(smaller);
    let logOdds = WEIGHTS.bias + WEIGHTS.surprisal * Math.min(surprisalOf(smaller), surprisalOf(larger));
    for (let nth = 0; nth < size; nth++) {
      const cell = groups.cellOf(smaller, nth);
      const chance = predictor.chanceOf(cell, larger);
      logOdds +=
        WEIGHTS.expectedCell * chance + (WEIGHTS.fit * ln(predictor.liftOf(chance, cell) + 0.05)) / size;
      if (groups.fills(larger, cell, groups.sizeOf(larger))) logOdds += WEIGHTS.sharedCell;
    }
    return logOdds;
  }
  function isConditioned(pairs: readonly [number, number][]): boolean {
    const [first, second] = [0, 1].map((side) => {
      const next: Tally = new Map();
      for (const pair of pairs)
        for (const letter of new Set(
          groups.wordsOf(pair[side]).map((word) => words[word].charCodeAt(frames.to[word]) || 0),
        ))
          addTo(next, letter);
      return next;
    });
    return overlap(first, second) <= MOST_OVERLAP;
  }
  const likely: { pair: [number, number]; logOdds: number; shared: number }[] = [];
  const weigh = (from: number, to: number) => {
    for (const change of changes.slice(from, to)) {
      const scores = withRate(change.pairs.map(scoreOf), change);
      const kept = change.pairs.flatMap((pair, at) => (scores[at] > 0 ? { pair, logOdds: scores[at] } : []));
      if (
        kept.length < FEWEST_PAIRS ||
        (change.isFinalSubstitution && !isConditioned(kept.map(({ pair }) => pair)))
      )
        continue;
      for (const { pair, logOdds } of kept)
        likely.push({ pair, logOdds, shared: sharedBetween(cellsOf(pair[0]), cellsOf(pair[1])) });
    }
  };
  await inBatches(task, STAGE, changes.length, weigh, 8);

  const lexemes = texts.map((text, group): Lexeme => ({ stems: [text], words: groups.wordsOf(group) }));
  const joinedTo = texts.map((_, group) => group);
  const rootOf = (group: number): number => (joinedTo[group] === group ? group : rootOf(joinedTo[group]));
  for (const { pair, logOdds, shared } of likely.sort((a, b) => b.logOdds - a.logOdds)) {
    const [first, second] = pair.map(rootOf).sort((a, b) => a - b);
    // Earlier joins may have brought in cells that clash.
    if (
      first === second ||
      logOdds + WEIGHTS.sharedCell * (sharedBetween(cellsOf(second), cellsOf(first)) - shared) <= 0
    )
      continue;
    joinedTo[second] = first;
    for (const cell of cellsOf(second)) cellsOf(first).add(cell);
    lexemes[first] = {
      stems: [...lexemes[first].stems, ...lexemes[second].stems],
      words: [...lexemes[first].words, ...lexemes[second].words].sort((a, b) => a - b),
    };
  }
  return lexemes.filter((_, group) => joinedTo[group] === group);
}
