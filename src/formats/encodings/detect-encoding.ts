import { Refusal } from '../../support/refusal.ts';
import { startsWith } from '../bytes.ts';
import { decoderFor, OWN_ENCODINGS } from './decoders.ts';

const SAMPLE = 1 << 12;

const ALIASES: [RegExp, string][] = [
  [/^mac-?(?:os-?)?roman$/, 'macintosh'],
  [/^utf-?8-(?:sig|bom)$/, 'utf-8'],
  [/^utf-?16-?(le|be)?$/, 'utf-16$1'],
  [/^utf-?32-?(?:le)?$/, 'utf-32le'],
  [/^utf-?32-?be$/, 'utf-32be'],
  [/^(?:cp|ibm|dos|oem)?-?(437|850)$/, 'cp$1'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(?:cp|win)-?(125\d|874)$/, 'windows-$1'],
];

/** The standard name of an encoding, if it is one that can be decoded. */
export function knownEncoding(label: string): string | undefined {
  const name = ALIASES.reduce(
    (text, [alias, standard]) => text.replace(alias, standard),
    label.toLowerCase(),
  );
  if (OWN_ENCODINGS.includes(name)) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

export function encodingNamed(label: string): string {
  const encoding = knownEncoding(label);
  if (encoding) return encoding;
  throw new Refusal(
    `The encoding "${label}" is not known. Use a name such as utf-8, utf-16le or windows-1251.`,
  );
}

/** Always as a stream: otherwise some versions of Node read windows-1252 as Latin-1. */
export const decodeSample = (bytes: Uint8Array, encoding: string): string =>
  decoderFor(encoding).decode(bytes, { stream: true });

export const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whether control characters are more than the stray few that text can have. */
export function looksBinary(head: Uint8Array): boolean {
  const sample = head.subarray(0, SAMPLE);
  // CHAT marks times with 21.
  const controls = sample.filter(
    (byte) => byte < 9 || (byte > 13 && byte < 31 && ![21, 26, 27].includes(byte)),
  );
  return controls.length > Math.max(1, sample.length / 100);
}

export function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(head, '\xff\xfe\0\0')) return 'utf-32le';
  if (startsWith(head, '\0\0\xfe\xff')) return 'utf-32be';
  if (startsWith(head, '\xff\xfe')) return 'utf-16le';
  return startsWith(head, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** A zero or two in text that is otherwise clean UTF-8, with spaces or line ends that no zero stands beside. */
const hasStrayZero = (sample: Uint8Array) =>
  looksLikeUtf8(sample, false) &&
  occurrences(decodeSample(sample, 'utf-8'), /[^\0][ \n][^\0]/g) > sample.length / 50;

/** Read the right way round, UTF-16 or UTF-32 is clean text with spaces or line ends, or keeps to one script's block. */
export function unmarkedWide(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, SAMPLE);
  if (!looksBinary(sample) && (!sample.includes(0) || hasStrayZero(sample))) return undefined;
  const [best] = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']
    .map((encoding) => {
      const text = decodeSample(sample, encoding);
      const blocks = new Set(Array.from(text, (character) => character.charCodeAt(0) >> 8)).size;
      const isClean = occurrences(text, /[^\P{Cc}\t\r\n]|[\p{Cn}\ufffd]/gu) <= text.length / 100;
      const spaces = occurrences(text, /[ \t\r\n]/g);
      return {
        encoding,
        blocks,
        fits: isClean && (spaces > text.length / 200 || (blocks <= 2 && text.length > 1)),
      };
    })
    .filter(({ fits }) => fits)
    .sort((a, b) => a.blocks - b.blocks);
  return best?.encoding;
}

/** Text in a code page hardly ever forms valid UTF-8 sequences, so a few bad bytes among good ones are damage. */
export function looksLikeUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  const text = new TextDecoder().decode(bytes, { stream: !isWhole });
  if (!text.includes('\ufffd')) return true;
  // A replacement character that is itself well encoded is no evidence against UTF-8.
  const written = occurrences(decodeSample(bytes, 'windows-1252'), /ï¿½/g);
  const bad = occurrences(text, /\ufffd/g) - written;
  const good = occurrences(text, /[\u0080-\ufffc]/g) + written;
  return good > 0 && bad <= good + 2;
}

/** What an XML declaration or a web page's `meta` element names, if that is a code page. */
export function declaredCodePage(head: Uint8Array): string | undefined {
  const declaration = /(?:^<\?xml[^>]*encoding|<meta[^>]*charset)=["']?([\w-]+)/i;
  const label = declaration.exec(decodeSample(head.subarray(0, 2048), 'utf-8'))?.[1];
  const encoding = label && knownEncoding(label);
  return encoding && !encoding.startsWith('utf') ? encoding : undefined;
}
