import { element } from '../markup.ts';
import { htmlRuns, latexRuns, plainRuns, type Run } from './runs.ts';

/** The first cell of each row is its heading. */
export interface PaperTable {
  caption: Run[];
  head: Run[][];
  rows: Run[][][];
}

/** The line of a paper holds about this many letters, and the space between two columns is as wide as this many. */
const [LINE_WIDTH, COLUMN_GAP] = [76, 2.5];

/** The columns in groups that each fit across a page beside the rows' headings. */
function columnGroups({ head, rows }: PaperTable): number[][] {
  const widths = head.map(
    (_, at) => Math.max(...[head, ...rows].map((cells) => plainRuns(cells[at]).length)) + COLUMN_GAP,
  );
  const groups = [[0]];
  for (let at = 1; at < head.length; at++) {
    const last = groups[groups.length - 1];
    const width = last.reduce((sum, column) => sum + widths[column], widths[at]);
    if (last.length > 1 && width > LINE_WIDTH) groups.push([0, at]);
    else last.push(at);
  }
  return groups;
}

/** A `table` that needs the package booktabs. Columns that would run off the page go on in further tables. */
export function latexTable(table: PaperTable): string[] {
  const { caption, head, rows } = table;
  const groups = columnGroups(table);
  const tables = groups.flatMap((columns, nth) => {
    const row = (cells: Run[][]) => `    ${columns.map((at) => latexRuns(cells[at])).join(' & ')} \\\\`;
    const part = groups.length > 1 ? ` Part ${nth + 1} of ${groups.length}.` : '';
    return [
      '\\begin{table}[htbp]',
      '  \\centering',
      `  \\caption{${latexRuns(caption)}${part}}`,
      `  \\begin{tabular}{${'l'.repeat(columns.length)}}`,
      ...['    \\toprule', row(head), '    \\midrule', ...rows.map(row), '    \\bottomrule'],
      '  \\end{tabular}',
      '\\end{table}',
    ];
  });
  return ['% Needs \\usepackage{booktabs}', ...tables];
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
