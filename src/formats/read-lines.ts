import { plural } from '../support/text.ts';
import { detectFormat } from './detect-format.ts';
import { READERS } from './format-readers.ts';
import { PIECE_SIZE } from './encodings/decode.ts';
import { LineSplitter } from './lines.ts';
import type { Format } from './read-options.ts';
import type { LineReader, Reading } from './reader.ts';
import { mayNeedTidying, tidy } from './tidy.ts';
import { sampleOf } from './sample.ts';

const HELD = { characters: 4_000_000, lines: 200_000 };
const LISTED_LINES = 5;

/** Holds back lines to detect the format of decoded text, and then runs its reader over all of them. */
export async function readLines(
  pieces: AsyncGenerator<string>,
  reading: Omit<Reading, 'held' | 'sample'>,
  betweenPieces: () => Promise<void>,
): Promise<Format> {
  const { name, options, collector } = reading;
  const held: string[] = [];
  const waiting: string[] = [];
  const numbers: number[] = [];
  let take: LineReader['line'] = (text, number) => {
    if (number === numbers.at(-1)) held[held.length - 1] += text;
    else held.push(text);
    waiting.push(text);
    numbers.push(number);
  };

  const damaged = { count: 0, lines: [] as number[] };
  let mayBeDamaged = false;
  let mayBeUntidy = false;
  let characters = 0;
  const splitter = new LineSplitter((text, number) => {
    if (mayBeDamaged && text.includes('\ufffd') && ++damaged.count <= LISTED_LINES)
      damaged.lines.push(number);
    take(text, number);
  });
  async function write(piece: string) {
    mayBeDamaged ||= piece.includes('\ufffd');
    mayBeUntidy ||= mayNeedTidying(piece);
    characters += piece.length;
    splitter.write(piece);
    await betweenPieces();
  }

  while (characters < HELD.characters && held.length < HELD.lines) {
    const { done, value } = await pieces.next();
    if (done) splitter.end();
    if (done) break;
    await write(value);
  }
  const sample = sampleOf(held).map(tidy);
  const format = options.format ?? detectFormat({ name, sample, held });
  const reader = (await READERS[format]())({ ...reading, held, sample });
  take = (text, number) => reader.line(mayBeUntidy && format !== 'text' ? tidy(text) : text, number);

  for (let at = 0, since = 0; at < waiting.length; at++) {
    take(waiting[at], numbers[at]);
    if ((since += waiting[at].length + 1) < PIECE_SIZE) continue;
    since = 0;
    await betweenPieces();
  }
  for await (const piece of pieces) await write(piece);
  splitter.end();
  reader.end?.();

  if (damaged.count > 0) {
    const more = damaged.count > LISTED_LINES ? ` and ${plural(damaged.count - LISTED_LINES, 'other')}` : '';
    const where = `${damaged.count === 1 ? 'line' : 'lines'} ${damaged.lines.join(', ')}${more}`;
    collector.warn(
      `invalid bytes on ${where}. Words that hold them were set aside. If there are many, choose another encoding.`,
    );
  }
  return format;
}
