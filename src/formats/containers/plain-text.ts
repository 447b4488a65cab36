import type { XmlElement } from '../xml.ts';

/** A document's text as it is put together: a paragraph a line, and a table's rows with tabs between the cells. */
export class PlainText {
  private text = '';
  private hidden: XmlElement | undefined;
  private cells = 0;

  constructor(readonly leaveOut: (part: string) => void) {}

  /** Nothing is added until this element closes. `part` names it in the report. */
  hide(element: XmlElement | undefined, part?: string): void {
    if (!this.hidden && part) this.leaveOut(part);
    this.hidden ??= element;
  }

  /** To be called last, for every element. */
  closed(element: XmlElement): void {
    if (this.hidden === element) this.hidden = undefined;
  }

  add(text: string): void {
    if (!this.hidden) this.text += text;
  }

  /** A tab or a line end. Inside a cell it is a space. */
  addBreak(sign: '\t' | '\n'): void {
    this.add(this.cells > 0 ? ' ' : sign);
  }

  startCell(): void {
    this.cells++;
  }

  endCell(): void {
    this.cells--;
    this.addBreak('\t');
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}
