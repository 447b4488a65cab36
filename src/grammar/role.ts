export type Role = 'prefix' | 'stem' | 'suffix';

/** Typed arrays hold a role as its index here. */
export const ROLES: readonly Role[] = ['prefix', 'stem', 'suffix'];
export const [PREFIX, STEM, SUFFIX] = [0, 1, 2];

/** The categories of Morfessor FlatCat, as in `un/PRE lock/STM ed/SUF`. */
const ROLE_TAGS: Readonly<Record<Role, string>> = { prefix: 'PRE', stem: 'STM', suffix: 'SUF' };

export interface RoledMorph {
  form: string;
  role: Role;
}

export const tagged = ({ form, role }: RoledMorph): string => `${form}/${ROLE_TAGS[role]}`;

/** The reverse of `tagged`. A morph with any other tag, such as FlatCat's ZZZ, is a stem. */
export const untagged = (token: string): RoledMorph => ({
  form: token.slice(0, token.lastIndexOf('/')),
  role: ROLES.find((role) => token.endsWith(`/${ROLE_TAGS[role]}`)) ?? 'stem',
});

/** The roles of a word's morphs when the one at `stem` is its only stem. */
export const rolesAround = (stem: number, length: number): Role[] =>
  Array.from({ length }, (_, at) => ROLES[STEM + Math.sign(at - stem)]);

/** From the first letter of the first stem to the last letter of the last. Empty where there is no stem. */
export function stemSpan(morphs: readonly RoledMorph[]): [from: number, to: number] {
  let [at, from, to] = [0, -1, 0];
  for (const { form, role } of morphs) {
    if (role === 'stem' && from < 0) from = at;
    at += form.length;
    if (role === 'stem') to = at;
  }
  return [Math.max(0, from), to];
}
