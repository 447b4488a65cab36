import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { AnswerKey } from '../corpus/answer-key.ts';
import { metricFor, metricNamed } from '../evaluation/metrics.ts';
import { decodeText } from '../formats/decode-text.ts';
import { readKeys } from '../formats/keys/key-file.ts';
import type { ReadOptions } from '../formats/read-options.ts';
import { Refusal } from '../support/refusal.ts';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

export async function fileAt(path: string): Promise<{ name: string; content: Blob }> {
  try {
    const bytes = path === '-' ? await buffer(process.stdin) : await readFile(path);
    return { name: path === '-' ? 'standard input' : path, content: new Blob([bytes]) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`${path} cannot be read: ${CAUSES.get(code) ?? message}.`);
  }
}

export async function textAt(path: string, encoding?: string): Promise<{ name: string; text: string }> {
  const file = await fileAt(path);
  return { name: file.name, text: await decodeText(file, encoding) };
}

/** Where a file holds several keys, the fullest of those that the metric supports. */
export async function keyAt(path: string, metricName: string | undefined, options: ReadOptions) {
  const wanted = metricName === undefined ? undefined : metricNamed(metricName);
  const keys = await readKeys(await fileAt(path), options, wanted?.reads);
  const key: AnswerKey = keys.findLast(({ kind }) => wanted?.keys.includes(kind)) ?? keys[0];
  return { key, metric: metricFor(key, metricName) };
}
