import crc32 from 'crc-32';
import { Gunzip, Inflate } from 'fflate';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { BLOCK_SIZE, bytesOf, chunksOf } from '../bytes.ts';

/** Deflate packs about a thousand to one at best, so this bounds what one step can unpack. */
const STEP = 1 << 13;
export const GREATEST_RATIO = 1032;

export const damaged = (name: string): Refusal =>
  new Refusal(`${name} is damaged or cut short, and cannot be unpacked.`);

/** The CRC-32 and the size of what has passed, as zip and gzip record them. */
export class Checksum {
  crc = 0;
  size = 0;

  add(chunk: Uint8Array): void {
    this.crc = crc32.buf(chunk, this.crc);
    this.size += chunk.length;
  }

  /** Whether a gzip trailer at this place agrees. */
  isAt(bytes: Uint8Array, at: number): boolean {
    if (at < 0 || at + 8 > bytes.length) return false;
    const view = new DataView(bytes.buffer, bytes.byteOffset + at, 8);
    return view.getInt32(0, true) === this.crc && view.getUint32(4, true) === this.size % 2 ** 32;
  }
}

async function* stepsOf(packed: Blob): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(packed))
    for (let at = 0; at < chunk.length; at += STEP) yield chunk.subarray(at, at + STEP);
}

function push(name: string, stream: Inflate | Gunzip, step: Uint8Array, isLast = false): void {
  try {
    stream.push(step, isLast);
  } catch {
    throw damaged(name);
  }
}

export async function* inflate(name: string, packed: Blob): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Inflate((chunk) => ready.push(chunk));
  let left = packed.size;
  for await (const step of stepsOf(packed)) {
    push(name, stream, step, (left -= step.length) === 0);
    yield* ready.splice(0);
  }
}

/** Tapes and some servers pad a file with zeros. */
async function sizeBeforeZeros(packed: Blob): Promise<number> {
  for (let end = packed.size; end > 0; end -= BLOCK_SIZE) {
    const start = Math.max(0, end - BLOCK_SIZE);
    const last = (await bytesOf(packed.slice(start, end))).findLastIndex(Boolean);
    if (last >= 0) return start + last + 1;
  }
  return 0;
}

/** Unpacks each of the joined members of a gzip file, and verifies its trailer, which fflate does not. */
export async function* gunzip(name: string, packed: Blob): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const members: [end: number, Checksum][] = [];
  let checksum = new Checksum();
  const stream = new Gunzip((chunk) => {
    checksum.add(chunk);
    ready.push(chunk);
  });
  stream.onmember = (end) => {
    members.push([end, checksum]);
    checksum = new Checksum();
  };

  const size = await sizeBeforeZeros(packed);
  let offset = 0;
  for await (const step of stepsOf(packed.slice(0, size))) {
    push(name, stream, step);
    for (const [end, member] of members.splice(0)) {
      const isRight =
        member.isAt(step, end - 8 - offset) || member.isAt(await bytesOf(packed.slice(end - 8, end)), 0);
      if (!isRight) throw damaged(name);
    }
    offset += step.length;
    yield* ready.splice(0);
  }
  // The last trailer may itself end in zeros, or be followed by a line end.
  const start = Math.max(0, size - 11);
  const tail = await bytesOf(packed.slice(start, size + 9));
  for (let end = size - start; end <= tail.length; end++) {
    if (end > size - start) push(name, stream, tail.subarray(end - 1, end));
    yield* ready.splice(0);
    if ([8, 9, 10, 11].some((back) => checksum.isAt(tail, end - back))) return;
  }
  throw damaged(name);
}

/**
 * Unpacks a gzip file with the platform's own fast code, only to measure it, and stops past `limit`. The size in
 * its trailer cannot be trusted: it wraps at 4 GB, and covers only the last of several joined files.
 */
export async function measureGzip(packed: Blob, limit: number, task: Task): Promise<number> {
  const reader = packed.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  let size = 0;
  try {
    while (size <= limit) {
      // Damage is reported when the file is read in earnest.
      const chunk = await reader.read().catch(() => undefined);
      if (!chunk?.value) break;
      size += chunk.value.length;
      if (task.due()) await task.pause('Unpacking', size / limit);
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
  return size;
}
