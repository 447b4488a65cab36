import type { Chunks } from '../bytes.ts';
import { decode } from '../encodings/decode.ts';
import { xmlParser } from '../xml.ts';
import { docxHandlers } from './docx.ts';
import { odtHandlers } from './odt.ts';
import { PlainText } from './plain-text.ts';

/** The body of a Word or OpenDocument file as plain text. `leaveOut` is told of notes and other parts that it has. */
export async function* documentText(
  kind: 'docx' | 'odt',
  name: string,
  xml: Chunks,
  leaveOut: (part: string) => void,
): AsyncGenerator<string> {
  const text = new PlainText(leaveOut);
  const parser = xmlParser(name, (kind === 'docx' ? docxHandlers : odtHandlers)(text));
  for await (const piece of decode(name, xml)) {
    parser.write(piece);
    yield text.take();
  }
  parser.end();
}
