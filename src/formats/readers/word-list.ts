import { isNumeric, notCounts, parseCount } from '../counts.ts';
import type { LineReader, Reading } from '../reader.ts';
import { roleOf } from '../tables/headings.ts';

const COUNT_FIRST = /^(\d{1,3}(?:[ \u00a0\u202f]\d{3})+|\d(?:[\d.,'’]*\d)?(?:[eE]\+\d+)?)[.)]?\s+(\S.*)$/;
const COUNT_LAST = /^(.*?\S)\s+(\d{1,3}(?:[ \u00a0\u202f]\d{3})+|-?\d[\d.,'’]*(?:[eE]\+\d+)?)$/;
/** The commonest line of all, which is worth a short cut. */
const PLAIN_COUNT_FIRST = /^\d{1,15} [^\s\d]+$/;
const COMMENT = /^#+(?:\s|$)|^#\S*\s+\D/;
const WORD_HEADING = /^(?:words|word|wordforms?|types?|forms?|tokens?)$/i;
const LONGEST_ENTRY = 1000;
const [SPACE, ZERO] = [0x20, 0x30];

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
  const [first, last, bare] = (['count-first', 'count-last', 'bare'] as const).map((layout) => {
    const fitting = lines.map((line) => fits(line, layout));
    return { layout, fitting, count: fitting.filter(Boolean).length };
  });
  const counted = last.count > first.count ? last : first;
  // Some words may lack their counts, but a number in a few entries of a bare list is no count.
  const isCounted = counted.count >= bare.count || counted.count > Math.max(1, bare.count / 10);
  const fitting = bare.fitting.map((isBare, at) =>
    isCounted ? counted.fitting[at] || (isBare && !/[,;|]/.test(lines[at])) : isBare,
  );
  const count = fitting.filter(Boolean).length;
  const titles = Math.min(Math.max(fitting.indexOf(true), 0), 5, isCounted ? count - 1 : count / 5);
  return { layout: isCounted ? counted.layout : 'bare', share: count && count / (lines.length - titles) };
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

/** Whether to use the numbers of a list. Where that is in doubt, it says so and offers the choice. */
function areCounts(entries: [word: string, count: string][], layout: Layout, reading: Reading): boolean {
  const { sample, options, collector, choices } = reading;
  const column = layout === 'count-first' ? '1' : '2';
  const counts = entries.flatMap(([, count]) => parseCount(count) ?? []);
  const areWhole = counts.length >= entries.length / 2;
  const objection = areWhole ? notCounts(counts) : 'are not whole';
  const areFew = entries.length < entriesOf(sample).length / 2;
  const isUsed = options.countColumn ? options.countColumn !== 'none' : !objection;
  if (areWhole && (objection || areFew)) {
    const available = [
      { value: column, label: `Column ${column}`, sample: counts.slice(0, 3).join(', ') },
      { value: 'none', label: 'None', sample: '' },
    ];
    choices.push({ option: 'countColumn', available, chosen: [isUsed ? column : 'none'] });
  }
  if (options.countColumn) return isUsed;
  if (objection) {
    const answers = areWhole ? [{ label: 'Use them as counts', options: { countColumn: column } }] : [];
    collector.ask(`the numbers ${objection}, so the words were read without counts.`, answers);
  } else if (areFew) {
    collector.ask('fewer than half of the entries have a number, and those were taken for counts.', [
      { label: 'Ignore the numbers', options: { countColumn: 'none' } },
    ]);
  }
  return isUsed;
}

/** A word a line, bare or with its count on either side. */
export function wordListReader(reading: Reading): LineReader {
  const { sample, collector } = reading;
  const { layout } = listLayout(sample);
  if (layout === 'bare') return bareReader(reading);

  const entries = entriesOf(sample)
    .map((line) => parse(line, layout))
    .filter((entry) => entry !== undefined);
  const uncounted = !areCounts(entries, layout, reading);
  // A colon after every word is a separator. After some, it marks a long vowel.
  const hasColons = layout === 'count-last' && entries.every(([word]) => word.endsWith(':'));
  const isLowerCase = entries.filter(([word]) => /^\p{Lu}/u.test(word)).length < entries.length / 4;
  const isTitle = (line: string, number: number) =>
    /\s/.test(line) || (number <= 5 && (roleOf(line) === 'word' || (isLowerCase && /^\p{Lu}/u.test(line))));
  let started = false;
  return {
    line(text, number) {
      if (started && !uncounted && layout === 'count-first' && PLAIN_COUNT_FIRST.test(text)) {
        let count = 0;
        let space = 0;
        for (; text.charCodeAt(space) !== SPACE; space++)
          count = 10 * count + (text.charCodeAt(space) - ZERO);
        return collector.entry(text.slice(space + 1), count, number);
      }
      const line = text.trim();
      if (!line) return;
      const entry = /^#\s+\D/.test(line) ? undefined : parse(line, layout);
      if (!entry) {
        if (line.length > LONGEST_ENTRY) return collector.setAside('too-long', line, number);
        if (isNumeric(line)) return collector.setAside('no-word', line, number);
        if (COMMENT.test(line) || (!started && isTitle(line, number)))
          return collector.setAside('heading', line, number);
        return uncounted ? collector.entry(line, undefined, number) : collector.uncounted(line, number);
      }
      started = true;
      const count = uncounted ? undefined : parseCount(entry[1]);
      // Morfessor's cuts may begin only far down its list.
      const word = (hasColons ? entry[0].replace(/:$/, '') : entry[0]).replaceAll(' + ', '');
      if (count === undefined && !uncounted) collector.setAside('no-count', line, number);
      else collector.entry(word, count, number);
    },
  };
}
