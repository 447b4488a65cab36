import { createReadStream, openAsBlob } from 'node:fs';
import { access, constants, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Corpus } from '../corpus/corpus.ts';
import { addTexts, changeOrthography } from '../corpus/edit-corpus.ts';
import { isClutter } from '../formats/clutter.ts';
import { readCorpus } from '../formats/read-corpus.ts';
import {
  formatNamed,
  FORMATS,
  orthographyFrom,
  type ReadOptions,
  type Source,
} from '../formats/read-options.ts';
import { Refusal } from '../support/refusal.ts';
import { uninterrupted } from '../support/task.ts';
import { byCodePoint } from '../support/text.ts';
import type { ProjectFlags } from './project.ts';
import { notesOn } from './reading-notes.ts';

/** The reading options as commander hands them over. */
export type ReadingFlags = Omit<ReadOptions, 'tiers'> & { tier?: string[]; verbose?: boolean } & ProjectFlags;

export function addReadingOptions(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .option('--format <name>', `${Object.keys(FORMATS).join(', ')} (default: detected)`, formatNamed)
    .option('--encoding <name>', 'such as utf-8, utf-16le or windows-1251 (default: detected)')
    .option('--locale <tag>', 'the language whose rules lower the case, such as tr')
    .option('--keep-case', 'keep capital letters')
    .option('--word-chars <characters>', 'characters that count as letters anywhere in a word')
    .option('--split-chars <characters>', 'characters that always end a word')
    .option('--letters <letters>', `letters that no cut may split, such as "ch ng' tz"`, (text) =>
      text.split(/[\s,]+/),
    )
    .option('--column <heading>', "a table's column of words, by heading or number")
    .option('--count-column <heading>', "a table's column of counts, or none")
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--marker <marker>', 'the Toolbox marker of the text line, such as tx')
    .option(
      '--tier <name>',
      'an ELAN or Praat tier, or a CHAT speaker; repeat it for several',
      (tier, tiers: string[] = []) => [...tiers, tier],
    )
    .option('--writing-system <tag>', 'the FLEx or LIFT writing system')
    .option('--language <id>', 'the one language to read from a comparative table')
    .option('--split-at-line-ends', 'do not join words that are hyphenated at the end of a line')
    .option('--blank-line-documents', 'start a document after each blank line')
    .option('--document-pattern <regex>', 'start a document at each line that matches')
    .option('--verbose', 'say how each file was read, and list all that was set aside')
    .optionsGroup('Options:');
}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EACCES', 'permission was denied'],
]);

const SMALL_FILE = 1e7;

async function* wholeOf(path: string): AsyncGenerator<Uint8Array> {
  yield await readFile(path);
}

async function* streamOf(path: string): AsyncGenerator<Uint8Array> {
  yield* path === '-' ? process.stdin : createReadStream(path);
}

/** `folders` are those above this path, so that a link back to one of them is not followed forever. */
async function sourcesAt(path: string, folders: string[] = []): Promise<Source[]> {
  if (path === '-') return [{ name: 'standard input', content: streamOf(path) }];
  const optional = folders.length > 0;
  try {
    const kind = await stat(path);
    await access(path, constants.R_OK);
    // Node's Blobs are slow to start, which shows on one small file.
    if (kind.isFile() && !optional && kind.size < SMALL_FILE) return [{ name: path, content: wholeOf(path) }];
    if (kind.isFile()) return [{ name: path, content: await openAsBlob(path), optional }];
    if (!kind.isDirectory()) return optional ? [] : [{ name: path, content: streamOf(path) }];
    const folder = await realpath(path);
    if (folders.includes(folder)) return [];
    const sources: Source[][] = [];
    for (const name of (await readdir(path)).sort(byCodePoint)) {
      if (!isClutter(name)) sources.push(await sourcesAt(join(path, name), [...folders, folder]));
    }
    if (!optional && sources.flat().length === 0) throw new Refusal(`${path} is an empty folder.`);
    return sources.flat();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`${path} cannot be read: ${CAUSES.get(code) ?? message}.`);
  }
}

/** Tells standard error what was left out. */
async function readPlainFiles(paths: string[], flags: ReadingFlags): Promise<Corpus> {
  const sources: Source[][] = [];
  for (const path of paths) sources.push(await sourcesAt(path));
  const { corpus, report } = await readCorpus(sources.flat(), { ...flags, tiers: flags.tier });
  for (const note of notesOn(report, flags.verbose ?? false)) {
    // A control character from a file must not reach the terminal.
    process.stderr.write(`${note.replace(/\p{Cc}/gu, ' ')}\n`);
  }
  return corpus;
}

/** Reads files, folders, pipes and `-` as one corpus. If one is a project, the others are added to its texts. */
export async function readFiles(paths: string[], { project, ...flags }: ReadingFlags): Promise<Corpus> {
  if (!project) return readPlainFiles(paths, flags);
  const { orthography: own } = project.corpus;
  const options = { ...own, ...flags };
  const corpus = await changeOrthography(
    project.corpus,
    { ...orthographyFrom(options), rules: own.rules },
    uninterrupted,
  );
  const others = paths.filter((path) => path !== project.path);
  return others.length === 0
    ? corpus
    : addTexts(corpus, await readPlainFiles(others, options), uninterrupted);
}
