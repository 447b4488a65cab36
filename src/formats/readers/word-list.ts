import { areRanks, isNumeric, parseCount } from '../counts.ts';
import type { LineReader, Reading } from '../reader.ts';

const COUNT_FIRST = /^(\d{1,3}(?:[ \u00a0\u202f]\d{3})+|\d(?:[\d.,'’]*\d)?(?:[eE]\+\d+)?)[.)]?\s+(\S.*)$/;
const COUNT_LAST = /^(.*?\S)\s+(\d{1,3}(?:[ \u00a0\u202f]\d{3})+|-?\d[\d.,'’]*(?:[eE]\+\d+)?)$/;
/** The commonest line of all, which is worth a short cut. */
const PLAIN_COUNT_FIRST = /^\d{1,15} [^\s\d]+$/;
const COMMENT = /^#(?:\s|$)/;
const WORD_HEADING = /^(?:words|word|wordforms?|types?|forms?|tokens?)$/i;
const LONGEST_ENTRY = 1000;

type Layout = 'bare' | 'count-first' | 'count-last';

/** Signs of a sentence, or of a table's row, where a word should be. */
const PUNCTUATED = {
  bare: /[^\d.][.,;:!?]$|[，。、！？；।]/,
  'count-first': /^[,;|]./,
  'count-last': /.[,;|]$/,
};

function parse(line: string, layout: Layout): [word: string, count: string] | undefined {
  if (line.length > LONGEST_ENTRY) return undefined;
  const match = (layout === 'count-first' ? COUNT_FIRST : COUNT_LAST).exec(line);
  if (!match) return undefined;
  return layout === 'count-first' ? [match[2], match[1]] : [match[1], match[2]];
}

const entriesOf = (head: string[]) =>
  head.map((line) => line.trim()).filter((line) => line && !COMMENT.test(line));

function fits(line: string, layout: Layout): boolean {
  const word = layout === 'bare' ? line : parse(line, layout)?.[0];
  return word !== undefined && !/\s/.test(word) && !isNumeric(word) && !PUNCTUATED[layout].test(word);
}

/** The layout that most lines fit, and the share that do, not counting a few title lines. */
export function listLayout(head: string[]): { layout: Layout; share: number } {
  const lines = entriesOf(head).filter((line) => !isNumeric(line));
  const layouts = (['count-first', 'count-last', 'bare'] as const).map((layout) => {
    const fitting = lines.map((line) => fits(line, layout));
    const count = fitting.filter(Boolean).length;
    const titles = Math.min(Math.max(fitting.indexOf(true), 0), 5, layout === 'bare' ? count / 5 : count - 1);
    return { layout, count, share: count && count / (lines.length - titles) };
  });
  return layouts.reduce((best, other) => (other.count > best.count ? other : best));
}

function bareReader({ sample: head, collector }: Reading): LineReader {
  // In a lower-case list a capitalised "Word" on top is a heading. In lower case it may well be an entry.
  const [first = '', ...others] = entriesOf(head);
  let isHeading =
    WORD_HEADING.test(first) && /^[A-Z]/.test(first) && others.some((word) => /^\p{Ll}/u.test(word));
  return {
    line(text, number) {
      const line = text.trim();
      if (!line) return;
      if (COMMENT.test(line)) return collector.setAside('heading', line, number);
      if (isHeading) collector.setAside('heading', line, number);
      else collector.entry(line, undefined, number);
      isHeading = false;
    },
  };
}

/** A word a line, bare or with its count on either side. */
export function wordListReader(reading: Reading): LineReader {
  const { sample: head, collector } = reading;
  const { layout } = listLayout(head);
  if (layout === 'bare') return bareReader(reading);

  const entries = entriesOf(head)
    .map((line) => parse(line, layout))
    .filter((entry) => entry !== undefined);
  const counts = entries.map(([, count]) => parseCount(count));
  const isRanked = layout === 'count-first' && counts.length >= 10 && areRanks(counts);
  const isRelative = counts.filter((count) => count === undefined).length > counts.length / 2;
  if (isRanked) collector.warn('the numbers run 1, 2, 3…, so they were taken for ranks and not counts.');
  if (isRelative) collector.warn('the numbers are not whole, so the words were read without counts.');
  const uncounted = isRanked || isRelative;
  // A colon after every word is a separator. After some, it marks a long vowel.
  const hasColons = layout === 'count-last' && entries.every(([word]) => word.endsWith(':'));
  let started = false;
  return {
    line(text, number) {
      if (started && !uncounted && layout === 'count-first' && PLAIN_COUNT_FIRST.test(text)) {
        const space = text.indexOf(' ');
        return collector.entry(text.slice(space + 1), Number(text.slice(0, space)), number);
      }
      const line = text.trim();
      if (!line) return;
      const entry = parse(line, layout);
      if (!entry) {
        const isHeading = !started || COMMENT.test(line);
        const flaw = line.length > LONGEST_ENTRY ? 'too-long' : isNumeric(line) ? 'no-word' : undefined;
        return collector.setAside(flaw ?? (isHeading ? 'heading' : 'no-count'), line, number);
      }
      started = true;
      const count = uncounted ? undefined : parseCount(entry[1]);
      if (count === undefined && !uncounted) collector.setAside('no-count', line, number);
      else collector.entry(hasColons ? entry[0].replace(/:$/, '') : entry[0], count, number);
    },
  };
}
