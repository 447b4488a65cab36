const START = 150;
const RUNS = 30;
const RUN = 10;
export const LINE_LENGTH = 2000;

/** At most about `count` items, evenly spaced. */
export function spread<T>(items: readonly T[], count: number): T[] {
  const stride = Math.ceil(items.length / count);
  return Array.from({ length: Math.ceil(items.length / stride) || 0 }, (_, at) => items[at * stride]);
}

/** The first items, where titles and headings are, and short runs from all through the rest, to its very end. */
export function startAndRuns<T>(items: readonly T[]): T[] {
  const rest = items.length - START;
  if (rest <= RUNS * RUN) return [...items];
  const ends = Array.from({ length: RUNS }, (_, run) => START + Math.floor(((run + 1) * rest) / RUNS));
  return [...items.slice(0, START), ...ends.flatMap((end) => items.slice(end - RUN, end))];
}

export const sampleOf = (lines: readonly string[]): string[] =>
  startAndRuns(lines).map((line) => line.slice(0, LINE_LENGTH));

export const mostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length > items.length / 2;
