import { Parser } from 'htmlparser2';
import type { LineReader, Reading } from '../reader.ts';

/** What a browser does not show as text. */
const UNSEEN = /^(?:script|style|template|noscript|title|svg|math|rt|rp|select|textarea|iframe|object|del)$/;
/** These stand inside a word or a line. Every other element ends the line. */
const INLINE =
  /^(?:a|abbr|acronym|b|bdi|bdo|big|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|nobr|q|rb|rp|rt|ruby|s|samp|script|small|span|strike|strong|style|sub|sup|time|tt|u|var|wbr|o:p)$/;
const LONGEST = 100_000;

/** A web page. Each block of its visible text is a line. */
export function htmlReader({ collector }: Reading): LineReader {
  let [text, title] = ['', ''];
  let [line, start] = [1, 1];
  /** How deep the parser is, overall and at the element that hides what is in it. */
  let [depth, hiddenAt, preformatted] = [0, 0, 0];
  let isTitle = false;
  let raisedFrom = 0;

  function endLine() {
    collector.text(text.replace(/[ \t\n\f]+/g, ' ').trim(), start);
    text = '';
  }

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        depth++;
        if (name === 'html' && attributes.lang)
          collector.builder.describeDocument({ language: attributes.lang });
        isTitle = name === 'title' && !title && hiddenAt === 0;
        const isUnseen =
          UNSEEN.test(name) || 'hidden' in attributes || /display\s*:\s*none/.test(attributes.style ?? '');
        if (hiddenAt === 0 && (isUnseen || name === 'nav')) hiddenAt = depth;
        if (name === 'nav') collector.notices.leaveOut('parts', ['navigation menus']);
        if (name === 'pre') preformatted++;
        if (hiddenAt > 0) return;
        if (name === 'img') text += ' ';
        else if (!INLINE.test(name)) endLine();
        if (name === 'sup') raisedFrom = text.length;
      },
      ontext(piece) {
        if (isTitle) title += piece.slice(0, 200);
        if (hiddenAt > 0) return;
        if (!/\S/.test(text.slice(0, 200))) [text, start] = [text.trimStart(), line];
        text += piece;
        if (piece.endsWith('\n') && (preformatted > 0 || text.length > LONGEST)) endLine();
      },
      onclosetag(name) {
        if (isTitle && title.trim()) collector.nameDocument(title.replace(/\s+/g, ' ').trim());
        isTitle = false;
        if (name === 'pre') preformatted--;
        if (hiddenAt === 0 && !INLINE.test(name) && name !== 'img') endLine();
        // A raised number is a note or a verse, unless digits are letters here.
        const isMark = name === 'sup' && hiddenAt === 0 && /^[\d\s[\]*†]+$/.test(text.slice(raisedFrom));
        if (isMark && !/\d/.test(collector.orthography.wordChars)) text = `${text.slice(0, raisedFrom)} `;
        if (hiddenAt === depth--) hiddenAt = 0;
      },
    },
    { recognizeSelfClosing: true },
  );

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
