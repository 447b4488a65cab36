import { append } from '../../support/collections.ts';
import type { Paradigm } from '../model.ts';
import { headOf } from './forms.ts';
import type { Row } from './rows.ts';

const EXAMPLES = 3;

/** What is left of two spellings of a stem without their common beginning and ending. A doubling is t and tt. */
function difference(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [x, y] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  return x + y === a[start - 1] ? [a[start - 1] + x, a[start - 1] + y] : [x, y];
}

/** Every way in which a form's stem differs from its row's, commonest first. `turn` undoes the mirroring of prefixes. */
export function alternationsIn(
  rows: readonly Row[],
  turn: (text: string) => string,
): NonNullable<Paradigm['alternations']> {
  const byLetters = new Map<string, string[][]>();
  for (const row of rows) {
    const head = headOf(row);
    for (const stem of new Set(row.forms.map((form) => form.stem))) {
      if (stem === head) continue;
      const [x, y] = difference(head, stem).map(turn);
      append(byLetters, x < y ? `${x}\n${y}` : `${y}\n${x}`, (x < y ? [head, stem] : [stem, head]).map(turn));
    }
  }
  return [...byLetters]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([letters, pairs]) => ({ endings: letters.split('\n'), examples: pairs.slice(0, EXAMPLES) }));
}
