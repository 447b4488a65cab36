import type { XmlHandlers } from '../xml.ts';
import type { PlainText } from './plain-text.ts';

/** What is not the body, with its name in the report if it may hold words. */
const HIDDEN = new Map([
  ['note', 'footnotes and endnotes'],
  ['annotation', 'comments'],
  ['table-of-content', 'the table of contents'],
  ['tracked-changes', undefined],
  ['ruby-text', undefined],
  ['number', undefined],
  ['title', undefined],
  ['desc', undefined],
  ['binary-data', undefined],
]);

export function odtHandlers(text: PlainText): XmlHandlers {
  let paragraphs = 0;
  return {
    open(element) {
      const { name } = element;
      if (HIDDEN.has(name)) text.hide(element, HIDDEN.get(name));
      if (name === 'p' || name === 'h') paragraphs++;
      if (name === 'table-cell') text.startCell();
      if (name === 's' || name === 'text-box') text.add(' ');
    },
    text(piece) {
      if (paragraphs > 0) text.add(piece.replace(/[ \t\r\n]+/g, ' '));
    },
    close(element) {
      const { name } = element;
      if (name === 'p' || name === 'h') paragraphs--;
      if (name === 'table-cell') text.endCell();
      else if (name === 'tab' || name === 'covered-table-cell') text.addBreak('\t');
      else if (['p', 'h', 'line-break', 'table-row'].includes(name)) text.addBreak('\n');
      text.closed(element);
    },
  };
}
