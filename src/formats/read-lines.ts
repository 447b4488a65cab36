import { plural } from '../support/text.ts';
import { detectFormat } from './detect-format.ts';
import { READERS } from './format-readers.ts';
import { LineSplitter } from './lines.ts';
import type { Format } from './read-options.ts';
import type { Reading } from './reader.ts';
import { mayNeedTidying, tidy } from './tidy.ts';
import { sampleOf } from './sample.ts';

const HELD = { characters: 4_000_000, lines: 200_000 };
const LISTED_LINES = 5;
/** A call takes only so many arguments. */
const AT_ONCE = 10_000;

/** Holds back lines to detect the format of decoded text, and then runs its reader over all of them. */
export async function readLines(
  pieces: AsyncGenerator<string>,
  reading: Omit<Reading, 'held' | 'sample'>,
  betweenPieces: () => Promise<void>,
): Promise<Format> {
  const { name, options, collector } = reading;
  const held: string[] = [];
  const waiting: [lines: string[], first: number][] = [];
  let take = (lines: string[], first: number) => {
    waiting.push([lines, first]);
    // The last line held may be the start of a very long one.
    const goesOn = first === held.length && lines.length > 0;
    if (goesOn) held[first - 1] += lines[0];
    for (let at = Number(goesOn); at < lines.length; at += AT_ONCE)
      held.push(...lines.slice(at, at + AT_ONCE));
  };

  const damaged = { count: 0, lines: [] as number[] };
  let mayBeDamaged = false;
  let mayBeUntidy = false;
  let characters = 0;
  const splitter = new LineSplitter((lines, first) => {
    for (let at = 0; mayBeDamaged && at < lines.length; at++) {
      if (lines[at].includes('\ufffd') && ++damaged.count <= LISTED_LINES) damaged.lines.push(first + at);
    }
    take(lines, first);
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
  take = (lines, first) => {
    const tidied = mayBeUntidy && format !== 'text' ? lines.map(tidy) : lines;
    for (let at = 0; at < tidied.length; at++) reader.line(tidied[at], first + at);
  };

  for (const [lines, first] of waiting) {
    take(lines, first);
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
