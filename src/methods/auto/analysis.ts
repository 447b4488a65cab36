import { append, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Cuts } from '../model.ts';
import { morphsOf } from '../shared/cuts.ts';
import { type Confidences, cutsFrom, type Sampled } from './confidences.ts';
import type { Frame } from './frames.ts';
import type { Lexeme } from './lexemes.ts';
import { lexemesByStem, widened, type WordRoles } from './word-roles.ts';

/** The one analysis of each word at some confidence, and the clusters that follow from it. */
export interface Analysis extends WordRoles {
  cutsOf(id: number): Cuts;
  /** Widened to the nearest cuts, where the confidence needed is too high for its own edges. */
  frameOf(id: number): Frame;
  /** Word ids. The words of a cluster belong to one lexeme and have the same stem morphemes. */
  clusters(task: Task): Promise<number[][]>;
  stemVariants(task: Task): Promise<string[][]>;
}

const SHORTEST_INNER_VARIANT = 4;

/**
 * Keeps the earlier of two groups that overlap, unless the later holds all of it. Joining them would chain
 * unrelated roots through pairs that are alike by chance.
 */
function disjointGroups(groups: readonly string[][]): string[][] {
  const groupOf = new Map<string, string[]>();
  for (const forms of groups) {
    const earlier = forms.flatMap((form) => groupOf.get(form) ?? []);
    if (earlier.every((form) => forms.includes(form))) for (const form of forms) groupOf.set(form, forms);
  }
  return [...new Set(groupOf.values())];
}

export function analysisOf(
  { words }: Sampled,
  confidences: Confidences,
  roles: WordRoles,
  percent: number,
): Analysis {
  const { lexemes, labels } = confidences;
  const cutsOf = (id: number) => cutsFrom(confidences.ofId(id).percents, percent);
  const frameOf = (id: number) => widened(confidences.ofId(id).frame, cutsOf(id), words[id].length);
  const stemsOf = (id: number, cuts = cutsOf(id)) =>
    morphsOf(words[id], cuts).filter((_, at) => roles.rolesOfId(id)[at] === 'stem');

  function variantsOf({ stems, words: ids }: Lexeme): string[][] {
    if (stems.length === 1) return [];
    const own: string[][] = [];
    let usualCuts: number | undefined;
    for (const id of ids) {
      const word = words[id];
      const { percents, frame } = confidences.ofId(id);
      const cuts = cutsFrom(percents, percent);
      const [from, to] = widened(frame, cuts, word.length);
      // A label, a correction or a frame that was widened may have cut the stem otherwise.
      if (labels.has(word) || !stems.includes(word.slice(from, to))) continue;
      const inner = cuts.filter((at) => at > from && at < to).length;
      if (inner === (usualCuts ??= inner)) own.push(stemsOf(id, cuts));
    }
    const forms = own[0]?.map((first, at) => [...new Set(own.map((some) => some[at] ?? first))]) ?? [];
    // A short root inside a derived stem is too often like another by chance.
    const isSure = (form: string) => form.length >= SHORTEST_INNER_VARIANT || stems.includes(form);
    // So are forms with three different last letters, which a chain of small changes has joined.
    const isChain = (some: string[]) => new Set(some.map((form) => form.at(-1))).size > 2;
    return forms.filter((some) => some.length > 1 && some.every(isSure) && !isChain(some));
  }

  const stemVariants = onceDone(async (task: Task) => {
    const groups: string[][] = [];
    const collect = (from: number, to: number) => groups.push(...lexemes.slice(from, to).flatMap(variantsOf));
    await inBatches(task, 'Joining stems', lexemes.length, collect, 128);
    return disjointGroups(groups);
  });

  const clusters = onceDone(async (task: Task) => {
    const nameOf = new Map(
      (await stemVariants(task)).flatMap((forms) => forms.map((form) => [form, forms[0]])),
    );
    const lexemeOf = lexemesByStem(lexemes);
    const members = new Map<string, number[]>();
    const collect = (first: number, last: number) => {
      for (let id = first; id < last; id++) {
        const stem = words[id].slice(...frameOf(id));
        const lexeme = lexemes[lexemeOf.get(stem) ?? -1]?.stems[0] ?? stem;
        append(members, [lexeme, ...stemsOf(id).map((each) => nameOf.get(each) ?? each)].join('\n'), id);
      }
    };
    await inBatches(task, 'Grouping words by stem', words.length, collect, 256);
    return [...members.values()];
  });

  return { ...roles, cutsOf, frameOf, clusters, stemVariants };
}
