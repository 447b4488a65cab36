import { type Corpus, corpusOf } from '../../../corpus/corpus.ts';

// Each stem ends in a voiced consonant and has an unrounded last vowel, so every suffix has just two forms.
const BACK =
  'adam kız kadın yıl saray hayvan orman pazar duvar tavan kar liman fincan masal dal bal zaman sınav';
const FRONT =
  'ev el dil şeker deniz defter kalem tren gelin biber peynir haber zil yer öğretmen ceviz gider beden';

/** Plural; “my” and “your”; “in” and “to”. Each slot may be empty. */
const SLOTS = [['lar'], ['ım', 'ın'], ['da', 'a']];

const ENDINGS = SLOTS.reduce(
  (before, slot) => before.flatMap((ending) => ['', ...slot].map((suffix) => ending + suffix)),
  [''],
);

const fronted = (ending: string) => ending.replaceAll('a', 'e').replaceAll('ı', 'i');

/** The lesson asks for “to the houses”, so no form of it is in the list. */
const WITHHELD = /^evler(im|in)?e$/;

/** One form in seven is left out too, as a real corpus has gaps. */
export function turkishNouns(): Corpus {
  const words = [
    ...BACK.split(' ').flatMap((stem) => ENDINGS.map((ending) => stem + ending)),
    ...FRONT.split(' ').flatMap((stem) => ENDINGS.map((ending) => stem + fronted(ending))),
  ];
  return corpusOf(
    words.filter((word, at) => at % 7 !== 6 && !WITHHELD.test(word)),
    'Turkish nouns',
  );
}
