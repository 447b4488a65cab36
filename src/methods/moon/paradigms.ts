import { inBatches, type Task } from '../../support/task.ts';
import type { Paradigm } from '../model.ts';
import { say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { droppedAt } from '../shared/suffix-sets.ts';
import type { ConflationSet } from './picks.ts';
import { aboutPair } from './explain.ts';
import type { Pipeline } from './pipeline.ts';

const STAGE = 'Listing paradigms';
export const VALID_PAIRS = 'Valid pairs';
export const USED_GROUPS = 'Groups with stems';

/** By group, the indexes of its conflation sets. There can be millions, so they share one array. */
async function setsByGroup(sets: readonly ConflationSet[], groupCount: number, task: Task) {
  const start = new Int32Array(groupCount + 1);
  await inBatches(task, STAGE, sets.length, (from, to) => {
    for (const { groups } of sets.slice(from, to))
      for (let at = 0; at < groups.length; at++) start[groups[at] + 1]++;
  });
  for (let group = 0; group < groupCount; group++) start[group + 1] += start[group];
  const indexes = new Int32Array(start[groupCount]);
  const next = start.slice();
  await inBatches(task, STAGE, sets.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const { groups } = sets[index];
      for (let at = 0; at < groups.length; at++) indexes[next[groups[at]]++] = index;
    }
  });
  return (group: number) => indexes.subarray(start[group], start[group + 1]);
}

const byFrequency = (a: ConflationSet, b: ConflationSet) =>
  a.words[0] - b.words[0] || a.stem.length - b.stem.length;

/** Each affix group with the stems that have a conflation set for it, best first. Some may have no stems. */
export async function groupParadigms(pipeline: Pipeline, task: Task): Promise<Paradigm[]> {
  const { vocabulary, counts, groups } = pipeline;
  const sets = await pipeline.allSets(task);
  const setsOf = await setsByGroup(sets, groups.length, task);

  const lastCoveredBy = new Int32Array(vocabulary.words.length).fill(-1);
  const paradigms: Paradigm[] = [];
  function describe(group: number) {
    const own = setsOf(group);
    let covers = 0;
    for (let at = 0; at < own.length; at++) {
      for (const id of sets[own[at]].words) {
        if (lastCoveredBy[id] !== group) covers++;
        lastCoveredBy[id] = group;
      }
    }
    paradigms.push({
      affixes: groups[group].map((affix) => counts.affixes[affix]).sort(),
      stemCount: own.length,
      stems: () =>
        Array.from(own, (index) => sets[index])
          .sort(byFrequency)
          .map(({ stem }) => stem),
      covers,
    });
  }
  await inBatches(task, STAGE, groups.length, describe, 1);
  return paradigms.sort((a, b) => b.covers - a.covers);
}

/** The pairs that were tested and failed, then the groups that no stem uses. */
export function droppedParadigms(pipeline: Pipeline, unused: readonly number[][]): Paradigm[] {
  const { vocabulary, counts, rules } = pipeline;
  const textsOf = (ids: readonly number[]) => ids.map((affix) => counts.affixes[affix]).sort();
  const groups = unused.map((group) => ({
    affixes: textsOf(group),
    stemCount: 0,
    stems: () => [],
    covers: 0,
    dropped: droppedAt(
      USED_GROUPS,
      () => say`No stem has two of its ${termsOf(pipeline).affixes} in the tries whose words are related.`,
    ),
  }));
  const pairs = rules.failed.map((pair) => {
    const [a, b] = textsOf(pair);
    const stems = [...new Set(counts.stemsWith(...pair))];
    const rank = (stem: string) => Math.min(vocabulary.idOf(stem + a), vocabulary.idOf(stem + b));
    return {
      affixes: [a, b],
      stemCount: stems.length,
      stems: () => stems.toSorted((one, other) => rank(one) - rank(other)),
      covers: new Set(stems.flatMap((stem) => [stem + a, stem + b])).size,
      dropped: droppedAt(VALID_PAIRS, () => aboutPair(pipeline, a, b)),
    };
  });
  return [...pairs.sort((a, b) => b.covers - a.covers), ...groups];
}
