import { element } from '../markup.ts';
import { htmlRuns, latexRuns, plainRuns, type Run } from './runs.ts';

/** The first cell of each row is its heading. */
export interface PaperTable {
  caption: Run[];
  head: Run[][];
  rows: Run[][][];
}

/** A `table` that needs the package booktabs. */
export function latexTable({ caption, head, rows }: PaperTable): string[] {
  const row = (cells: Run[][]) => `    ${cells.map(latexRuns).join(' & ')} \\\\`;
  return [
    '% Needs \\usepackage{booktabs}',
    '\\begin{table}[htbp]',
    '  \\centering',
    `  \\caption{${latexRuns(caption)}}`,
    `  \\begin{tabular}{${'l'.repeat(head.length)}}`,
    ...['    \\toprule', row(head), '    \\midrule', ...rows.map(row), '    \\bottomrule'],
    '  \\end{tabular}',
    '\\end{table}',
  ];
}

const RULE = '1px solid';

/** Its styles are on its cells, since a word processor takes no others from the clipboard. */
export function htmlTable({ caption, head, rows }: PaperTable): string {
  const cell = (runs: Run[], rules: string, scope?: string) =>
    element(
      scope ? 'th' : 'td',
      { scope, style: `padding:2pt 6pt;text-align:left;font-weight:normal;${rules}` },
      htmlRuns(runs),
    );
  const heading = head.map((runs) => cell(runs, `border-top:${RULE};border-bottom:${RULE}`, 'col'));
  const body = rows.map((cells, row) =>
    cells.map((runs, at) =>
      cell(runs, row === rows.length - 1 ? `border-bottom:${RULE}` : '', at === 0 ? 'row' : undefined),
    ),
  );
  const lines = [heading, ...body].map((cells) => element('tr', {}, cells.join('')));
  return (
    element('p', {}, htmlRuns(caption)) +
    element('table', { style: 'border-collapse:collapse' }, lines.join('\n'))
  );
}

/** With tabs between the cells. */
export const plainTable = ({ head, rows }: PaperTable): string =>
  [head, ...rows].map((cells) => cells.map(plainRuns).join('\t')).join('\n');
