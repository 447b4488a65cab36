import { type Axis, gridOf } from './axes.ts';
import type { Measures } from './measure.ts';

const rounded = (value: number) => String(Number(value.toFixed(4)));
const hyphenated = (name: string) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** These are the same in every cell. */
const CONSTANT = ['words', 'unpredicted', 'draws'];

function columnsOf({ scores, paradigms, coverage, cutsPerWord }: Measures): [string, number][] {
  const outline = Object.entries({ paradigms, coverage, cutsPerWord });
  if (!scores) return outline;
  const { precision, recall, f1, figures } = scores;
  const further = Object.entries(figures)
    .filter(([name]) => !CONSTANT.includes(name))
    .map(([name, value]): [string, number] => [name === 'coverage' ? 'keyCoverage' : name, value]);
  return [...Object.entries({ precision, recall, f1 }), ...outline, ...further];
}

/** A sweep as TSV, with a heading and a line for each cell that has been measured. */
export function sweepLines(axes: readonly Axis[], cells: readonly (Measures | null | undefined)[]): string[] {
  const first = cells.find((measures) => measures);
  const headings = first ? columnsOf(first).map(([name]) => hyphenated(name)) : [];
  const rows = gridOf(axes).flatMap((settings, cell) => {
    const measures = cells[cell];
    return measures
      ? [[...Object.values(settings), ...columnsOf(measures).map(([, value]) => rounded(value))]]
      : [];
  });
  return [[...axes.map(({ name }) => name), ...headings], ...rows].map((row) => row.join('\t'));
}
