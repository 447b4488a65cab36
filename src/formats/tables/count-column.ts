import { isNumeric, notCounts, parseCount, patternOf } from '../counts.ts';
import { mostly } from '../sample.ts';
import { type Column, type Doubt, hasLetters, labelOf, numberOf } from './column.ts';

/** Those after this many are not looked at. */
const MOST_CANDIDATES = 12;

const use = (column: Column) => ({
  label: `Use ${labelOf(column)} as counts`,
  options: { countColumn: numberOf(column) },
});
const IGNORE = { label: 'Ignore the numbers', options: { countColumn: 'none' } };

/**
 * The column of counts, if there is evidence for one: its heading, its being the only thing beside the words, or
 * numbers that behave as frequencies do. Adds a doubt wherever another reading is plausible.
 */
export function countColumn(
  columns: Column[],
  word: Column,
  rows: string[][],
  doubts: Doubt[],
): Column | undefined {
  const others = columns.filter((column) => column !== word);
  // Under a heading of counts, a dash or "n/a" is only a missing count.
  const whole = others.filter(({ cells, role }) =>
    mostly(role === 'count' ? cells.filter(isNumeric) : cells, (cell) => parseCount(cell) !== undefined),
  );
  // Lists often begin with punctuation, out of order.
  const wordRows = rows.filter((row) => hasLetters(row[word.index] ?? ''));
  const at = (row: string[], { index }: Column) => parseCount(row[index] ?? '');
  const numbersOf = (column: Column) => wordRows.flatMap((row) => at(row, column) ?? []);

  const [headed, ...rivals] = whole.filter(({ role }) => role === 'count');
  if (rivals.length > 0)
    doubts.push({
      text: `several columns hold counts, and ${labelOf(headed)} was used.`,
      answers: rivals.slice(0, 3).map(use),
    });
  if (headed) return headed;
  const relative = others.find(({ role, cells }) => role === 'count' && cells.some(isNumeric));

  const numeric = whole.slice(0, MOST_CANDIDATES);
  const isDuration = (column: Column) =>
    numeric.some((start, place) => {
      const end = numeric[place + 1];
      const isDifference = (row: string[]) =>
        at(row, column) === Number(at(row, end)) - Number(at(row, start));
      return end && end.index < column.index && wordRows.every(isDifference);
    });
  // "Tokens" heads words in one table and their counts in another.
  const unknown = numeric.filter((column) => (!column.role || column.role === 'word') && !isDuration(column));
  const [falling, skewed] = ['falling', 'skewed'].map((pattern) =>
    unknown.filter((column) => patternOf(numbersOf(column)) === pattern),
  );
  const [evident, ...alike] = [...falling, ...skewed];
  if (evident) {
    if (evident.heading || alike.length > 0 || (falling.length === 0 && others.length > 1)) {
      const text = `the numbers in ${labelOf(evident)} behave as frequencies do, and were taken for counts.`;
      doubts.push({ text, answers: [...alike.slice(0, 3).map(use), IGNORE] });
    }
    return evident;
  }
  if (relative)
    doubts.push({
      text: `the numbers in ${labelOf(relative)} are not whole, so the words were read without counts.`,
      answers: [],
    });
  if (unknown.length === 0) return undefined;

  const isRising = (column: Column) => patternOf(numbersOf(column)) === 'rising';
  const plausible = unknown.filter((column) => !isRising(column));
  const [first = unknown[0]] = plausible;
  const beside = others.filter((column) => column !== first && column.cells.length > rows.length / 2);
  const numbers = numbersOf(first);
  const objection = notCounts(numbers);
  // A rank or an id before the word is usual in a frequency list.
  const isNumbered =
    beside.length === 1 &&
    beside[0].index === 0 &&
    word.index === 1 &&
    isRising(beside[0]) &&
    !isRising(first);
  const isAlone = !first.heading && (beside.length === 0 || isNumbered);
  if (isAlone && !objection) {
    const hasRareWords = numbers.filter((number) => number <= 2).length >= numbers.length / 4;
    if (isNumbered || (numbers.length >= 20 && !hasRareWords))
      doubts.push({
        text: `the numbers in ${labelOf(first)} were taken for counts, though nothing but their place shows that they are.`,
        answers: [IGNORE],
      });
    return first;
  }
  const offered = isAlone ? [first] : plausible.slice(0, 3);
  const cause = isAlone
    ? `the numbers ${objection}`
    : `nothing shows that ${offered.map(labelOf).join(' or ')} holds counts`;
  if (offered.length > 0)
    doubts.push({ text: `${cause}, so each row was counted once.`, answers: offered.map(use) });
  return undefined;
}
