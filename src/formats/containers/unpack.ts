import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Chunks } from '../bytes.ts';
import { isClutter } from '../clutter.ts';
import { type ByteBudget, LIMITS, megabytes, OverLimit } from '../limits.ts';
import type { Source } from '../read-options.ts';
import { GREATEST_RATIO, gunzip, measureGzip } from './inflate.ts';
import { isGzip } from '../signatures.ts';
import { type ZipEntry, zipEntries } from './zip.ts';

export type Unpacked =
  | { kind: 'files'; sources: Source[] }
  | { kind: 'docx' | 'odt'; xml: Chunks }
  | { kind: 'xlsx' | 'ods'; entries: ZipEntry[] };

const MEDIA = /\.(?:wav|mp[34g]|m4[av]|mov|avi|flac|ogg|jpe?g|png|tiff?|pdf)$/i;
const sizeOf = (entries: ZipEntry[]) => entries.reduce((sum, { size }) => sum + size, 0);

/** What an OpenDocument file says that it is. */
async function mediaTypeOf(entry: ZipEntry | undefined): Promise<string> {
  let type = '';
  if (entry && entry.size < 200)
    for await (const chunk of entry.open()) type += new TextDecoder().decode(chunk);
  return type;
}

async function unzip(name: string, archive: Blob, budget: ByteBudget): Promise<Unpacked> {
  const entries = await zipEntries(name, archive);
  const find = (pattern: RegExp) => entries.find(({ path }) => pattern.test(path));
  const type = await mediaTypeOf(find(/^mimetype$/));
  const word = find(/^word\/document\d*\.xml$/);
  const body = word ?? (type.includes('opendocument.text') ? find(/^content\.xml$/) : undefined);
  if (body) {
    budget.expectUnpacked(name, body.size, archive.size);
    return { kind: word ? 'docx' : 'odt', xml: body.open() };
  }
  const excel = find(/^xl\/workbook\.xml$/);
  if (excel || type.includes('opendocument.spreadsheet')) {
    if (sizeOf(entries.filter(({ path }) => !MEDIA.test(path))) <= LIMITS.workbookBytes)
      return { kind: excel ? 'xlsx' : 'ods', entries };
    throw new OverLimit(
      `${name} unpacks to more than ${megabytes(LIMITS.workbookBytes)}, which is the limit for a workbook. Save it as CSV.`,
    );
  }
  if (find(/^(?:mimetype|\[Content_Types\]\.xml)$/)) {
    throw new Refusal(
      `${name} is a kind of document that cannot be read. Save it as .docx, .xlsx or plain text.`,
    );
  }
  const files = entries.filter(({ path }) => !isClutter(path)).sort((a, b) => byCodePoint(a.path, b.path));
  if (files.length === 0) throw new Refusal(`${name} is an empty archive.`);
  budget.expectUnpacked(name, sizeOf(files.filter(({ path }) => !MEDIA.test(path))), archive.size);
  const sources = files.map(({ path, open }) => ({
    name: `${name}/${path}`,
    content: open(),
    optional: files.length > 1,
  }));
  return { kind: 'files', sources };
}

/** Opens a gzip or zip file, refusing before anything is read if it would unpack past the limit. */
export async function unpack(
  name: string,
  head: Uint8Array,
  archive: Blob,
  budget: ByteBudget,
  task: Task,
): Promise<Unpacked> {
  if (!isGzip(head)) return unzip(name, archive, budget);
  if (archive.size * GREATEST_RATIO > LIMITS.bytes / 2) {
    budget.expectUnpacked(name, await measureGzip(archive, LIMITS.bytes, task), archive.size);
  }
  return { kind: 'files', sources: [{ name, content: gunzip(name, archive) }] };
}
