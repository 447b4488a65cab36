import { DEFAULT_ORTHOGRAPHY, type Orthography } from '../corpus/orthography.ts';
import { normaliseWord } from '../corpus/tokenise.ts';
import { Refusal } from '../support/refusal.ts';

export const FORMATS = {
  text: 'Running text',
  list: 'Word list',
  antconc: 'AntConc word list',
  dx1: 'Linguistica word list',
  table: 'Table',
  conllu: 'CoNLL-U',
  toolbox: 'Toolbox interlinear text',
  flextext: 'FLEx interlinear text',
  eaf: 'ELAN annotations',
  'elan-export': 'ELAN tab-delimited export',
  textgrid: 'Praat TextGrid',
  chat: 'CHAT transcript',
  usfm: 'USFM scripture',
  lift: 'LIFT lexicon',
  hunspell: 'Hunspell word list',
  vertical: 'Vertical text',
  subtitles: 'SRT or WebVTT subtitles',
  html: 'Web page',
  tei: 'TEI document',
  key: 'Answer key',
};

export type Format = keyof typeof FORMATS;

export interface Source {
  /** Names the file in messages, and its document in the corpus. */
  name: string;
  /** A stream, such as a pipe, is read once. */
  content: Blob | AsyncIterable<Uint8Array>;
  /** Found in a folder, not chosen: if it cannot be read, it is skipped with a warning. */
  optional?: boolean;
}

/** Whatever is left out is detected, or takes its default. */
export interface ReadOptions extends Partial<Omit<Orthography, 'rules'>> {
  format?: Format;
  /** A label of the WHATWG Encoding Standard, such as `windows-1251`, or `utf-32`, `cp437` or `cp850`. */
  encoding?: string;
  /** The column of a table that holds the words: its heading, or its number from 1. */
  column?: string;
  /** The column that holds the counts, or `none`. */
  countColumn?: string;
  /** The sheet of a workbook: its name, or its number from 1. */
  sheet?: string;
  /** The Toolbox marker of the text line, such as `tx`. */
  marker?: string;
  /** The ELAN or Praat tiers to read, or the speakers of a CHAT transcript. */
  tiers?: string[];
  /** The FLEx or LIFT writing system to read. */
  writingSystem?: string;
  /** The one language to read from a table that has a column of languages. */
  language?: string;
  /** Leaves a word that is hyphenated at the end of a line in two parts. */
  splitAtLineEnds?: boolean;
  /** Starts a document after each blank line of running text. */
  blankLineDocuments?: boolean;
  /** A regular expression. Each line of running text that it matches starts a document, and names it. */
  documentPattern?: string;
}

function checkedLocale(locale: string): string {
  try {
    return locale && Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0];
  } catch {
    throw new Refusal(`The locale "${locale}" is not a language tag. Use one such as tr, az or lt.`);
  }
}

export function orthographyFrom(options: ReadOptions): Orthography {
  const orthography = {
    ...DEFAULT_ORTHOGRAPHY,
    wordChars: options.wordChars ?? '',
    splitChars: options.splitChars ?? '',
    keepCase: options.keepCase ?? false,
    locale: checkedLocale(options.locale ?? ''),
  };
  const both = [...orthography.wordChars].find(
    (sign) => sign.trim() && orthography.splitChars.includes(sign),
  );
  if (both) throw new Refusal(`"${both}" cannot be both a word character and a splitting character.`);
  const letters = (options.letters ?? []).map((letter) => normaliseWord(letter, orthography));
  return { ...orthography, letters: [...new Set(letters)].filter(Boolean) };
}

const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name);

/** Names that people know formats by. Containers are always recognised, so these say what is inside. */
const ALIASES = new Map<string, Format>([
  ['csv', 'table'],
  ['tsv', 'table'],
  ['xlsx', 'table'],
  ['docx', 'text'],
  ['sfm', 'toolbox'],
  ['elan', 'eaf'],
  ['ods', 'table'],
  ['cldf', 'table'],
  ['unimorph', 'table'],
  ['odt', 'text'],
  ['cha', 'chat'],
  ['srt', 'subtitles'],
  ['vtt', 'subtitles'],
  ['webvtt', 'subtitles'],
]);

export function formatNamed(name: string): Format {
  const format = ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
  if (isFormat(format)) return format;
  throw new Refusal(`There is no format "${name}". Choose from ${Object.keys(FORMATS).join(', ')}.`);
}
