import { type AnswerKey, hasMorphs } from '../../corpus/answer-key.ts';
import type { Corpus } from '../../corpus/corpus.ts';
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

/** A key of morphs, or a corpus or project with analyses of its own. Undefined for an empty file: no labels yet. */
export async function readAnnotations(
  file: { name: string; content: Blob },
  options: ReadOptions = {},
): Promise<AnswerKey | Corpus | undefined> {
  const { name, content } = file;
  if (name.endsWith(PROJECT_EXTENSION)) {
    const { parseProject } = await import('../project/read-project.ts');
    return { ...(await parseProject(name, content)).project.corpus, name };
  }
  const asCorpus = async () => {
    const { readCorpus } = await import('../read-corpus.ts');
    return { ...(await readCorpus([file], options)).corpus, name };
  };
  try {
    const text = await decodeText(file, options.encoding);
    if (text.trim() === '') return undefined;
    if (ANNOTATED_CORPUS.test(text.slice(0, 5000))) return await asCorpus();
    return readKey(name, text);
  } catch (error) {
    // Any other format that has analyses, such as a spreadsheet of examples. Failing that, what was wrong with it as a key.
    const corpus = await asCorpus().catch(() => undefined);
    if (corpus?.keys.some(hasMorphs)) return corpus;
    throw error;
  }
}
