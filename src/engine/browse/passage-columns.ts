import type { PassageRow, Token } from './passage-rows.ts';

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
