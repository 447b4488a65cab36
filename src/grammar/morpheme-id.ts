import type { Role } from './role.ts';

const escaped = (form: string) =>
  form.replace(/[\s,%]|^-|-$/g, (sign) => (sign === '-' ? '%2D' : encodeURIComponent(sign)));

/** `qa-`, `ev` or `-lar`. Signs that would break a line of labels, or pass for these hyphens, are percent-encoded. */
export const morphemeId = (form: string, role: Role): string =>
  `${role === 'suffix' ? '-' : ''}${escaped(form)}${role === 'prefix' ? '-' : ''}`;

export function parseMorphemeId(id: string): { form: string; role: Role } {
  const role = id.startsWith('-') ? 'suffix' : id.endsWith('-') ? 'prefix' : 'stem';
  const body = id.replace(/^-|-$/g, '');
  try {
    return { form: decodeURIComponent(body), role };
  } catch {
    return { form: body, role };
  }
}
