import type { Role } from './role.ts';

/** Few forms have any, and this test is quicker than finding nothing to replace. */
const SIGN = /[\s,%#-]/;

const escaped = (form: string) =>
  !SIGN.test(form)
    ? form
    : form.replace(/[\s,%]|#(?=\d+$)|^-|-$/g, (sign) => (sign === '-' ? '%2D' : encodeURIComponent(sign)));

/**
 * `qa-`, `ev` or `-lar`, and for a second morpheme of one form `in#2-`. Signs that would break a line of labels, or
 * pass for these, are percent-encoded.
 */
export const morphemeId = (form: string, role: Role, homonym?: number): string =>
  `${role === 'suffix' ? '-' : ''}${escaped(form)}${homonym ? `#${homonym}` : ''}${role === 'prefix' ? '-' : ''}`;

export function parseMorphemeId(id: string): { form: string; role: Role; homonym?: number } {
  const role = id.startsWith('-') ? 'suffix' : id.endsWith('-') ? 'prefix' : 'stem';
  const [body, number] = id.replace(/^-|-$/g, '').split(/#(?=\d+$)/);
  const rest = { role, ...(number && { homonym: Number(number) }) } as const;
  try {
    return { form: decodeURIComponent(body), ...rest };
  } catch {
    return { form: body, ...rest };
  }
}
