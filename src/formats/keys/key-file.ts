import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Predictions } from '../../evaluation/metric.ts';
import { Refusal } from '../../support/refusal.ts';
import { decodeText } from '../decode-text.ts';
import { PROJECT_EXTENSION } from '../project/project-file.ts';
import type { ReadOptions } from '../read-options.ts';
import { readKey } from './read-key.ts';

/** XML, a Toolbox marker, or a line of CoNLL-U. */
const ANNOTATED_CORPUS = /^\s*<(\?xml|document|annotation_document)\b|^\\[_a-z]+\b|^1(\t[^\t\n]*){9}$/im;

async function keysOfProject({ name, content }: { name: string; content: Blob }): Promise<AnswerKey[]> {
  const { parseProject } = await import('../project/read-project.ts');
  const { corpus, work } = (await parseProject(name, content)).project;
  const keys = [...corpus.keys, ...(work.keys ?? [])];
  if (keys.length === 0) throw new Refusal(`${name} is a project with no answer key.`);
  return keys.map((key) => ({ ...key, name: `${name}: ${key.name}` }));
}

/** The key in a file, or the keys that come with a treebank, an interlinear text or a project. Never empty. */
export async function readKeys(
  file: { name: string; content: Blob },
  options: ReadOptions = {},
  wanted?: keyof Predictions,
): Promise<AnswerKey[]> {
  if (file.name.endsWith(PROJECT_EXTENSION)) return keysOfProject(file);
  const text = await decodeText(file, options.encoding);
  if (!ANNOTATED_CORPUS.test(text.slice(0, 5000))) return [readKey(file.name, text, wanted)];
  const { readCorpus } = await import('../read-corpus.ts');
  const { corpus } = await readCorpus([file], options);
  if (corpus.keys.length === 0)
    throw new Refusal(`${file.name} is a corpus with neither lemmas nor morphemes.`);
  return corpus.keys.map((key) => ({ ...key, name: `${file.name}: ${key.name}` }));
}
