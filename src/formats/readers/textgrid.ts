import { Refusal } from '../../support/refusal.ts';
import type { LineReader, Reading } from '../reader.ts';
import { mostly } from '../sample.ts';
import { closingQuote } from '../tables/records.ts';
import { limitTiers, readTiers } from '../tiers/read-tiers.ts';
import type { Tier } from '../tiers/tier.ts';
import type { Utterance } from '../tiers/utterances.ts';

/** Praat reads only the strings, the free-standing numbers and the flags. The long form's labels are comments to it. */
const ITEM = /"|(?<=^|[\s=])(?:(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)(?=\s|$)|<(exists|absent)>|!.*)/g;
/** What forced aligners write for silence and noise. */
const SILENCE = /^(?:sil|sp|spn|SIL|#|_+)$/;
/** Praat's way of typing a phonetic symbol, such as `\ng` for ŋ. */
const TRIGRAPH = /\\\S\S/;
const LONGEST_LINE = 30;

type Item = [value: string | number, line: number];

/** Words that follow each other without a pause make one line. */
function joined(utterances: Utterance[]): Utterance[] {
  if (!mostly(utterances, ({ text }) => !text.includes(' '))) return utterances;
  const lines: Utterance[] = [];
  const lastOf = new Map<string | undefined, Utterance>();
  for (const utterance of utterances) {
    const { speaker, time } = utterance.about;
    const last = lastOf.get(speaker);
    if (time && last?.about.time?.[1] === time[0] && last.text.split(' ').length < LONGEST_LINE) {
      last.text += ` ${utterance.text}`;
      last.about.time = [last.about.time[0], time[1]];
    } else lastOf.set(speaker, lines[lines.push(utterance) - 1]);
  }
  return lines;
}

function tiersOf(items: Item[], { name, collector }: Reading): Tier[] {
  let at = items.findIndex(([value]) => value === 'TextGrid') + 1;
  function next(type: 'string' | 'number'): Item {
    const item = items[at++];
    if (typeof item?.[0] === type) return item;
    const where = item ? `at line ${item[1]}` : 'at its end';
    throw new Refusal(
      `${name} is not a whole TextGrid: a ${type === 'string' ? 'text' : type} is missing ${where}.`,
    );
  }
  const number = () => Number(next('number')[0]);
  const span = (): [number, number] => [Math.round(1000 * number()), Math.round(1000 * number())];

  span();
  const count = next('string')[0] === 'exists' ? number() : 0;
  limitTiers(name, count);
  const tiers: Tier[] = [];
  while (tiers.length < count) {
    const isPoints = next('string')[0] === 'TextTier';
    const written = String(next('string')[0]).trim();
    const isTaken = written === '' || tiers.some(({ id }) => id === written);
    const id = isTaken ? `${written} ${tiers.length + 1}`.trim() : written;
    const tier: Tier = { id, type: isPoints ? 'events' : '', annotations: [] };
    span();
    for (let left = number(); left > 0; left--) {
      const point = isPoints ? Math.round(1000 * number()) : 0;
      const time: [number, number] = isPoints ? [point, point] : span();
      const [text, line] = next('string');
      const value = String(text).replace(/\s+/g, ' ').trim();
      if (SILENCE.test(value)) collector.setAside('code', value, line);
      else if (value) tier.annotations.push({ value, line, time });
    }
    tiers.push(tier);
  }
  if (at < items.length)
    collector.warn(`there is more after its last tier, from line ${items[at][1]}, and that was not read.`);
  return tiers;
}

/** Praat TextGrids, in the long and the short form. */
export function textGridReader(reading: Reading): LineReader {
  const items: Item[] = [];
  /** A string may run over several lines. */
  let open: [text: string, line: number] | undefined;
  let trigraph: string | undefined;
  const pattern = new RegExp(ITEM);

  /** Returns the place after the string, or after the line if it goes on. */
  function readString(string: NonNullable<typeof open>, text: string, from: number): number {
    const close = closingQuote(text, from);
    string[0] += close < 0 ? `${text.slice(from)} ` : text.slice(from, close);
    open = close < 0 ? string : undefined;
    if (close < 0) return text.length;
    items.push([string[0].replaceAll('""', '"'), string[1]]);
    trigraph ??= TRIGRAPH.exec(string[0])?.[0];
    return close + 1;
  }

  return {
    line(text, number) {
      pattern.lastIndex = open ? readString(open, text, 0) : 0;
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        const [whole, digits, flag] = match;
        if (whole === '"') pattern.lastIndex = readString(['', number], text, pattern.lastIndex);
        else if (digits ?? flag) items.push([flag ?? Number(digits), number]);
      }
    },
    end() {
      readTiers(tiersOf(items, reading), reading, { joined });
      if (!trigraph) return;
      reading.collector.warn(
        `it has Praat's backslash trigraphs, such as ${trigraph}, which split words. In Praat, choose Modify, Convert to Unicode, and save it again.`,
      );
    },
  };
}
