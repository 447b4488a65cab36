import type { Analyses, Model, Paradigm } from '../../methods/model.ts';
import { unionOf } from '../../methods/shared/cuts.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { paradigmKey } from '../run/summaries.ts';

/** Which of two runs has a paradigm, or makes a cut. */
export type Holder = 'a' | 'b' | 'both';

export interface WordDifference {
  id: number;
  /** Which run has a cut that the other lacks. `both` also where the same cuts are dealt into different alternatives. */
  extra: Holder;
}

export interface ParadigmPair {
  holder: Holder;
  a?: Paradigm;
  b?: Paradigm;
}

export interface Comparison {
  /** Most frequent first. */
  differences: WordDifference[];
  /** Best first, by the better of the two ranks. */
  paradigms: ParadigmPair[];
  cuts: Record<Holder, number>;
}

const spelt = (analyses: Analyses) =>
  analyses
    .map((cuts) => cuts.join())
    .sort()
    .join(' ');
const allCuts = (analyses: Analyses) => (analyses.length === 1 ? analyses[0] : unionOf(...analyses));

async function compareWords(a: Model, b: Model, types: number, task: Task) {
  const [byA, byB] = [await a.analyseAll(task), await b.analyseAll(task)];
  const differences: WordDifference[] = [];
  const cuts = { a: 0, b: 0, both: 0 };
  function compareWord(id: number) {
    const [analysesA, analysesB] = [byA(id), byB(id)];
    const [cutsA, cutsB] = [allCuts(analysesA), allCuts(analysesB)];
    const shared = cutsA.filter((cut) => cutsB.includes(cut)).length;
    cuts.both += shared;
    cuts.a += cutsA.length - shared;
    cuts.b += cutsB.length - shared;
    const [moreInA, moreInB] = [cutsA.length > shared, cutsB.length > shared];
    if (moreInA !== moreInB) differences.push({ id, extra: moreInA ? 'a' : 'b' });
    else if (moreInA || spelt(analysesA) !== spelt(analysesB)) differences.push({ id, extra: 'both' });
  }
  const compareSome = (from: number, to: number) => {
    for (let id = from; id < to; id++) compareWord(id);
  };
  await inBatches(task, 'Comparing words', types, compareSome, 128);
  return { differences, cuts };
}

/** Two paradigms are the same when their affixes are. */
async function pairParadigms(inA: Paradigm[], inB: Paradigm[], task: Task): Promise<ParadigmPair[]> {
  const pairs = new Map<string, ParadigmPair>();
  function enter(side: 'a' | 'b', paradigm: Paradigm | undefined) {
    if (!paradigm) return;
    const key = paradigmKey(paradigm);
    const pair = pairs.get(key) ?? { holder: side };
    pair[side] ??= paradigm;
    if (pair.holder !== side) pair.holder = 'both';
    pairs.set(key, pair);
  }
  await inBatches(task, 'Comparing paradigms', Math.max(inA.length, inB.length), (from, to) => {
    for (let rank = from; rank < to; rank++) {
      enter('a', inA.at(rank));
      enter('b', inB.at(rank));
    }
  });
  return [...pairs.values()];
}

export async function compareModels(a: Model, b: Model, types: number, task: Task): Promise<Comparison> {
  const paradigms = await pairParadigms(await a.paradigms(task), await b.paradigms(task), task);
  return { paradigms, ...(await compareWords(a, b, types, task)) };
}

/** The one whose affixes overlap most with this one's (Jaccard). A single shared affix is no likeness. */
export function nearestParadigm(
  { affixes, direction }: Paradigm,
  others: readonly Paradigm[],
): Paradigm | undefined {
  const own = new Set(affixes);
  let nearest: Paradigm | undefined;
  let best = 0;
  for (const other of others) {
    let shared = 0;
    for (const affix of other.affixes) if (own.has(affix)) shared++;
    const overlap = shared / (own.size + other.affixes.length - shared);
    if (shared > 1 && overlap > best && other.direction === direction) [nearest, best] = [other, overlap];
  }
  return nearest;
}
