import { append, tallyOf } from '../../support/collections.ts';
import type { Variants } from './ending-variants.ts';
import type { Form, Row } from './rows.ts';

const LONGEST_CHANGE = 2;

function commonest(texts: readonly string[]): { text: string; count: number } {
  const [text, count] = [...tallyOf(texts)].reduce(
    (best, each) => (each[1] > best[1] ? each : best),
    ['', 0],
  );
  return { text, count };
}

/** The stem that most of the forms have. */
export const headOf = ({ forms }: Row): string => commonest(forms.map(({ stem }) => stem)).text;

/**
 * The word in each cell of a class's table, attested or predicted. A cell is undefined where the stem takes another
 * variant of the affix, or where the form would be a word that is analysed otherwise.
 */
export function cellsOf(rows: readonly Row[], variants: Variants, isWord: (text: string) => boolean) {
  const byHead = new Map<string, Form[]>();
  /** By a head's last letter and an affix: what that letter becomes. */
  const junctions = new Map<string, string[]>();
  for (const row of rows) {
    const head = headOf(row);
    if (!byHead.has(head)) byHead.set(head, row.forms);
    for (const { stem, affix } of row.forms) {
      if (stem.startsWith(head.slice(0, -1)) && stem.length < head.length + LONGEST_CHANGE)
        append(junctions, head.slice(-1) + affix, stem.slice(head.length - 1));
    }
  }

  /** busc takes e as most stems in c do: busque. */
  function predict(head: string, affix: string): string {
    const seen = junctions.get(head.slice(-1) + affix) ?? [];
    const { text, count } = commonest(seen);
    return (count > 1 && 2 * count > seen.length ? head.slice(0, -1) + text : head) + affix;
  }

  return (head: string, affix: string): string | undefined => {
    const name = variants.nameOf(affix);
    const attested = byHead.get(head)?.filter((form) => variants.nameOf(form.affix) === name) ?? [];
    const own = attested.find((form) => form.affix === affix);
    if (own) return own.stem + affix;
    const model = byHead.get(head)?.find(({ stem }) => stem === head);
    if (attested.length > 0 || !model || variants.suited(model, affix) !== affix) return undefined;
    const form = predict(head, affix);
    return isWord(form) ? undefined : form;
  };
}
