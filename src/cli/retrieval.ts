import { open } from 'node:fs/promises';
import type { Corpus } from '../corpus/corpus.ts';
import { retrievalScores } from '../engine/scoring/retrieval-scores.ts';
import { Workspace } from '../engine/run/workspace.ts';
import { readOutput } from '../formats/keys/read-key.ts';
import { readTopics, readTrecDocuments } from '../formats/keys/topics.ts';
import { readCorpus } from '../formats/read-corpus.ts';
import { orthographyFrom } from '../formats/read-options.ts';
import type { Method } from '../methods/method.ts';
import { Refusal } from '../support/refusal.ts';
import { keyAt, textAt } from './key-files.ts';
import { runWithFlags } from './method-commands.ts';
import { withProgress, writeLines } from './output.ts';
import { readFiles, type ReadingFlags } from './reading.ts';

export type RetrievalFlags = ReadingFlags &
  Record<string, unknown> & {
    queries?: string;
    qrels?: string;
    stemmer?: string;
    gold?: string;
    predicted?: string[];
    output?: string;
  };

/** What cannot be opened here is left for the usual readers to explain. */
async function isTrecFile(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  try {
    if (!file || !(await file.stat()).isFile()) return false;
    return /^\s*<DOC>/i.test((await file.read()).buffer.toString());
  } finally {
    await file?.close();
  }
}

async function readDocuments(paths: string[], flags: ReadingFlags): Promise<Corpus> {
  if (!(await isTrecFile(paths[0]))) return readFiles(paths, flags);
  const files = await Promise.all(paths.map((path) => textAt(path, flags.encoding)));
  const sources = files
    .flatMap(readTrecDocuments)
    .map(({ name, text }) => ({ name, content: new Blob([text]), optional: true }));
  const { corpus, report } = await readCorpus(sources, { ...orthographyFrom(flags), format: 'text' });
  for (const warning of report.warnings) console.error(`Warning: ${warning}`);
  return corpus;
}

async function topicsIn({ queries, qrels, encoding }: RetrievalFlags) {
  if (queries === undefined && qrels === undefined) return undefined;
  if (queries === undefined || qrels === undefined) throw new Refusal('Give --queries and --qrels together.');
  return readTopics(await textAt(queries, encoding), await textAt(qrels, encoding));
}

export async function retrievalOver(paths: string[], method: Method, flags: RetrievalFlags): Promise<void> {
  const topics = await topicsIn(flags);
  const files = await Promise.all((flags.predicted ?? []).map((path) => textAt(path)));
  const outputs = files.map(({ name, text }) => readOutput(name, text));
  const workspace = new Workspace(await readDocuments(paths, flags));
  const key =
    flags.gold === undefined
      ? undefined
      : (await keyAt(flags.gold, undefined, workspace.corpus.orthography)).key;
  const isRunWanted = outputs.length === 0 || flags.method !== undefined;
  const run = isRunWanted ? await runWithFlags(workspace, method, flags) : undefined;

  const request = { topics, stemmer: flags.stemmer, key, outputs };
  const { notices, ...report } = await withProgress((task) => retrievalScores(workspace, run, request, task));
  for (const notice of notices) console.error(`Warning: ${notice}`);
  const map = report.systems.at(-1)?.map;
  await writeLines([JSON.stringify({ metric: 'retrieval', map, ...report }, null, 2)], flags.output);
}
