import { expose } from 'comlink';
import { readCorpus } from '../formats/read-corpus.ts';
import type { ReadOptions } from '../formats/read-options.ts';
import { createTask } from '../support/task.ts';
import { throttled } from './progress.ts';
import { type Preview, previewOf } from './reader-preview.ts';

export interface ChosenFile {
  name: string;
  content: Blob;
  optional: boolean;
}

/** How far the reading has come, and once, for a large file, a preview of its beginning. */
export type Listener = (news: { done: number } | { glimpse: Preview }) => void;

const GLIMPSE_BYTES = 1e6;

async function read(
  files: ChosenFile[],
  options: ReadOptions,
  listener: Listener,
): Promise<{ preview: Preview; json: Blob }> {
  const [first] = files;
  if (first.content.size > 10 * GLIMPSE_BYTES) {
    // An archive or XML cannot be read in part, and simply has no glimpse.
    const start = await readCorpus(
      [{ ...first, content: first.content.slice(0, GLIMPSE_BYTES) }],
      options,
    ).catch(() => undefined);
    if (start) listener({ glimpse: previewOf(start.corpus, { ...start.report, warnings: [], notes: [] }) });
  }
  const task = createTask({ onProgress: throttled(({ done }) => listener({ done })) });
  const { corpus, report } = await readCorpus(files, options, task);
  return { preview: previewOf(corpus, report), json: new Blob([JSON.stringify(corpus)]) };
}

const api = { read };
export type ReaderApi = typeof api;
expose(api);
