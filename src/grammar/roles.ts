import { inBatches, type Task } from '../support/task.ts';
import { type MorphTable, UNKNOWN_ROLE } from './morph-table.ts';
import { PREFIX, STEM, SUFFIX } from './role.ts';

/** The affixes that a method looks for. */
export type Sides = 'suffix' | 'prefix' | 'both';

/** Gives roles to the morphs of one word, by their ids in the table, with -1 for a form not in it. */
export type RoleModel = (forms: ArrayLike<number>, texts: readonly string[]) => number[];

const ROUNDS = 4;

/** Fills in the unknown roles of a table, by EM over the counts of each form in each role. */
export async function inferRoles(table: MorphTable, sides: Sides, task: Task): Promise<RoleModel> {
  const { starts, forms, roles, texts, wordCount } = table;
  let counts = new Float32Array(3 * texts.strings.length);
  const weight = (form: number, role: number, length: number) =>
    (form < 0 ? 0 : counts[3 * form + role]) + (role === STEM ? 0.1 * length * length : 0.1);

  function rolesOf(ids: ArrayLike<number>, lengthOf: (at: number) => number): number[] {
    let [stem, best] = [sides === 'prefix' ? ids.length - 1 : 0, 0];
    for (let candidate = 0; sides === 'both' && candidate < ids.length; candidate++) {
      let score = 1;
      for (let at = 0; at < ids.length; at++)
        score *= weight(ids[at], STEM + Math.sign(at - candidate), lengthOf(at));
      if (score > best) [stem, best] = [candidate, score];
    }
    return Array.from(ids, (_, at) => (at < stem ? PREFIX : at > stem ? SUFFIX : STEM));
  }
  const given = roles.slice();
  for (let round = 0; round <= ROUNDS; round++) {
    const next = new Float32Array(counts.length);
    await inBatches(task, 'Finding stems', wordCount, (from, to) => {
      for (let word = from; word < to; word++) {
        const ids = forms.subarray(starts[word], starts[word + 1]);
        if (given[starts[word]] === UNKNOWN_ROLE)
          roles.set(
            rolesOf(ids, (at) => texts.strings[ids[at]].length),
            starts[word],
          );
        for (let at = starts[word]; at < starts[word + 1]; at++) next[3 * forms[at] + roles[at]]++;
      }
    });
    counts = next;
  }
  return (ids, morphs) => rolesOf(ids, (at) => morphs[at].length);
}
