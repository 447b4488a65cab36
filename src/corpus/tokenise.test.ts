import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_ORTHOGRAPHY, wordOrder } from './orthography.ts';
import { normaliseWord, wordFinder } from './tokenise.ts';

const orthography = (settings = {}) => ({ ...DEFAULT_ORTHOGRAPHY, ...settings });
const words = (line, settings) => wordFinder(orthography(settings))(line).map(({ word }) => word);

test.each([
  ["'Tis rock-and-roll--isn’t it?", {}, ['tis', 'rock-and-roll', "isn't", 'it']],
  ['mp3 covid-19 x² one', {}, ['one']],
  ['ma3 ba7 12', { wordChars: '0123456789' }, ['ma3', 'ba7']],
  ['\u200fשלום\u200e, ab\u200ecd ef\u00ad', {}, ['שלום', 'abcd', 'ef']],
  ['col·lecció non\u2011stop', {}, ['col·lecció', 'non-stop']],
  ['a-b aʼb', { splitChars: '-ʼ' }, ['a', 'b', 'a', 'b']],
  ['a:]b ^c\\', { wordChars: ':]^\\' }, ['a:]b', '^c\\']],
  ["Ng’ong’ 'ba'", { letters: ["ng'"] }, ["ng'ong'", 'ba']],
  ['𞤀𞤣𞤤 ❤️', {}, ['𞤢𞤣𞤤']],
  ['ΟΔΟΣ ΟΔΟΣ.', {}, ['οδος', 'οδος']],
])('%s %j', (line, settings, expected) => expect(words(line, settings)).toEqual(expected));

test('offsets are those of the line as written', () => {
  expect(wordFinder(orthography())('¡Cafe\u0301 ya!')).toEqual([
    { start: 1, end: 6, word: 'café' },
    { start: 7, end: 9, word: 'ya' },
  ]);
});

test('normalising twice changes nothing more', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const once = normaliseWord(text, orthography());
      expect(normaliseWord(once, orthography())).toBe(once);
    }),
  );
});

test.each([
  [{}, 'abeja árbol azul'],
  [{ locale: 'sv' }, 'apa zon ära'],
  [{ letters: ['ch', 'll'] }, 'ca cuna chico dado luz llave mar'],
  [{ letters: ['a', 'e', 'h', 'k', 'ch', 'b'] }, 'e ha ka kab cha ba da za'],
])('sorts under %j', (settings, sorted) => {
  expect(
    sorted
      .split(' ')
      .reverse()
      .sort(wordOrder(orthography(settings)))
      .join(' '),
  ).toBe(sorted);
});

test.each([
  ['ﻛﺘﺎﺏ ﻻ ـــ', {}, ['كتاب', 'لا']],
  ['كتـاب', { wordChars: 'ـ' }, ['كتـاب']],
  ['Ĳs ﬆop שׁלום', {}, ['ijs', 'stop', 'ש\u05c1לום']],
  ['Ո՛չ, կ՚ըսէ', {}, ['ոչ', 'կ՚ըսէ']],
  ['ח”כים אמרו ב"הארץ" כך', {}, ['ח"כים', 'אמרו', 'ב', 'הארץ', 'כך']],
  ['\uf0b7 \ue000a\u{f0000}', {}, ['\ue000a\u{f0000}']],
  ["ja' ' '' ʼ", { wordChars: "'" }, ["ja'"]],
])('%s %j', (line, settings, expected) => expect(words(line, settings)).toEqual(expected));

test('a corpus stored by version 0.1 finds the words that it counted', () => {
  expect(words('ﬁsh كتـاب Ո՛չ דו"ח a\ue000b \'', { rules: undefined, wordChars: "'" })).toEqual([
    'ﬁsh',
    'كتـاب',
    'ո',
    'չ',
    'דו',
    'ח',
    'a',
    'b',
    "'",
  ]);
});
