export type Role = 'prefix' | 'stem' | 'suffix';

/** Typed arrays hold a role as its index here. */
export const ROLES: readonly Role[] = ['prefix', 'stem', 'suffix'];
export const [PREFIX, STEM, SUFFIX] = [0, 1, 2];

/** The categories of Morfessor FlatCat, as in `un/PRE lock/STM ed/SUF`. */
export const ROLE_TAGS: Readonly<Record<Role, string>> = { prefix: 'PRE', stem: 'STM', suffix: 'SUF' };

/** From the first letter of the first stem to the last letter of the last. Empty where there is no stem. */
export function stemSpan(morphs: readonly { form: string; role: Role }[]): [from: number, to: number] {
  let [at, from, to] = [0, -1, 0];
  for (const { form, role } of morphs) {
    if (role === 'stem' && from < 0) from = at;
    at += form.length;
    if (role === 'stem') to = at;
  }
  return [Math.max(0, from), to];
}
