import { expect, test } from 'vitest';
import { lineWordFinder } from './line-words.ts';
import { DEFAULT_ORTHOGRAPHY } from './orthography.ts';

const LINE = '“Dogs, dogs walk/run!”';
const glossed = (...texts) =>
  texts.map((text, at) => ({
    start: LINE.indexOf(text),
    end: LINE.indexOf(text) + text.length,
    gloss: `g${at}`,
  }));
const found = (annotation, orthography = {}) =>
  lineWordFinder({ ...DEFAULT_ORTHOGRAPHY, ...orthography })(LINE, annotation).map(
    ({ word, source }) => `${word} ${source?.gloss ?? '-'}`,
  );

test('an analysis belongs to the one word in its token, whatever the orthography', () => {
  const words = glossed('“Dogs,', 'dogs', 'walk/run!”');
  expect(found({ words })).toEqual(['dogs g0', 'dogs g1', 'walk -', 'run -']);
  expect(found({ words }, { wordChars: '/', keepCase: true })).toEqual(['Dogs g0', 'dogs g1', 'walk/run g2']);
});

test('tokens that the file has split stay whole', () => {
  const words = glossed('Dogs', ',', 'walk/run');
  expect(found({ words, tokenised: true })).toEqual(['dogs g0', 'walk/run g2']);
});
