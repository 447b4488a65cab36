import { Refusal } from '../support/refusal.ts';
import type { Format } from './read-options.ts';
import type { Reading } from './reader.ts';
import { looksLikeAntConc } from './readers/antconc.ts';
import { looksLikeConllu } from './readers/conllu.ts';
import { looksLikeDx1 } from './readers/dx1.ts';
import { looksLikeElanExport } from './readers/elan-export-row.ts';
import { looksLikeKey } from './readers/key-words.ts';
import * as signs from './readers/signs.ts';
import { looksLikeToolbox } from './readers/toolbox-markers.ts';
import { listLayout } from './readers/word-list.ts';
import { roleOf } from './tables/headings.ts';
import { dialectOf } from './tables/separator.ts';

const SAVE_AS_TEXT = 'Save its text as a plain text file, or set the format to text to read all of it.';

const ROOTS: [RegExp, Format][] = [
  [/<ANNOTATION_DOCUMENT/, 'eaf'],
  [/<interlinear-text/, 'flextext'],
  [/<lift[\s>]/, 'lift'],
  [/<(?:\w+:)?(?:TEI(?:\.2)?|teiCorpus(?:\.2)?)[\s>]/, 'tei'],
  [/<(?:!doctype\s+)?html[\s>]|<head[\s>][^]*<body[\s>]|^<body[\s>]/i, 'html'],
];

const HTML_FRAGMENT = /^<(p|div|h[1-6]|article|section|main|ul|ol|table)[\s>][^]*<\/\1>/i;

/** The formats that their lines show beyond doubt, in the order in which they are tried. */
const MARKED: [(lines: string[], name: string) => boolean, Format][] = [
  [signs.looksLikeTextGrid, 'textgrid'],
  [signs.looksLikeChat, 'chat'],
  [signs.looksLikeSubtitles, 'subtitles'],
  [signs.looksLikeUsfm, 'usfm'],
  [looksLikeToolbox, 'toolbox'],
  [looksLikeConllu, 'conllu'],
  [signs.looksLikeVertical, 'vertical'],
  [signs.looksLikeHunspell, 'hunspell'],
  [looksLikeAntConc, 'antconc'],
  [looksLikeElanExport, 'elan-export'],
  [(lines, name) => looksLikeDx1(lines) || /\.dx1(?:\.gz)?$/i.test(name), 'dx1'],
];

function markupFormat(name: string, lines: string[]): Format | undefined {
  const start = lines.join('\n').trimStart().slice(0, 20_000);
  if (/^(?:\{\s*"[^"]*"\s*:|\[\s*(?:\{\s*"|"[^"]*"\s*,))/.test(start)) {
    const advice = start.includes('cldf.clld.org')
      ? 'For a CLDF dataset, choose the folder that holds it.'
      : SAVE_AS_TEXT;
    throw new Refusal(`${name} is JSON. ${advice}`);
  }
  if (/\.x?html?(?:\.gz)?$/i.test(name) && start.includes('<')) return 'html';
  if (!start.startsWith('<')) return undefined;
  const format = ROOTS.find(([root]) => root.test(start))?.[1];
  if (!format && !signs.looksLikeVertical(lines) && HTML_FRAGMENT.test(start)) return 'html';
  if (format || !/^<\?xml|^<[^>]*xmlns/.test(start) || signs.looksLikeVertical(lines)) return format;
  throw new Refusal(`${name} is XML, but not TEI, LIFT, or from ELAN or FLEx. ${SAVE_AS_TEXT}`);
}

const charactersIn = (lines: string[]) => lines.reduce((sum, { length }) => sum + length, 0);

/** Whether most of the characters are in long lines with spaces, however many short titles there are. */
function isMostlyProse(held: string[]): boolean {
  const prose = held.filter((line) => line.length > 60 && line.includes(' ') && !line.startsWith('#'));
  return prose.length > 0 && 2 * charactersIn(prose) > charactersIn(held);
}

/** Judges by lines from all through what was held back. The file's name only settles what they leave open. */
export function detectFormat(file: Pick<Reading, 'name' | 'sample' | 'held'>): Format {
  const { name, sample, held } = file;
  const lines = sample.filter((line) => line.trim());
  const marked = markupFormat(name, lines) ?? MARKED.find(([looksSo]) => looksSo(lines, name))?.[1];
  if (marked) return marked;
  if (looksLikeKey(sample, lines)) return 'key';

  const isNamedTable = /\.[ct]sv(?:\.gz)?$/i.test(name);
  const { layout, share: fitting } = listLayout(lines);
  const share = isMostlyProse(held) ? 0 : fitting;
  const isCounted = layout !== 'bare' && share >= 0.6;
  if (isCounted && !lines.some((line) => line.includes('\t'))) return 'list';
  const separator = dialectOf(file, isNamedTable)?.separator;
  if (separator && (!isCounted || separator === '\t')) return 'table';
  if (isCounted) return 'list';
  if (isNamedTable && roleOf(lines[0]?.replaceAll('"', '') ?? '') === 'word') return 'table';
  if (share >= 0.8 && lines.length > 1) return isNamedTable || /^".*"$/.test(lines[1]) ? 'table' : 'list';
  return 'text';
}
