import { SaxesParser } from 'saxes';
import { Refusal } from '../support/refusal.ts';
import { characterOf } from './encodings/decoders.ts';
import { LIMITS } from './limits.ts';
import type { LineReader } from './reader.ts';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  parent?: XmlElement;
  /** Complete when the element closes. Only elements without children have any. */
  text: string;
  line: number;
}

const DEEPEST = 500;
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])((?:[^&<"']|&#\w{1,8};){0,40})\2/g;

/** An attribute, whatever its namespace prefix. */
export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[Object.keys(attributes).find((key) => key.endsWith(`:${name}`)) ?? name];
}

export interface XmlHandlers {
  open?(element: XmlElement): void;
  close(element: XmlElement): void;
  /** For elements in which text and children mix. */
  text?(text: string): void;
}

/** A streaming parser that refuses broken XML. It fetches nothing, and expands only short, plain entities. */
export function xmlParser(file: string, handlers: XmlHandlers): { write(text: string): void; end(): void } {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let isLeaf = false;
  let [depth, sinceTag] = [0, 0];
  const addText = (text: string) => {
    if (handlers.text) handlers.text(text);
    else if (current && isLeaf) current.text += text;
  };
  parser.on('opentag', ({ name, attributes }) => {
    current = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      parent: current,
      text: '',
      line: parser.line,
    };
    isLeaf = true;
    sinceTag = 0;
    if (++depth > DEEPEST)
      throw new Refusal(`${file} has XML nested more than ${DEEPEST} deep, which is the limit.`);
    handlers.open?.(current);
  });
  parser.on('doctype', (declarations) => {
    for (const [, name, , value] of declarations.matchAll(PLAIN_ENTITY))
      parser.ENTITIES[name] = value.replace(/&#(\w+);/g, (_, code: string) =>
        characterOf(Number(`0${code}`)),
      );
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    if (current) handlers.close(current);
    current = current?.parent;
    depth--;
    isLeaf = false;
  });
  parser.on('error', ({ message }) => {
    const cause = message
      .replace(/^\d+:\d+: /, '')
      .replace(/\.$/, '')
      .slice(0, 100);
    if (cause.includes('undefined entity')) {
      throw new Refusal(
        `${file} uses an entity on line ${parser.line} that is not defined in it as plain text. Replace its entities with their letters.`,
      );
    }
    throw new Refusal(`${file} is damaged or cut short at line ${parser.line} of its XML (${cause}).`);
  });
  function write(text: string) {
    if ((sinceTag += text.length) > LIMITS.lineCharacters)
      throw new Refusal(`${file} has more text in one XML element than can be read, at line ${parser.line}.`);
    parser.write(text);
  }
  return { write, end: () => void parser.close() };
}

export function xmlReader(file: string, handlers: XmlHandlers & { end(): void }): LineReader {
  const parser = xmlParser(file, handlers);
  let lastNumber = 0;
  return {
    line(text, number) {
      if (lastNumber === 0 && !text.trim()) return;
      parser.write(lastNumber === 0 ? text.trimStart() : number === lastNumber ? text : `\n${text}`);
      lastNumber = number;
    },
    end() {
      parser.end();
      handlers.end();
    },
  };
}
