import type { Format } from './read-options.ts';
import type { ReaderFactory } from './reader.ts';
import { antConcReader } from './readers/antconc.ts';
import { conlluReader } from './readers/conllu.ts';
import { dx1Reader } from './readers/dx1.ts';
import { keyWordsReader } from './readers/key-words.ts';
import { runningTextReader } from './readers/running-text.ts';
import { wordListReader } from './readers/word-list.ts';

/** All but the commonest readers are loaded when they are used. */
export const READERS: Record<Format, () => ReaderFactory | Promise<ReaderFactory>> = {
  text: () => runningTextReader,
  list: () => wordListReader,
  antconc: () => antConcReader,
  dx1: () => dx1Reader,
  conllu: () => conlluReader,
  key: () => keyWordsReader,
  table: async () => (await import('./tables/delimited.ts')).delimitedReader,
  toolbox: async () => (await import('./readers/toolbox.ts')).toolboxReader,
  flextext: async () => (await import('./readers/flextext.ts')).flextextReader,
  eaf: async () => (await import('./readers/elan.ts')).elanReader,
  'elan-export': async () => (await import('./readers/elan-export.ts')).elanExportReader,
  textgrid: async () => (await import('./readers/textgrid.ts')).textGridReader,
  chat: async () => (await import('./readers/chat.ts')).chatReader,
  usfm: async () => (await import('./readers/usfm.ts')).usfmReader,
  lift: async () => (await import('./readers/lift.ts')).liftReader,
  hunspell: async () => (await import('./readers/hunspell.ts')).hunspellReader,
  vertical: async () => (await import('./readers/vertical.ts')).verticalReader,
  subtitles: async () => (await import('./readers/subtitles.ts')).subtitlesReader,
  html: async () => (await import('./readers/html.ts')).htmlReader,
  tei: async () => (await import('./readers/tei.ts')).teiReader,
};
