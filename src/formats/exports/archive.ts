import { Zip, ZipDeflate } from 'fflate';
import type { Task } from '../../support/task.ts';
import { fileNamePart } from './file-name.ts';

export interface TextFile {
  name: string;
  /** Each with its own line ending. */
  pieces: Iterable<string>;
}

const STAGE = 'Writing the file';
const CHUNK = 32_768;
/** The earliest that a ZIP file can hold, so that the same export is the same bytes. */
const NO_DATE = new Date(1980, 0, 2);

export function* ended(lines: Iterable<string>, ending = '\n'): Iterable<string> {
  for (const line of lines) yield line + ending;
}

/** A file for each text, numbered so that two of one name stay apart. */
export function numberedFiles<Text extends { name: string }>(
  texts: Text[],
  extension: string,
  piecesOf: (text: Text) => Iterable<string>,
): TextFile[] {
  const digits = String(texts.length).length;
  return texts.map((text, at) => ({
    name: `${String(at + 1).padStart(digits, '0')}-${fileNamePart(text.name)}.${extension}`,
    pieces: piecesOf(text),
  }));
}

async function* encoded(pieces: Iterable<string>, task: Task) {
  const encoder = new TextEncoder();
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield encoder.encode(chunk);
    chunk = '';
    if (task.due()) await task.pause(STAGE, 0);
  }
  yield encoder.encode(chunk);
}

export async function textBlob(pieces: Iterable<string>, type: string, task: Task): Promise<Blob> {
  const chunks: BlobPart[] = [];
  for await (const chunk of encoded(pieces, task)) chunks.push(chunk);
  return new Blob(chunks, { type: `${type};charset=utf-8` });
}

export async function zipBlob(files: Iterable<TextFile>, task: Task): Promise<Blob> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  for (const { name, pieces } of files) {
    const entry = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: NO_DATE });
    zip.add(entry);
    for await (const chunk of encoded(pieces, task)) entry.push(chunk);
    entry.push(new Uint8Array(), true);
    if (task.due()) await task.pause(STAGE, 0);
  }
  zip.end();
  return new Blob(chunks, { type: 'application/zip' });
}
