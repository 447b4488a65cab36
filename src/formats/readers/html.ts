import { type Handler, Parser } from 'htmlparser2';
import { Refusal } from '../../support/refusal.ts';
import { formatCount } from '../../support/text.ts';
import type { LineReader, Reading } from '../reader.ts';

/** What a browser does not show as text, and the menus around it. */
const UNSEEN =
  /^(?:script|style|template|noscript|title|svg|math|rt|rp|select|textarea|iframe|object|del|nav)$/;
/** These stand inside a word or a line. Every other element ends the line. */
const INLINE =
  /^(?:a|abbr|acronym|b|bdi|bdo|big|cite|code|data|dfn|em|font|i|img|ins|kbd|mark|nobr|q|rb|ruby|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var|wbr|o:p)$/;
const NOTE_NUMBER = /^[\d\s[\]*†]+$/;
/** A line with more pieces than this ends at the next line end of the file. */
const MOST_PIECES = 10_000;
/** Pages that never close their tags run deep, and the parser slows down with the depth. */
const DEEPEST = 10_000;

const isUnseen = (tag: string, attributes: Record<string, string>) =>
  UNSEEN.test(tag) || 'hidden' in attributes || /display\s*:\s*none/.test(attributes.style ?? '');

/** A web page. Each block of its visible text is a line. */
export function htmlReader({ name, collector }: Reading): LineReader {
  const areDigitsLetters = /\d/.test(collector.orthography.wordChars);
  let pieces: string[] = [];
  let title = '';
  let isTitle = false;
  let [line, start] = [1, 1];
  /** How deep the parser is, overall and at the element that hides what is in it. */
  let [depth, hiddenAt, preformatted] = [0, 0, 0];
  let raisedFrom = 0;

  function endLine() {
    collector.text(
      pieces
        .join('')
        .replace(/[ \t\n\f]+/g, ' ')
        .trim(),
      start,
    );
    pieces = [];
  }

  const handler: Partial<Handler> = {
    onopentag(tag, attributes) {
      if (++depth > DEEPEST)
        throw new Refusal(
          `${name} has tags nested more than ${formatCount(DEEPEST)} deep, which is the limit.`,
        );
      if (tag === 'html' && attributes.lang)
        collector.builder.describeDocument({ language: attributes.lang });
      if (tag === 'nav') collector.notices.leaveOut('parts', ['navigation menus']);
      if (tag === 'pre') preformatted++;
      isTitle = tag === 'title' && !title && hiddenAt === 0;
      if (hiddenAt === 0 && isUnseen(tag, attributes)) hiddenAt = depth;
      if (hiddenAt > 0) return;
      if (!INLINE.test(tag)) endLine();
      if (tag === 'img') pieces.push(' ');
      if (tag === 'sup') raisedFrom = pieces.length;
    },
    ontext(piece) {
      if (isTitle && title.length < 200) title += piece;
      if (hiddenAt > 0 || (pieces.length === 0 && !piece.trim())) return;
      if (pieces.push(piece) === 1) start = line;
      if (piece.endsWith('\n') && (preformatted > 0 || pieces.length > MOST_PIECES)) endLine();
    },
    onclosetag(tag) {
      if (isTitle && title.trim()) collector.nameDocument(title.replace(/\s+/g, ' ').trim());
      isTitle = false;
      if (tag === 'pre') preformatted--;
      if (hiddenAt === 0 && !INLINE.test(tag)) endLine();
      const isRaised = tag === 'sup' && hiddenAt === 0 && !areDigitsLetters;
      if (isRaised && NOTE_NUMBER.test(pieces.slice(raisedFrom).join('')))
        pieces.splice(raisedFrom, Infinity, ' ');
      if (hiddenAt === depth--) hiddenAt = 0;
    },
  };
  const parser = new Parser(handler, { recognizeSelfClosing: true });

  return {
    line(piece, number) {
      if (number !== line) parser.write('\n');
      line = number;
      parser.write(piece);
    },
    end() {
      parser.end();
      endLine();
    },
  };
}
