import { startsWith } from './bytes.ts';

export const isGzip = (head: Uint8Array): boolean => startsWith(head, '\x1f\x8b');
export const isZip = (head: Uint8Array): boolean =>
  startsWith(head, 'PK\x03\x04') || startsWith(head, 'PK\x05\x06');

const UNPACK = 'archive, not text. Unpack it first, or use zip or gzip';

const KINDS: [signature: string, kind: string, at?: number][] = [
  ['\x89PNG', 'a PNG image, not text'],
  ['\xff\xd8\xff', 'a JPEG image, not text'],
  ['GIF89a', 'a GIF image, not text'],
  ['WAVEfmt', 'a sound recording, not text', 8],
  [
    '%PDF-',
    'a PDF, not text. Get its text out first: select all in a PDF viewer and paste it, or run pdftotext. A scanned PDF needs OCR',
  ],
  [
    '{\\rtf',
    'an RTF document. Open it in Word, LibreOffice or TextEdit, and save it as .docx or as plain text in UTF-8',
  ],
  [
    '\xd0\xcf\x11\xe0',
    'an old or password-protected Word or Excel file. Save it as .docx or .xlsx, with no password',
  ],
  ['ooBinaryFile', 'a binary Praat file. In Praat, open it and choose Save as text file'],
  ['ustar\0', `a tar ${UNPACK}`, 257],
  ['ustar  \0', `a tar ${UNPACK}`, 257],
  ['1AY&SY', `a bzip2 ${UNPACK}`, 4],
  ['\xfd7zXZ', `an xz ${UNPACK}`],
  ['7z\xbc\xaf', `a 7-Zip ${UNPACK}`],
  ['Rar!\x1a', `a RAR ${UNPACK}`],
];

/** Names a kind of file that is often taken for a corpus, with what to do about it. */
export const binaryKind = (head: Uint8Array): string | undefined =>
  KINDS.find(([signature, , at]) => startsWith(head, signature, at))?.[1];
