import { readCache, writeCache } from '../../state/storage.ts';

/** All that an answer depends on, besides its query. */
export interface Basis {
  corpus: Blob;
  /** The method, settings, decisions and files, as JSON values. */
  inputs: unknown;
  /** Differs from one build of the explorer to the next, and from one browser to another. */
  program: string;
}

/** By `questionOf`. */
export type Answers = Map<string, unknown>;

export const questionOf = ({ file, name }: { file: string; name: string }, input: unknown): string =>
  JSON.stringify([file, name, input]);

async function digestOf(content: Blob): Promise<string> {
  return new Uint32Array(await crypto.subtle.digest('SHA-256', await content.arrayBuffer())).join();
}

const corpusDigests = new WeakMap<Blob, string>();

/** One digest of the answers and their basis, so that a damaged record and an outdated one both fail to match. */
async function checksumOf({ corpus, inputs, program }: Basis, answers: Answers): Promise<string> {
  if (!corpusDigests.has(corpus)) corpusDigests.set(corpus, await digestOf(corpus));
  return digestOf(new Blob([JSON.stringify([program, corpusDigests.get(corpus), inputs, [...answers]])]));
}

/** Never fails: answers that cannot be kept are worked out again. */
export async function keepAnswers(project: string, basis: Basis, answers: Answers): Promise<void> {
  try {
    await writeCache(project, { answers, checksum: await checksumOf(basis, answers) });
  } catch {
    // Storage is full or blocked, or the page is not served securely and so has no digests.
  }
}

/** Undefined unless they are whole and were kept on just this basis. */
export async function keptAnswers(project: string, basis: Basis): Promise<Answers | undefined> {
  try {
    const { answers, checksum } = (await readCache(project)) as { answers: unknown; checksum: unknown };
    return answers instanceof Map && checksum === (await checksumOf(basis, answers)) ? answers : undefined;
  } catch {
    return undefined;
  }
}
