import { LONGEST_WORD } from '../corpus/tokenise.ts';

const LINE_END = /\r\r\n|\r\n|[\n\r\u0085\u2028\u2029]/;
const OTHER_LINE_END = /[\r\u0085\u2028\u2029]/;
const LONGEST_LINE = 1 << 18;

export const splitLines = (text: string): string[] => text.split(OTHER_LINE_END.test(text) ? LINE_END : '\n');

/** After the last space, or else so that the rest of an endless token is still too long to be a word. */
function breakPoint(text: string): number {
  const space = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'));
  return space > text.length - LONGEST_LINE / 2 ? space + 1 : text.length - 8 * LONGEST_WORD;
}

/** Turns pieces of text into numbered lines, whatever ends them. */
export class LineSplitter {
  private rest = '';
  private number = 1;

  /** `take` gets the lines that each piece completes, and the number of the first. */
  constructor(private readonly take: (lines: string[], first: number) => void) {}

  write(piece: string): void {
    const text = this.rest + piece;
    // A carriage return at the edge may be half of a line end.
    const held = text.endsWith('\r\r') ? 2 : text.endsWith('\r') ? 1 : 0;
    const lines = splitLines(held ? text.slice(0, -held) : text);
    let last = lines.pop() ?? '';
    this.take(lines, this.number);
    this.number += lines.length;
    if (last.length > LONGEST_LINE) {
      const at = breakPoint(last);
      this.take([last.slice(0, at)], this.number);
      last = last.slice(at);
    }
    this.rest = last + '\r'.repeat(held);
  }

  end(): void {
    // DOS ended its files with Control-Z.
    const last = this.rest.replace('\u001a', '');
    this.rest = '';
    if (last) this.write(`${last}\n`);
  }
}
