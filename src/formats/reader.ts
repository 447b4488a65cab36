import { Refusal } from '../support/refusal.ts';
import { formatCount } from '../support/text.ts';
import type { Collector } from './collector.ts';
import { LIMITS } from './limits.ts';
import type { ReadOptions } from './read-options.ts';
import type { ReadChoice } from './read-report.ts';

export interface Reading {
  name: string;
  /** The lines that were held back to judge the file by: all of them, unless it is large. They are still to be read. */
  held: string[];
  /** The first of those, and runs from all through the rest, each cut to a moderate length. */
  sample: string[];
  options: ReadOptions;
  collector: Collector;
  /** The reader adds what else it could have read. */
  choices: ReadChoice[];
}

/** Takes a file line by line. A very long line arrives in several pieces that have the same number. */
export interface LineReader {
  line(text: string, number: number): void;
  end?(): void;
}

export type ReaderFactory = (reading: Reading) => LineReader;

/** Gives the reader each line in one piece, for formats in which a break changes the meaning. */
export function wholeLines(name: string, reader: LineReader): LineReader {
  let [line, last] = ['', 0];
  return {
    line(text, number) {
      if (number === last) line += text;
      else {
        if (last > 0) reader.line(line, last);
        [line, last] = [text, number];
      }
      if (line.length > LIMITS.lineCharacters) {
        throw new Refusal(
          `${name} has more than ${formatCount(LIMITS.lineCharacters)} characters on line ${number}, which is the limit. Is the format right?`,
        );
      }
    },
    end() {
      if (last > 0) reader.line(line, last);
      reader.end?.();
    },
  };
}
