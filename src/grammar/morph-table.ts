import { StringIds } from '../corpus/string-ids.ts';
import { inBatches, type Task } from '../support/task.ts';
import { type Role, ROLES } from './role.ts';

/** Words with their cuts. The strings may be the user's text or spellings. */
export interface Segmented {
  words: readonly string[];
  /** Ascending offsets into the word. */
  cutsOf(id: number): readonly number[];
  /** One for each morph, where the method or the user gives them. */
  rolesOf?(id: number): readonly Role[] | undefined;
}

export const UNKNOWN_ROLE = 3;

/** Every morph of every word. Those of a word lie from `starts[word]` to `starts[word + 1]`. */
export interface MorphTable {
  wordCount: number;
  starts: Int32Array;
  /** By morph, its id in `texts`. */
  forms: Int32Array;
  /** By morph, an index into `ROLES`, or `UNKNOWN_ROLE` until `inferRoles` has run. */
  roles: Uint8Array;
  texts: StringIds;
}

export function morphsOf(word: string, cuts: readonly number[]): string[] {
  const morphs: string[] = [];
  let from = 0;
  for (const cut of cuts) {
    morphs.push(word.slice(from, cut));
    from = cut;
  }
  morphs.push(word.slice(from));
  return morphs;
}

/** Roles count only if there is one for each morph and a stem among them. */
export const usableRoles = (
  roles: readonly Role[] | undefined,
  morphs: number,
): readonly Role[] | undefined => (roles?.length === morphs && roles.includes('stem') ? roles : undefined);

export async function tabulate({ words, cutsOf, rolesOf }: Segmented, task: Task): Promise<MorphTable> {
  const texts = new StringIds();
  const starts = new Int32Array(words.length + 1);
  let forms = new Int32Array(3 * words.length);
  let roles = new Uint8Array(forms.length);
  let size = 0;

  function grow(least: number) {
    const [oldForms, oldRoles] = [forms, roles];
    (forms = new Int32Array(2 * least)).set(oldForms);
    (roles = new Uint8Array(2 * least)).set(oldRoles);
  }
  const addWords = (first: number, end: number) => {
    for (let id = first; id < end; id++) {
      const word = words[id];
      const cuts = cutsOf(id);
      const given = usableRoles(rolesOf?.(id), cuts.length + 1);
      if (size + cuts.length >= forms.length) grow(size + cuts.length + 1);
      for (let at = 0, from = 0; at <= cuts.length; at++, size++) {
        const to = at < cuts.length ? cuts[at] : word.length;
        forms[size] = texts.addPart(word, from, to);
        roles[size] = given ? ROLES.indexOf(given[at]) : UNKNOWN_ROLE;
        from = to;
      }
      starts[id + 1] = size;
    }
  };
  await inBatches(task, 'Listing morphs', words.length, addWords, 256);
  return { wordCount: words.length, starts, forms: forms.slice(0, size), roles: roles.slice(0, size), texts };
}
