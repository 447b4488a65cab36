import { zipSync } from 'fflate';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Chunks } from '../bytes.ts';
import { isClutter } from '../clutter.ts';
import { type ByteBudget, LIMITS, megabytes, OverLimit } from '../limits.ts';
import type { Source } from '../read-options.ts';
import { GREATEST_RATIO, inflate, measureGzip } from './inflate.ts';
import { isGzip } from '../signatures.ts';
import { type ZipEntry, zipEntries } from './zip.ts';

export type Unpacked =
  { kind: 'files'; sources: Source[] } | { kind: 'docx'; xml: Chunks } | { kind: 'xlsx'; workbook: Blob };

const MEDIA = /\.(?:wav|mp[34g]|m4[av]|mov|avi|flac|ogg|jpe?g|png|tiff?|pdf)$/i;
const sizeOf = (entries: ZipEntry[]) => entries.reduce((sum, { size }) => sum + size, 0);

/**
 * A workbook's XML, zipped again without compression. The Excel reader would otherwise unpack it in workers of its
 * own, which cannot be cancelled and which a strict content security policy forbids.
 */
async function stored(entries: ZipEntry[], task: Task): Promise<Blob> {
  const files = new Map<string, Uint8Array>();
  for (const { path, size, open } of entries.filter(({ path }) => /\.(?:xml|rels)$/.test(path))) {
    const bytes = new Uint8Array(size);
    let at = 0;
    for await (const chunk of open()) {
      bytes.set(chunk, at);
      at += chunk.length;
      if (task.due()) await task.pause('Unpacking', at / size);
    }
    files.set(path, bytes);
  }
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 })]);
}

async function unzip(name: string, archive: Blob, budget: ByteBudget, task: Task): Promise<Unpacked> {
  const entries = await zipEntries(name, archive);
  const find = (pattern: RegExp) => entries.find(({ path }) => pattern.test(path));
  const body = find(/^word\/document\d*\.xml$/);
  if (body) {
    budget.expectUnpacked(name, body.size, archive.size);
    return { kind: 'docx', xml: body.open() };
  }
  if (find(/^xl\/workbook\.xml$/)) {
    if (sizeOf(entries) <= LIMITS.workbookBytes)
      return { kind: 'xlsx', workbook: await stored(entries, task) };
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
  if (!isGzip(head)) return unzip(name, archive, budget, task);
  if (archive.size * GREATEST_RATIO > LIMITS.bytes / 2) {
    budget.expectUnpacked(name, await measureGzip(archive, LIMITS.bytes, task), archive.size);
  }
  return { kind: 'files', sources: [{ name, content: inflate(name, archive, 'gzip') }] };
}
