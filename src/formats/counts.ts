const DIGITS = /^\d{1,15}$/;
/** Thousands marks: 1,234 1.234 1'234 1 234, and the Indian 1,23,456. A spreadsheet may add `.00`. */
const GROUPED =
  /^([1-9]\d{0,2}(?:([,.'’\s])\d{3}(?:\2\d{3}){0,3}|(?:,\d\d){1,4},\d{3})|\d{1,15})(?:[.,]00?)?$/;
const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+?\d\d?$/i;

/** A whole number as people and spreadsheets write it. */
export function parseCount(text: string): number | undefined {
  if (DIGITS.test(text)) return Number(text);
  const grouped = GROUPED.exec(text);
  if (grouped) return Number(grouped[1].replace(/\D/g, ''));
  const number = SCIENTIFIC.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isSafeInteger(number) ? number : undefined;
}

export const isNumeric = (text: string): boolean =>
  text.length < 100 && /^[-+]?\d[\d.,'’\s]*(?:e[-+]?\d+)?%?$/i.test(text);

/** What a series of numbers, one for each word, shows about itself. */
export type Pattern = 'falling' | 'skewed' | 'rising' | 'years' | 'none';

/**
 * Frequency lists are sorted downwards, or have many rare words and a few very common ones. Ranks, ids, pages and
 * times rise evenly instead.
 */
export function patternOf(numbers: number[]): Pattern {
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  const [rises, falls] = [steps.filter((step) => step > 0).length, steps.filter((step) => step < 0).length];
  if (numbers.length >= 4 && numbers.every((number) => number >= 1400 && number <= 2100)) return 'years';
  if (falls > 0 && rises <= falls / 10) return 'falling';
  const sorted = numbers.toSorted((a, b) => a - b);
  const [median, highest] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  const isSkewed = median > 0 && highest >= 5 * median;
  if (rises > 1 && falls === 0) return isSkewed ? 'skewed' : median === 1 ? 'none' : 'rising';
  return isSkewed && numbers.length >= 20 ? 'skewed' : 'none';
}

const NOT_COUNTS = {
  rising: 'only rise, as ranks, ids and times do',
  years: 'look like years',
};

/** Whether the numbers beside a list of words are something else than counts. A few may rise by chance. */
export function notCounts(numbers: number[]): string | undefined {
  const pattern = patternOf(numbers);
  return pattern === 'years' || (pattern === 'rising' && numbers.length >= 6)
    ? NOT_COUNTS[pattern]
    : undefined;
}
