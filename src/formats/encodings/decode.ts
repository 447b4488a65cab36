import { Refusal } from '../../support/refusal.ts';
import { BLOCK_SIZE, type Chunks } from '../bytes.ts';
import { binaryKind } from '../signatures.ts';
import { type Decoder, decoderFor } from './decoders.ts';
import {
  declaredCodePage,
  decodeSample,
  encodingNamed,
  looksBinary,
  looksLikeUtf8,
  markedEncoding,
  unmarkedWide,
} from './detect-encoding.ts';

const PIECE_SIZE = 1 << 16;

/** Filled in as the file is read. */
export interface Decoding {
  encoding: string;
  /** When the encoding is only a guess: a word by which to check it. */
  guessedWord?: string;
}

/** Why these bytes are not text, if they are not. */
export function notText(head: Uint8Array): string | undefined {
  const isUnknown = () => looksBinary(head) && !markedEncoding(head) && !unmarkedWide(head);
  return binaryKind(head) ?? (isUnknown() ? 'a binary file, not text' : undefined);
}

function evidentEncoding(name: string, head: Uint8Array, label: string | undefined): string | undefined {
  const chosen = label && encodingNamed(label);
  const width = (encoding = '') => /^utf-(16|32)/.exec(encoding)?.[1];
  const cause = width(chosen) ? binaryKind(head) : notText(head);
  if (cause) throw new Refusal(`${name} is ${cause}.`);
  const marked = markedEncoding(head);
  const evident = marked ?? unmarkedWide(head);
  if (!chosen) return evident;
  if (!width(evident)) return chosen;
  if (width(evident) !== width(chosen))
    throw new Refusal(`${name} is in ${evident}, and cannot be read as ${chosen}.`);
  return /[lb]e$/i.test(label) ? (marked ?? chosen) : evident;
}

/**
 * Decodes blocks into pieces of text. ASCII is alike in every encoding still in question, so the choice waits
 * for the first block that has anything else, however late it comes.
 */
export async function* decode(
  name: string,
  blocks: Chunks,
  label?: string,
  decoding: Decoding = { encoding: 'utf-8' },
): AsyncGenerator<string> {
  const ascii = new TextDecoder();
  let decoder: Decoder | undefined;
  let declared: string | undefined;
  let isFirst = true;

  async function settle(block: Uint8Array): Promise<string | undefined> {
    if (isFirst) {
      isFirst = false;
      declared = declaredCodePage(block);
      const evident = evidentEncoding(name, block, label);
      if (evident) return evident;
    }
    if (!/[\u0080-\uffff]/.test(ascii.decode(block))) return undefined;
    if (looksLikeUtf8(block, block.length < BLOCK_SIZE)) return 'utf-8';
    if (declared) return declared;
    const guess = (await import('./guess-code-page.ts')).guessCodePage(block);
    decoding.guessedWord = /\p{L}{0,20}(?!\p{ASCII})\p{L}{1,20}/u.exec(decodeSample(block, guess))?.[0] ?? '';
    return guess;
  }

  for await (const block of blocks) {
    const encoding = decoder ? undefined : await settle(block);
    if (encoding) decoder = decoderFor((decoding.encoding = encoding));
    for (let at = 0; at < block.length; at += PIECE_SIZE) {
      const piece = block.subarray(at, at + PIECE_SIZE);
      yield decoder ? decoder.decode(piece, { stream: true }) : ascii.decode(piece);
    }
  }
  if (decoder) yield decoder.decode();
}
