import type { LineAnnotation } from '../../corpus/annotation.ts';
import { Sentence } from '../interlinear/sentence.ts';
import type { LineReader, Reading } from '../reader.ts';
import { type XmlElement, xmlReader } from '../xml.ts';

/** What is not the text, with its name in the report if a reader may miss it. */
const LEFT_OUT = new Map([
  ...['note', 'stage', 'fw', 'del', 'rdg', 'figDesc', 'spanGrp', 'castList'].map(
    (name) => [name, `<${name}>`] as const,
  ),
  ...'teiHeader facsimile sourceDoc standOff desc gap incident vocal kinesic timeline fs interpGrp linkGrp rt formula binaryObject surplus'
    .split(' ')
    .map((name) => [name, undefined] as const),
]);
/** Of the alternatives in a `choice`, the editor's is read. */
const SUPERSEDED = /^(?:sic|orig|abbr|am)$/;
const BLOCK =
  /^(?:p|l|lg|ab|s|u|head|item|label|cell|row|div\d?|sp|speaker|opener|closer|salute|signed|dateline|byline|trailer|titlePart|docAuthor|docImprint|addrLine|entry|form|orth|sense|def|text|body|front|back)$/;
const BREAK = /^(?:lb|pb|cb)$/;
/** Stands for a break inside a word until the line ends, as the spaces on both sides of it must go. */
const JOIN = '\u2060';

/** TEI documents and corpora. Paragraphs, verse lines, sentences and utterances are lines. */
export function teiReader({ name, collector }: Reading): LineReader {
  /** The stretches of the line. Those marked as words stay whole. */
  let parts: { text: string; line: number; isWord?: boolean; lemma?: string }[] = [];
  let hidden: XmlElement | undefined;
  let word: XmlElement | undefined;
  let about: LineAnnotation = {};
  let [title, speaker]: (string | undefined)[] = [];
  let isTitled = false;
  let line = 1;
  let isHyphenated = false;

  function add(text: string) {
    const last = parts.at(-1);
    if (text.trim()) isHyphenated = /[\p{L}\p{M}][-¬\u00ad]$/u.test(text.trimEnd().slice(-3));
    if (last && (word || !last.isWord)) last.text += text;
    else parts.push({ text, line });
  }

  const plain = (text: string) =>
    text
      .replace(/\s+/g, ' ')
      .replace(/[-¬]? ?\u2060 ?/g, '')
      .trim();

  function endLine() {
    const annotation = { ...about, speaker: about.speaker || undefined };
    if (parts.some(({ isWord }) => isWord)) {
      const sentence = new Sentence(collector);
      for (const { text, line, isWord, lemma } of parts) {
        const tokens = isWord ? [plain(text)] : plain(text).replace(collector.pattern, ' $& ').split(' ');
        for (const token of tokens) sentence.add({ text: token, lemma }, line);
      }
      sentence.keep(annotation);
    } else if (parts.length > 0) collector.text(plain(parts[0].text), parts[0].line, annotation);
    [parts, isHyphenated] = [[], false];
  }

  /** `<lb break="no"/>` says that a word goes on, and so does a hyphen before the break. */
  function addBreak({ attributes }: XmlElement) {
    const goesOn = attributes.break === 'no' || word || (isHyphenated && attributes.break !== 'yes');
    if (goesOn && isHyphenated)
      collector.notices.tally(
        'Words hyphenated at a line break were joined',
        () => `as on line ${line} of ${name}`,
      );
    add(goesOn ? JOIN : ' ');
  }

  /** The alternatives of a `choice` are not text until it is known which one stays. */
  let choice: { element: XmlElement; reading?: string; fallback?: string; current: string } | undefined;

  return xmlReader(name, {
    open(element) {
      const { name: tag, attributes, parent } = element;
      line = element.line;
      if (/^TEI(?:\.2)?$/.test(tag)) {
        collector.startDocument(`${name}, line ${line}`);
        isTitled = false;
      }
      if (tag === 'title' && parent?.name === 'titleStmt' && !isTitled) title = '';
      if (hidden) return;
      if (LEFT_OUT.has(tag)) {
        hidden = element;
        const part = LEFT_OUT.get(tag);
        if (part) collector.notices.leaveOut('parts', [part]);
        if (/^(?:gap|stage|incident|vocal)$/.test(tag) && !word) add(' ');
        return;
      }
      if (choice) return;
      if (tag === 'choice') choice = { element, current: '' };
      if (BLOCK.test(tag) && !word) endLine();
      if (BREAK.test(tag)) addBreak(element);
      if (tag === 'pause' || tag === 'space') add(' ');
      if (/^(?:l|s|u|p|ab)$/.test(tag)) about.reference = attributes.n ?? attributes['xml:id'];
      if (/^(?:u|sp|annotationBlock)$/.test(tag))
        about.speaker = attributes.who?.replaceAll('#', '') ?? about.speaker;
      if (tag === 'speaker') speaker = '';
      if (tag === 'text' && attributes['xml:lang'])
        collector.builder.describeDocument({ language: attributes['xml:lang'] });
      if (tag !== 'w' || word) return;
      word = element;
      parts.push({ text: '', line, isWord: true, lemma: attributes.lemma });
    },
    text(text) {
      if (title !== undefined) title += text;
      if (hidden) return;
      if (speaker !== undefined) speaker += text;
      else if (choice) choice.current += text;
      else add(word && /^\s+$/.test(text) && text.includes('\n') ? '' : text);
    },
    close(element) {
      const { name: tag, parent } = element;
      if (tag === 'title' && title !== undefined) {
        if (title.trim()) collector.nameDocument(plain(title));
        [title, isTitled] = [undefined, true];
      }
      if (hidden) {
        if (hidden === element) hidden = undefined;
        return;
      }
      if (choice && parent === choice.element) {
        choice[SUPERSEDED.test(tag) ? 'fallback' : 'reading'] ??= choice.current.trim();
        choice.current = '';
      }
      if (choice?.element === element) {
        add(choice.reading ?? choice.fallback ?? '');
        choice = undefined;
      }
      if (choice) return;
      if (word === element) word = undefined;
      if (tag === 'speaker')
        [about.speaker, speaker] = [plain(speaker ?? '').replace(/[.:]$/, '') || about.speaker, undefined];
      if (BLOCK.test(tag) && !word) endLine();
      if (/^(?:l|s|u|p|ab)$/.test(tag)) about.reference = undefined;
      if (/^(?:sp|annotationBlock)$/.test(tag) || (tag === 'u' && parent?.name !== 'annotationBlock'))
        about = {};
    },
    end: endLine,
  });
}
