import { Refusal } from '../../support/refusal.ts';
import { bytesOf, chunksOf } from '../bytes.ts';
import { decodeSample, looksLikeUtf8 } from '../encodings/detect-encoding.ts';
import { Checksum, damaged, inflate } from './inflate.ts';

export interface ZipEntry {
  path: string;
  /** Unpacked, as the archive declares it. */
  size: number;
  open(): AsyncGenerator<Uint8Array>;
}

const END_RECORD = 0x06054b50;
const ZIP64_END_RECORD = 0x06064b50;
const DIRECTORY_RECORD = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

const viewOf = async (blob: Blob) => new DataView(await blob.arrayBuffer());
const long = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

async function directoryOf(archive: Blob): Promise<Blob> {
  const tail = await viewOf(archive.slice(Math.max(0, archive.size - 66_000)));
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END_RECORD) end--;
  const wide = end - 76;
  const [size, start] =
    wide >= 0 && tail.getUint32(wide, true) === ZIP64_END_RECORD
      ? [long(tail, wide + 40), long(tail, wide + 48)]
      : [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (start + size > archive.size) throw new RangeError('The directory lies outside the archive');
  return archive.slice(start, start + size);
}

/** The unpacked size, packed size and offset, any of which may have moved to a ZIP64 extra field. */
function extentOf(directory: DataView, record: number, extra: number): number[] {
  const values = [24, 20, 42].map((field) => directory.getUint32(record + field, true));
  if (!values.includes(IN_ZIP64)) return values;
  while (directory.getUint16(extra, true) !== 1) extra += 4 + directory.getUint16(extra + 2, true);
  let next = 0;
  return values.map((value) => (value === IN_ZIP64 ? long(directory, extra + 4 + 8 * next++) : value));
}

async function entriesOf(name: string, archive: Blob): Promise<ZipEntry[]> {
  const bytes = await bytesOf(await directoryOf(archive));
  const directory = new DataView(bytes.buffer);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < bytes.length;) {
    if (directory.getUint32(at, true) !== DIRECTORY_RECORD) throw damaged(name);
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
      directory.getUint16(at + field, true),
    );
    const written = bytes.subarray(at + 46, at + 46 + nameLength);
    const path = decodeSample(written, looksLikeUtf8(written, true) ? 'utf-8' : 'cp437').replaceAll(
      '\\',
      '/',
    );
    const crc = directory.getInt32(at + 16, true);
    const [size, packedSize, offset] = extentOf(directory, at, at + 46 + nameLength);
    at += 46 + nameLength + extraLength + commentLength;

    async function* open() {
      const fullName = `${name}/${path}`;
      if (flags & 1) throw new Refusal(`${fullName} needs a password. Unpack it first.`);
      if (method !== STORED && method !== DEFLATED)
        throw new Refusal(`${fullName} is packed in an unusual way. Unpack it first.`);
      if (offset + 30 + packedSize > archive.size) throw damaged(fullName);
      const header = await viewOf(archive.slice(offset, offset + 30));
      const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      const packed = archive.slice(start, start + packedSize);
      const checksum = new Checksum();
      for await (const chunk of method === STORED ? chunksOf(packed) : inflate(fullName, packed)) {
        checksum.add(chunk);
        if (checksum.size > size) break;
        yield chunk;
      }
      if (checksum.size !== size || checksum.crc !== crc) throw damaged(fullName);
    }
    if (!path.endsWith('/')) entries.push({ path, size, open });
  }
  return entries;
}

/**
 * Lists an archive from its central directory, which fflate reads only with the whole file in memory. Sizes are
 * thus known before anything is unpacked, and each entry can be streamed.
 */
export async function zipEntries(name: string, archive: Blob): Promise<ZipEntry[]> {
  try {
    return await entriesOf(name, archive);
  } catch (error) {
    throw error instanceof RangeError ? damaged(name) : error;
  }
}
