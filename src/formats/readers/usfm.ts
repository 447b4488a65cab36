import { type LineReader, type Reading, wholeLines } from '../reader.ts';

/** A marker, its nesting sign apart. An opening one takes a space with it. */
const MARKER = /\\\+?([a-z][a-z\d-]*)?(?:(\*)|[ \t]?)/gi;
/** Paragraphs of verse text: prose, poetry, lists, tables and the titles of psalms. */
const BODY =
  /^(?:p|m|po|pr|cls|pmo|pm|pmc|pmr|pi\d?|mi\d?|nb|pc|ph\d?|b|q\d?|qr|qc|qm\d?|qd|lh|li\d?|lf|lim\d?|tr|d)$/;
/** Paragraphs of identification, introduction, titles, headings and remarks. */
const FRONT =
  /^(?:id|usfm|ide|sts|rem|h\d?|toca?\d|i(?:mte?\d?|s\d?|pi?|mi?|p[qrc]|mq|q\d?|b|li\d?|ot|o\d?|ex|e)|mte?\d?|ms\d?|mr|s\d?|sr|r|sp|sd\d?|cl|cp|cd|qa|lit|periph|restore)$/;
/** Notes, cross references, figures, other numberings and pronunciations. Each has an end marker. */
const NOTE = /^(?:f|fe|ef|x|ex|fig|rq|va|vp|ca|fm|pro|ndx|cat)$/;
/** After any other marker a bar may be punctuation, unless a named attribute follows it. */
const HAS_ATTRIBUTES = /^(?:w[ghao]?|rb|jmp|xt|ref|tl|k|z.*|.*-[se])$/;
const CELL = /^t[hc][rc]?\d/;
/** Front and back matter, such as a glossary. */
const PERIPHERAL = /^(?:FRT|INT|BAK|CNC|GLO|TDX|NDX|OTH)$/;

/** Scripture in Unified Standard Format Markers. A book is a document, and a verse is a line. */
export function usfmReader({ name, collector }: Reading): LineReader {
  let [book, chapter, verse] = ['', '', ''];
  let pieces: [text: string, line: number][] = [];
  let isBody = true;
  let isSidebar = false;
  /** The marker of the note that is open, and its text so far on this line. */
  let note: string | undefined;
  let aside = '';
  let inAttributes = false;
  let line = '';

  function setAside(number: number) {
    if (/\p{L}/u.test(aside)) collector.setAside(note ? 'note' : 'heading', aside, number);
    aside = '';
  }

  function flush(number: number) {
    if (line.trim()) pieces.push([line, number]);
    line = '';
    setAside(number);
  }

  function endVerse(number: number) {
    flush(number);
    const counted = pieces.filter(([text, at]) => collector.tokens(text, at));
    const reference = [book, [chapter, verse].filter(Boolean).join(':')].join(' ').trim();
    const text = pieces
      .map(([text]) => text)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
    if (counted.length > 0) collector.builder.keepLine(text, { reference: reference || undefined });
    pieces = [];
  }

  function add(written: string) {
    if (inAttributes) return;
    if (note || !isBody || isSidebar || PERIPHERAL.test(book)) aside += written;
    else line += written.replace(/~|\/\//g, ' ');
  }

  /** Takes the text after a marker, and returns what is left of it. */
  function open(marker: string, after: string, number: number): string {
    if (note && !/^(?:id|c|v)$/.test(marker) && !BODY.test(marker) && !FRONT.test(marker)) return after;
    if (note) {
      flush(number);
      note = undefined;
    }
    if (NOTE.test(marker)) {
      setAside(number);
      note = marker;
    } else if (marker.startsWith('esb')) isSidebar = marker === 'esb';
    else if (BODY.test(marker) || FRONT.test(marker)) {
      flush(number);
      isBody = BODY.test(marker);
    } else if (CELL.test(marker)) add(' ');
    if (marker !== 'id' && marker !== 'c' && marker !== 'v') return after;

    endVerse(number);
    const [taken, value] = /^\s*([^\s]*)\s?/.exec(after) ?? ['', ''];
    if (marker === 'id') {
      [book, chapter, verse, isSidebar] = [value.toUpperCase(), '', '', false];
      collector.startDocument(book || name);
      return '';
    }
    // A number may lack the space after it.
    const digits = /^\d+[a-z]?(?:[-–,]\d+[a-z]?)*$|^\d+(?:-\d+)?/.exec(value)?.[0] ?? '';
    [chapter, verse, isBody] = marker === 'c' ? [digits, '', true] : [chapter, digits, true];
    return digits === value ? after.slice(taken.length) : after.trimStart().slice(digits.length);
  }

  return wholeLines(name, {
    line(text, number) {
      const markers = [...text.matchAll(MARKER)];
      add(text.slice(0, markers[0]?.index));
      markers.forEach(({ 0: whole, 1: marker = '', 2: isEnd, index }, at) => {
        const next = markers[at + 1];
        let after = text.slice(index + whole.length, next?.index);
        inAttributes = false;
        if (!isEnd) after = open(marker, after, number);
        else if (marker === note) {
          setAside(number);
          note = undefined;
        }
        // Attributes run from a bar to the end marker, which may be on a later line or, in old files, missing.
        const bar = isEnd ? -1 : after.search(HAS_ATTRIBUTES.test(marker) ? /\|/ : /\|\s*[\w-]+\s*=/);
        add(bar < 0 ? after : after.slice(0, bar));
        inAttributes = bar >= 0;
      });
      // A line end inside a note does not end the word before the note.
      (note ? setAside : flush)(number);
      if (pieces.length > 1000) endVerse(number);
    },
    end: () => endVerse(0),
  });
}
