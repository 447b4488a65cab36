import type { SourceMorph } from '../../../corpus/annotation.ts';
import type { PassageRow, Token } from '../../../engine/queries/text.ts';

export interface Column {
  /** A word with the punctuation that touches it, or something that is no word, such as a number. */
  text: string;
  token?: Token;
}

export function columnsOf(parts: PassageRow['parts']): Column[] {
  const columns: Column[] = [];
  let open: Column | undefined;
  for (const part of parts.flatMap<Token | string>((each) =>
    typeof each === 'string' ? each.split(/(\s+)/) : each,
  )) {
    const [text, token] = typeof part === 'string' ? [part] : [part.text, part];
    if (text === '') continue;
    if (text.trim() === '') open = undefined;
    else if (open && !(open.token && token))
      Object.assign(open, { text: open.text + text }, token && { token });
    else columns.push((open = { text, token }));
  }
  return columns;
}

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
