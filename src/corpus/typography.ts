import type { Orthography } from './orthography.ts';

/** Question, exclamation, stress and abbreviation marks, which Armenian writes over a vowel inside the word. */
export const ARMENIAN_MARKS = '\u055b\u055c\u055e\u055f';

/** A presentation form as plain letters. One that stands for a whole phrase stays. */
function plainLetters(form: string): string {
  const plain = form.normalize('NFKC').trimStart();
  return plain.includes(' ') ? form : plain;
}

/** Ways of printing a word that are no part of its spelling. */
export const TYPOGRAPHY: { done: string; signs: RegExp; plain(sign: string): string }[] = [
  {
    done: 'Ligatures and presentation forms were read as plain letters',
    signs: /[\u0132\u0133\ufb00-\ufdff\ufe70-\ufefc\uff21-\uff3a\uff41-\uff5a]/g,
    plain: plainLetters,
  },
  {
    done: 'The tatweel, which only stretches a word, was removed',
    signs: /[\u0640\u07fa]/g,
    plain: () => '',
  },
  {
    done: 'Armenian question, exclamation and stress marks were removed',
    signs: new RegExp(`[${ARMENIAN_MARKS}]`, 'g'),
    plain: () => '',
  },
  {
    done: 'A curly quotation mark in a Hebrew abbreviation was made straight',
    signs: /(?<=[א-ת])[“”](?=[א-ת])/g,
    plain: () => '"',
  },
];

export const MAY_BE_TYPOGRAPHY = /[\u0132\u0133\u055b-\u055f\u0640\u07fa“”\ufb00-\uff5a]/;

/** Signs that the user has declared to be letters are kept. */
export function withoutTypography(text: string, { wordChars, letters }: Orthography): string {
  const declared = wordChars + letters.join('');
  return TYPOGRAPHY.reduce(
    (rest, { signs, plain }) => rest.replace(signs, (sign) => (declared.includes(sign) ? sign : plain(sign))),
    text,
  );
}
