import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONLLU, documentsOf, read } from '../../../test/sample-files.ts';
import { hasShared, sharedList, sharedPath } from '../../../test/shared-data.ts';

describe('word lists', () => {
  test.each([
    ['list', '  1200 walks\n     3 walked'],
    ['list', 'My list of verbs\n\n1,200 walks\n3 walked'],
    ['list', '# verbs\nwalks 1 200\nwalked 3'],
    ['list', 'word count\nwalks 1.200\nwalked 3'],
    ['list', 'walks: 1200\nwalked: 3'],
    ['list', '\u200f١٢٠٠ walks\n\ufeff३ walked'],
    ['antconc', '#Word Types: 2\n#Word Tokens: 1203\n1\t1200\twalks\t\n2\t3\twalked\t'],
    ['dx1', 'WALKS 1200 W AO1 K S\nWALKED 3 W AO1 K T'],
    ['key', '1200 walk + s\n3 walk + ed'],
  ])('%s: %j', async (format, text) => {
    expect(await read(text)).toMatchObject({ format, counts: { walks: 1200, walked: 3 }, tokens: 1203 });
  });
  test('entries are not split, and a bare list has no counts', async () => {
    const { corpus } = await read("l'arbre\nja'\na/b\ne.g.\n-ing", { splitChars: "'" });
    expect(corpus).toMatchObject({
      words: ['-ing', 'a/b', 'e.g.', "ja'", "l'arbre"],
      counted: false,
      documents: [],
    });
  });
  test('each line set aside has its number and reason', async () => {
    const { setAside } = await read(
      '9 a\n8 b\n7 c\n6 d\n5 e\n4 f\n3 g\n117\n2 mp3\n0 h\n1 ice cream\nword\n2.5 i',
    );
    expect(setAside.join(' ')).toBe('8,no-word 9,digits 10,zero-count 11,several-words 13,no-count');
  });
  test('ranks are not counts', async () => {
    const { tokens, warnings } = await read(
      [...'abcdefghijk'].map((word, at) => `${at + 1}. ${word}`).join('\n'),
    );
    expect([tokens, warnings]).toEqual([11, expect.stringMatching(/ranks/)]);
  });
  test('numbers that only rise are asked about, and can be used', async () => {
    const text = [...'abcdefgh'].map((word, at) => `${word} ${101 + 2 * at}`).join('\n');
    expect(await read(text)).toMatchObject({ tokens: 8, answers: [{ countColumn: '2' }] });
    expect((await read(text, { countColumn: '2' })).counts.h).toBe(115);
  });
  test('a word with no count is counted once', async () => {
    const { counts, notes } = await read('Verbs\nwalk\n12 walks\nwalked\nwalking\n3 talks');
    expect(counts).toEqual({ walk: 1, walks: 12, walked: 1, walking: 1, talks: 3 });
    expect(notes).toMatch(/counted once \(3 words\), such as "walk" on line 2/);
  });
  test('relative frequencies are not counts', async () => {
    expect(await read('the 0.053\nof 0.03')).toMatchObject({
      tokens: 2,
      warnings: expect.stringMatching(/not whole/),
    });
  });
  test('the format can be overridden', async () => {
    expect((await read('a/b\nc/d', { format: 'text' })).corpus.words).toEqual([...'abcd']);
  });
});

test.each([
  'walks\twalk s\ncats\tcat s',
  'walks\twalk @@s\t100\ncats\tcat @@s\t100',
  'walks\twalk_V +3SG\ncats\tcat_N +PL',
  'word\tsegmentation\nwalks\twalk-s\ncats\tcat-s',
])('an answer key gives only its words: %j', async (text) => {
  const { format, counts } = await read(text);
  expect([format, counts]).toEqual(['key', { walks: 1, cats: 1 }]);
});

test('CoNLL-U gives surface tokens, documents and lemmas', async () => {
  const { counts, corpus, setAside } = await read(CONLLU);
  expect(counts).toEqual({ vino: 1, del: 1, mar: 2, vienen: 1 });
  expect(documentsOf(corpus)).toEqual([
    ['first', 'Vino del mar.'],
    ['sample.txt, line 12', 'Vienen 3 mar'],
  ]);
  expect(corpus.keys[0].clusters).toEqual([['vino', 'vienen'], ['mar']]);
  expect(setAside).toEqual([[14, 'digits']]);
});

// Counted by a separate program, with Python's unicodedata and ElementTree.
describe.skipIf(!hasShared)('files as their makers saved them', () => {
  test.each([
    ['formats/antconc-russian.txt', 'antconc', 1767, 3274],
    ['formats/apalai.flextext', 'flextext', 131, 311],
    ['formats/challenge-finnish.segmentation', 'key', 1835, 1835],
    ['formats/challenge-turkish.labels', 'key', 1760, 1760],
    ['formats/english.dx1', 'dx1', 59231, 1008607],
    ['formats/shoebox-pemon.db', 'toolbox', 27, 39],
    ['formats/sigmorphon-czech.tsv', 'key', 4000, 4000],
    ['formats/toolbox-pemon.txt', 'toolbox', 25, 27],
    ['formats/turkish.eaf', 'eaf', 52, 60],
    ['formats/word-first-german.txt', 'list', 49866, 151673669],
    ['corpora/usp-interlinear.txt', 'toolbox', 6554, 41923],
    ['corpora/eng-web-dev.conllu', 'conllu', 4535, 21211],
    ['corpora/spa-news-dev.conllu', 'conllu', 9374, 45210],
    ['corpora/eng-385k.txt', 'list', 384902, 384902],
  ])('%s', async (path, ...expected) => {
    const { format, corpus, tokens } = await read(readFileSync(sharedPath(`data/${path}`)));
    expect([format, corpus.words.length, tokens]).toEqual(expected);
  });

  const lists = {
    corpora: ['spa-50k', 'spa-news'],
    segmentation: ['ces', 'eng', 'fin', 'tur', 'zul'],
    clusters: ['eng', 'mlt', 'nav', 'spa', 'tur'],
  };
  test.each(
    Object.entries(lists).flatMap(([folder, names]) => names.map((name) => `data/${folder}/${name}.list`)),
  )('%s comes through unchanged', async (path) => {
    const { corpus } = await read(readFileSync(sharedPath(path)));
    const { words, counts } = sharedList(path);
    expect(String([corpus.words, corpus.counts]) === String([words, counts])).toBe(true);
  });
});
