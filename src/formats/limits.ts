import { Refusal } from '../support/refusal.ts';
import { formatCount } from '../support/text.ts';
import type { Chunks } from './bytes.ts';

export const LIMITS = {
  /** Of all files together, unpacked. */
  bytes: 1_000_000_000,
  /** Of a workbook, unpacked: its strings are held in memory. */
  workbookBytes: 300_000_000,
  types: 4_000_000,
  /** The sum of the documents' types. */
  documentEntries: 40_000_000,
  documents: 1_000_000,
  /** Of a line, in the formats that cannot take it in pieces. */
  lineCharacters: 20_000_000,
  /** Running text kept for concordances. */
  keptCharacters: 10_000_000,
  /** Entries listed in the report for each reason. All are counted. */
  listedSetAside: 10_000,
  /** Of one ELAN or Praat file. */
  tiers: 1000,
  archiveDepth: 3,
};

export const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;

/** A refusal that ends the import even where one unreadable file would only be skipped. */
export class OverLimit extends Refusal {}

const tooLarge = (subject: string) =>
  new OverLimit(`${subject} more than ${megabytes(LIMITS.bytes)}, which is the limit. Read a part of it.`);

/** Holds an import to the limit on bytes, as early as sizes are known, and says how far it has come. */
export class ByteBudget {
  private expected = 0;
  private spent = 0;

  expect(name: string, bytes: number): void {
    if ((this.expected += bytes) > LIMITS.bytes) throw tooLarge(`${name} holds`);
  }

  expectUnpacked(name: string, bytes: number, packedBytes: number): void {
    this.expected = Math.max(0, this.expected - packedBytes) + bytes;
    if (this.expected > LIMITS.bytes) throw tooLarge(`${name} unpacks to`);
  }

  async *spend(name: string, chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if ((this.spent += chunk.length) > LIMITS.bytes) throw tooLarge(`With ${name} the corpus holds`);
      yield chunk;
    }
  }

  get done(): number {
    return Math.min(1, this.spent / (this.expected || LIMITS.bytes));
  }
}

/** Holds a stream whole, up to the limit on bytes. */
export async function blobOf(name: string, chunks: Chunks): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const chunk of new ByteBudget().spend(name, chunks))
    parts.push(chunk as Uint8Array<ArrayBuffer>);
  return new Blob(parts);
}
