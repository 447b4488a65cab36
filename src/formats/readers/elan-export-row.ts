import { millisecondsIn } from '../times.ts';

interface ExportedRow {
  id: string;
  participant?: string;
  time: [start: number, end: number];
  value: string;
  /** A clock time or a duration shows that the numbers are times. */
  isSure: boolean;
}

const timeIn = (cell: string) => (/^\d+$/.test(cell) ? Number(cell) : millisecondsIn(cell));

/** A tier, perhaps a participant, then the beginning, end and duration in one or more notations, and the text. */
export function exportedRow(line: string): ExportedRow | undefined {
  const cells = line.split('\t', 20);
  const times = cells.map(timeIn);
  const first = times.findIndex((time) => time !== undefined);
  const last = Math.min(cells.length - 1, times.concat(undefined).indexOf(undefined, first));
  if (first < 1 || first > 2 || last - first < 2) return undefined;
  const start = times[first] ?? 0;
  const end = times.slice(first + 1, last).find((time) => time !== start) ?? start;
  if (end < start) return undefined;
  return {
    id: cells[0],
    participant: first === 2 ? cells[1] || undefined : undefined,
    time: [start, end],
    value: cells[last].trim(),
    isSure: cells[first].includes(':') || (end > start && times.slice(first + 2, last).includes(end - start)),
  };
}

/** A few tiers stand in the first column, where a word list with two numbers has a new word on each line. */
export function looksLikeElanExport(lines: string[]): boolean {
  const rows = lines.flatMap((line) => (line.includes('\t') && exportedRow(line)) || []);
  const tiers = new Set(rows.map(({ id }) => id)).size;
  const hasTimes = rows.some(({ time: [start, end] }) => end - start >= 100);
  return (
    rows.length > 0.8 * lines.length &&
    (tiers <= rows.length * 0.6 || rows.every(({ isSure }) => isSure)) &&
    hasTimes &&
    rows.some(({ value }) => /\p{L}/u.test(value))
  );
}
