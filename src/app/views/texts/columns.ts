import type { SourceMorph } from '../../../corpus/annotation.ts';

/**
 * Each boundary has one sign, on the side of the affix, or between the morphs where their roles are not known. A
 * clitic has an equals sign, as in the Leipzig rules.
 */
export function signedForms(morphs: readonly SourceMorph[]): string[] {
  const signOf = ({ type }: SourceMorph) => (type?.includes('clitic') ? '=' : '-');
  const forms = morphs.map(({ form }) => form.replace(/^(?=\p{M})/u, '◌'));
  for (let at = 1; at < morphs.length; at++) {
    const [left, right] = [morphs[at - 1], morphs[at]];
    if (left.role === 'prefix') forms[at - 1] += signOf(left);
    else if (right.role) forms[at] = signOf(right) + forms[at];
    else forms[at - 1] += ` ${signOf(right)}`;
  }
  return forms;
}

/** `1:05.3`, from milliseconds. */
export function timeOf(milliseconds: number): string {
  const tenths = Math.round(milliseconds / 100);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}
