import { characterOf } from '../encodings/decoders.ts';
import { attribute, type XmlElement, type XmlHandlers } from '../xml.ts';
import type { PlainText } from './plain-text.ts';

/** Text that was deleted or moved away, a text box's second copy, and phonetic guides. */
const HIDDEN = new Set(['del', 'moveFrom', 'Fallback', 'rt']);
const SIGNS = new Map([
  ['noBreakHyphen', '-'],
  ['softHyphen', '\u00ad'],
]);
const BREAKS = new Map<string, '\t' | '\n'>([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
]);
const NOTES = new Map([
  ['footnoteReference', 'footnotes'],
  ['endnoteReference', 'endnotes'],
  ['commentReference', 'comments'],
]);
/** What the Symbol font shows for A to Z, six signs, and a to z. */
const GREEK = 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ      αβχδεφγηιϕκλμνοπθρστυϖωξψζ';

/** A letter put in with Insert Symbol. Those of the old phonetic fonts stay in the private-use area. */
function symbolOf(element: XmlElement): string {
  const code = parseInt(attribute(element, 'char') ?? '', 16);
  const font = attribute(element, 'font') ?? '';
  if (font === 'Symbol') return GREEK[(code & 0xff) - 0x41] ?? ' ';
  return /dings|dingbats/i.test(font) || !(code > 0x20) ? ' ' : characterOf(code);
}

const isOn = (element: XmlElement) => !/^(?:0|false|off)$/.test(attribute(element, 'val') ?? '');

export function docxHandlers(text: PlainText): XmlHandlers {
  /** Paragraphs that run on into the next: a drop cap, or one whose mark was deleted. */
  const runningOn = new WeakSet<XmlElement>();
  return {
    open(element) {
      const { name, parent } = element;
      const owner = parent?.parent;
      if (HIDDEN.has(name)) text.hide(element);
      if (HIDDEN.has(name) && owner?.name === 'pPr' && owner.parent) runningOn.add(owner.parent);
      if (name === 'framePr' && owner && /drop|margin/.test(attribute(element, 'dropCap') ?? ''))
        runningOn.add(owner);
      if (name === 'vanish' && owner?.name === 'r' && isOn(element)) text.hide(owner, 'hidden text');
      if (name === 'tc') text.startCell();
      if (name === 'txbxContent') text.add(' ');
      const note = NOTES.get(name);
      if (note) text.leaveOut(note);
    },
    close(element) {
      const { name } = element;
      const sign = element.parent?.name === 'r' ? BREAKS.get(name) : undefined;
      if (name === 't') text.add(element.text);
      else if (name === 'sym') text.add(symbolOf(element));
      else if (name === 'tc') text.endCell();
      else if (name === 'tr' || (name === 'p' && !runningOn.has(element))) text.addBreak('\n');
      else if (sign) text.addBreak(sign);
      else text.add(SIGNS.get(name) ?? '');
      text.closed(element);
    },
  };
}
