import type { Chunks } from '../bytes.ts';
import { decode } from '../encodings/decode.ts';
import { type XmlElement, xmlParser } from '../xml.ts';

/** Text that was moved away, a text box's second copy, and phonetic guides. */
const HIDDEN = new Set(['moveFrom', 'Fallback', 'rt']);
const SIGNS = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);

const localName = (element: XmlElement | undefined) => element?.name ?? '';

/** The body of a Word document as plain text: a paragraph a line, and a table's rows with tabs between the cells. */
export async function* docxText(name: string, blocks: Chunks): AsyncGenerator<string> {
  let text = '';
  let hidden = 0;
  let cells = 0;
  const parser = xmlParser(name, {
    open(element) {
      const tag = localName(element);
      if (HIDDEN.has(tag)) hidden++;
      if (tag === 'tc') cells++;
      if (tag === 'txbxContent' && hidden === 0) text += ' ';
    },
    close(element) {
      const tag = localName(element);
      if (HIDDEN.has(tag)) hidden--;
      if (tag === 'tc') cells--;
      if (hidden > 0) return;
      const sign = tag === 'p' ? '\n' : localName(element.parent) === 'r' ? SIGNS.get(tag) : undefined;
      if (sign) text += cells > 0 && sign !== '-' ? ' ' : sign;
      else if (tag === 't') text += element.text;
      else if (tag === 'tc') text += '\t';
      else if (tag === 'tr') text += '\n';
    },
  });
  for await (const piece of decode(name, blocks)) {
    parser.write(piece);
    yield text;
    text = '';
  }
  parser.end();
}
