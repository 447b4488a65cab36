import { Refusal } from '../support/refusal.ts';
import type { Format } from './read-options.ts';
import { antConcReader, looksLikeAntConc } from './readers/antconc.ts';
import { conlluReader, looksLikeConllu } from './readers/conllu.ts';
import { dx1Reader, looksLikeDx1 } from './readers/dx1.ts';
import { looksLikeElanExport } from './readers/elan-export-row.ts';
import { keyWordsReader, looksLikeKey } from './readers/key-words.ts';
import type { ReaderFactory } from './reader.ts';
import { runningTextReader } from './readers/running-text.ts';
import { looksLikeToolbox } from './readers/toolbox-markers.ts';
import { listLayout, wordListReader } from './readers/word-list.ts';
import { separatorOf } from './tables/separator.ts';

/** Readers that need a library are loaded when they are used. */
export const READERS: Record<Format, () => ReaderFactory | Promise<ReaderFactory>> = {
  text: () => runningTextReader,
  list: () => wordListReader,
  antconc: () => antConcReader,
  dx1: () => dx1Reader,
  conllu: () => conlluReader,
  toolbox: async () => (await import('./readers/toolbox.ts')).toolboxReader,
  'elan-export': async () => (await import('./readers/elan-export.ts')).elanExportReader,
  key: () => keyWordsReader,
  table: async () => (await import('./tables/delimited.ts')).delimitedReader,
  flextext: async () => (await import('./readers/flextext.ts')).flextextReader,
  eaf: async () => (await import('./readers/elan.ts')).elanReader,
};

const SAVE_AS_TEXT = 'Save its text as a plain text file, or set the format to text to read all of it.';

function markupFormat(name: string, start: string): Format | undefined {
  if (/^(?:\{\s*"[^"]*"\s*:|\[\s*(?:\{\s*"|"[^"]*"\s*,))/.test(start))
    throw new Refusal(`${name} is JSON. ${SAVE_AS_TEXT}`);
  if (!start.startsWith('<')) return undefined;
  if (start.includes('<ANNOTATION_DOCUMENT')) return 'eaf';
  if (start.includes('<interlinear-text')) return 'flextext';
  if (/<(?:!doctype )?html/i.test(start)) throw new Refusal(`${name} is a web page. ${SAVE_AS_TEXT}`);
  if (/^<\?xml|^<[^>]*xmlns/.test(start))
    throw new Refusal(`${name} is XML, but not from ELAN or FLEx. ${SAVE_AS_TEXT}`);
  return undefined;
}

/** Judges by the first lines. The file's name only settles what they leave open. */
export function detectFormat(name: string, head: string[]): Format {
  const lines = head.filter((line) => line.trim());
  const markup = markupFormat(name, lines.join('\n').trimStart().slice(0, 5000));
  if (markup) return markup;
  if (looksLikeToolbox(lines)) return 'toolbox';
  if (looksLikeConllu(lines)) return 'conllu';
  if (looksLikeElanExport(lines)) return 'elan-export';
  if (looksLikeAntConc(lines)) return 'antconc';
  if (looksLikeDx1(lines) || /\.dx1(?:\.gz)?$/i.test(name)) return 'dx1';
  if (looksLikeKey(head, lines)) return 'key';

  const isNamedTable = /\.[ct]sv(?:\.gz)?$/i.test(name);
  const { layout, share } = listLayout(lines);
  const isCounted = layout !== 'bare' && share >= 0.6;
  if (isCounted && !lines.some((line) => line.includes('\t'))) return 'list';
  const separator = separatorOf(lines, isNamedTable);
  if (separator && (!isCounted || separator === '\t')) return 'table';
  if (isCounted) return 'list';
  if (share >= 0.8 && lines.length > 1) return isNamedTable || /^".*"$/.test(lines[1]) ? 'table' : 'list';
  return 'text';
}
