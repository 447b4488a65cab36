import type { SourceMorph } from '../../corpus/annotation.ts';

export type MorphKind = Pick<SourceMorph, 'role' | 'type'>;

/** The morph types of FLEx, other than the three roles. */
const FLEX_TYPES =
  /^(?:particle|(?:in|simul|supra|circum)fix|(?:en|pro)?clitic|bound (?:root|stem)|(?:in|pre|suf)fixing interfix|(?:discontiguous )?phrase)$/;

/** Undefined for a morph whose role is not known. */
export const morphType = ({ role, type }: MorphKind): string | undefined =>
  type && FLEX_TYPES.test(type) ? type : role;

/** A form or a gloss with the signs of its kind of morph: `un-`, `-s`, `=ne`, `-um-`. */
export function withSigns(text: string, { role, type = '' }: MorphKind): string {
  const sign = type.includes('clitic') ? '=' : '-';
  if (role === 'prefix') return text + sign;
  if (role === 'suffix') return sign + text;
  return type.startsWith('infix') ? sign + text + sign : text;
}

/** A hyphen of the word itself at a morph's edge is written as U+2010, so that it is not taken for a sign. */
export const signedForm = (form: string, kind: MorphKind): string =>
  withSigns(form.replace(/^-|-$/g, '\u2010'), kind);
