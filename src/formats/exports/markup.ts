import { oneLine } from './provenance.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** A user's text, safe in XML or HTML. XML cannot hold control characters or lone surrogates, even escaped. */
export const escaped = (text: string): string =>
  UNSAFE.test(text)
    ? oneLine(text).replace(/[&<>"\p{Cs}\ufffe\uffff]/gu, (sign) => ENTITIES[sign] ?? '\ufffd')
    : text;

/** Those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

function tag(name: string, attributes: Attributes): string {
  let text = `<${name}`;
  for (const key in attributes)
    if (attributes[key] !== undefined) text += ` ${key}="${escaped(String(attributes[key]))}"`;
  return text;
}

export const opening = (name: string, attributes: Attributes): string => `${tag(name, attributes)}>`;

/** `content` is markup already. Without it, the element is written as an empty one of XML. */
export const element = (name: string, attributes: Attributes, content?: string): string =>
  content === undefined ? `${tag(name, attributes)}/>` : `${opening(name, attributes)}${content}</${name}>`;

/** A recording's address as the schemas' `anyURI` takes it. */
export const asUri = (address: string): string =>
  address.replace(/%(?![\da-f]{2})|[[\]]|#(?=.*#)/gi, encodeURIComponent);
