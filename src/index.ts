import type { Corpus } from './corpus/corpus.ts';
import type { RunOptions } from './engine/library.ts';
import { readCorpus as read } from './formats/read-corpus.ts';
import type { ReadOptions, Source } from './formats/read-options.ts';
import type { ReadReport } from './formats/read-report.ts';
import { createTask, type TaskOptions } from './support/task.ts';

export { type Corpus, corpusOf } from './corpus/corpus.ts';
export type { AccountDescription } from './engine/browse/describe-account.ts';
export type { CicDescription } from './engine/browse/describe-cic.ts';
export {
  createEngine,
  type Engine,
  type Morph,
  type Paradigm,
  type Result,
  type RunOptions,
} from './engine/library.ts';
export type { GrammarDescription } from './grammar/description.ts';
export { Refusal } from './support/refusal.ts';
export type { ReadOptions, ReadReport, Source };

/** Reads files of any known format as one corpus, and reports how. Throws a Refusal if they cannot be read. */
export function readCorpus(
  sources: Source[],
  { signal, onProgress, ...options }: ReadOptions & TaskOptions = {},
): Promise<{ corpus: Corpus; report: ReadReport }> {
  return read(sources, options, createTask({ signal, onProgress }));
}

/** Reads a `.morphlattice` file. `options` are its method, settings and decisions, for `engine.run`. */
export async function readProject(file: {
  name: string;
  content: Blob;
}): Promise<{ name: string; corpus: Corpus; options: RunOptions; warnings: string[] }> {
  const { parseProject } = await import('./formats/project/read-project.ts');
  const { project, problems } = await parseProject(file.name, file.content);
  const { name, corpus, view, work } = project;
  return {
    name,
    corpus,
    options: { method: view.method, settings: view.settings[view.method], work },
    warnings: problems,
  };
}
