import type { Corpus } from '../corpus/corpus.ts';
import { formatCount } from '../support/text.ts';
import type { Collector } from './collector.ts';
import { occurrences } from './encodings/detect-encoding.ts';
import { spread } from './sample.ts';

const SAMPLE = 500;
/** Thai, Lao, Myanmar, Khmer, kana and Han. */
const UNSPACED_SCRIPT = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff]/;

export const NO_SPACES =
  'The text seems to have no spaces between its words, so whole phrases count as words. ' +
  'Morphlattice finds the parts of words, not the words of a text: divide it with a word segmenter first.';

const TURKISH_I =
  'The text has ı or İ. If it is Turkish or Azerbaijani, set the locale to tr, so that I becomes ı and İ becomes i.';

const APOSTROPHES =
  "Many words end in an apostrophe, which was dropped. If it is a letter, add ' to the word characters.";

export function lacksSpaces({ builder, setAsides, hasText }: Collector): boolean {
  const words = builder.words.slice(0, SAMPLE);
  const tooLong = setAsides.get('too-long')?.count ?? 0;
  if (tooLong > 0 && tooLong >= builder.tokens) return true;
  // A Han character is a syllable, where the alphabets need three or four.
  const isPhrase = (word: string) =>
    word.length > 45 ||
    (UNSPACED_SCRIPT.test(word) && word.length > (/[\u3400-\u9fff]/.test(word) ? 4 : 14) + (hasText ? 0 : 2));
  return words.filter(isPhrase).length > words.length / 3;
}

/** The signs that orthographies use as letters: for length, tone, clicks and the glottal stop. */
const SIGN_IN_WORD = /(?<=[\p{L}\p{M}])[\p{Sk}\p{Sm}:?!/@#%&*$་](?=\p{L})/gu;

/** Lines from all through the kept text. Those that a file split into tokens owe nothing to our rules. */
function sampleOf({ documents }: Corpus): string {
  const lines = spread(documents, 40).flatMap(({ lines, annotations }) =>
    spread([...lines.keys()], Math.max(20, 800 / documents.length))
      .filter((at) => !annotations?.[at]?.tokenised)
      .map((at) => lines[at].slice(0, 2000)),
  );
  return lines.join('\n').slice(0, 100_000);
}

/** Quotation marks come in pairs; a glottal stop at the ends of words does not. */
function losesApostrophes(text: string): boolean {
  if (!/['’]/.test(text)) return false;
  const closing = occurrences(text, /[^\P{L}s]['’](?!\p{L})/gu);
  return closing >= 3 + text.length / 2000 && closing > 2 * occurrences(text, /(?<!\p{L})['‘]\p{L}/gu);
}

/** The signs that stand between two letters in at least one token of a hundred, each with such a token. */
function splittingSigns(text: string): [sign: string, example: string][] {
  const tokens = text.split(/\s+/);
  const places = tokens.flatMap((token) =>
    /:\/\/|@\w+\./.test(token) ? [] : Array.from(token.matchAll(SIGN_IN_WORD), ([sign]) => ({ sign, token })),
  );
  return [...new Set(places.map(({ sign }) => sign))]
    .map((sign) => places.filter((place) => place.sign === sign))
    .filter(({ length }) => length >= Math.max(2, tokens.length / 100))
    .map(([{ sign, token }]) => [sign, token.slice(0, 40).replace(/[,.;]$/, '')]);
}

/** Warns of signs that the settings do not suit the corpus, each with its cure. */
export function advise(corpus: Corpus, collector: Collector): void {
  const { keepCase, locale, wordChars, splitChars, letters } = corpus.orthography;
  const { notices } = collector;
  const declared = wordChars + splitChars + letters.join('');
  const asLetters = (label: string, signs: string) => [{ label, options: { wordChars: wordChars + signs } }];
  const text = sampleOf(corpus);

  if (lacksSpaces(collector)) notices.warn(NO_SPACES);
  if (collector.hasTurkishI && !keepCase && !locale)
    notices.warn(TURKISH_I, [{ label: 'Use Turkish case', options: { locale: 'tr' } }]);
  if (!/['’]/.test(declared) && losesApostrophes(text))
    notices.warn(APOSTROPHES, asLetters('Keep apostrophes', "'"));
  for (const [sign, example] of splittingSigns(text).filter(([sign]) => !declared.includes(sign))) {
    notices.warn(
      `The sign ${sign} often stands inside a word, as in "${example}", and splits it in two. If it is a letter, add it to the word characters.`,
      asLetters(`Make ${sign} a letter`, sign),
    );
  }
  if (corpus.words.slice(0, SAMPLE).filter((word) => /ã[\u00a1-\u00bf]/.test(word)).length > 2) {
    notices.warn(
      'Words hold pairs such as Ã©: the file seems to have been saved in the wrong encoding before it came here.',
    );
  }
  const privateUse = corpus.words.slice(0, 10 * SAMPLE).find((word) => /[\ue000-\uf8ff]/.test(word));
  if (privateUse) {
    notices.note(
      `Private-use characters were read as letters, as in "${privateUse}". They show only in the font that they were made for.`,
    );
  }
  const count = (reason: 'digits' | 'several-words' | 'no-count' | 'malformed') =>
    collector.setAsides.get(reason)?.count ?? 0;
  const read = collector.hasText ? collector.builder.tokens : corpus.words.length;
  const withDigits = collector.setAsides.get('digits')?.entries.slice(0, SAMPLE) ?? [];
  const areNumbers = withDigits.filter(({ text }) => /\p{L}/u.test(text)).length < withDigits.length / 2;
  if (!areNumbers && count('digits') > Math.max(10, read / 4)) {
    notices.warn(
      `${formatCount(count('digits'))} tokens have digits. If digits mark tones or stand for letters, add them to the word characters.`,
      asLetters('Make digits letters', '0123456789'),
    );
  }
  const misfits = count('several-words') + count('no-count') + count('malformed');
  if (misfits > Math.max(3, read / 5))
    notices.warn(`${formatCount(misfits)} lines did not fit the format. Is it the right one?`, [
      { label: 'Read it as running text', options: { format: 'text' } },
    ]);
}
