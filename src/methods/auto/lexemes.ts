import { addTo, overlap, type Tally } from '../../grammar/tallies.ts';
import { exp, ln } from '../../support/arithmetic.ts';
import { PairIds } from '../../support/pair-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Evidence } from './evidence.ts';
import type { Frames } from './frames.ts';
import { type Change, changesBetween, FEWEST_PAIRS } from './stem-changes.ts';
import { cellPredictor, type Group, groupsOf } from './stem-groups.ts';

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
function surprisals(groups: readonly Group[]): number[] {
  const pairs = new PairIds();
  const counts: number[] = [];
  const singles = new Int32Array(0x10000);
  const letterAt = (text: string, at: number) => (at >= 0 && at < text.length ? text.charCodeAt(at) : 0);
  const pairAt = (text: string, at: number) => pairs.add(letterAt(text, at - 1), letterAt(text, at));
  groups.forEach(({ text }) => {
    for (let at = 0; at <= text.length; at++) {
      const pair = pairAt(text, at);
      counts[pair] = pair < counts.length ? counts[pair] + 1 : 1;
      singles[letterAt(text, at - 1)]++;
    }
  });
  return groups.map(({ text }) => {
    let expected = groups.length;
    for (let at = 0; at <= text.length; at++)
      expected *= counts[pairAt(text, at)] / singles[letterAt(text, at - 1)];
    return Math.min(MOST_SURPRISAL, -ln(expected + 1e-9));
  });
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
  const all = groupsOf(evidence.substrings, frames).groups;
  const groups = all.slice(0, MOST_STEMS);
  const changes = await changesBetween(evidence, frames, groups, task);
  const predict = cellPredictor(groups);
  const surprisal = surprisals(groups);
  const cellSets: Set<number>[] = [];
  const cellsOf = (group: number) => (cellSets[group] ??= new Set(groups[group].cells));

  function scoreOf([a, b]: [number, number]): number {
    const [larger, smaller] = groups[a].cells.length < groups[b].cells.length ? [b, a] : [a, b];
    const { cells } = groups[smaller];
    let logOdds = WEIGHTS.bias + WEIGHTS.surprisal * Math.min(surprisal[a], surprisal[b]);
    for (const cell of cells) {
      const { chance, lift } = predict(cell, groups[larger]);
      logOdds += WEIGHTS.expectedCell * chance + (WEIGHTS.fit * ln(lift + 0.05)) / cells.length;
      if (cellsOf(larger).has(cell)) logOdds += WEIGHTS.sharedCell;
    }
    return logOdds;
  }
  function isConditioned(pairs: readonly [number, number][]): boolean {
    const [first, second] = [0, 1].map((side) => {
      const next: Tally = new Map();
      for (const pair of pairs)
        for (const letter of new Set(
          groups[pair[side]].words.map((word) => words[word].charCodeAt(frames.to[word]) || 0),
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

  const lexemes = all.map(({ text, words }): Lexeme => ({ stems: [text], words }));
  const joinedTo = all.map((_, group) => group);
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
