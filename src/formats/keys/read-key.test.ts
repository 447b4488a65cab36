import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../../../test/shared-data.ts';
import { openAsBlob } from 'node:fs';
import { readKeys } from './key-file.ts';
import { readAnalysesOf, readKey, readOutput } from './read-key.ts';

const WALKED = ['walked', [['walk', 'ed']]];
const AGEING = ['ageing', [['age', 'ing'], ['ageing']]];

test.each([
  ['tabs', 'walked\twalk ed\nageing\tage ing, ageing\n'],
  ['Morfessor’s annotations', '# a comment\nwalked walk ed\nageing age ing,ageing\n'],
  ['SIGMORPHON 2022', 'walked\twalk @@ed\t100\nageing\tage @@ing\t100\nageing\tageing\t000\n'],
  [
    'Morpho Challenge pairs',
    'walked\twalk:walk_V ed:+PAST\nageing\tage:age_N ing:+PCP1 ~:+SG, ageing:ageing_V\n',
  ],
  [
    'a spreadsheet',
    '\ufeffword\tsegmentation\r\nwalked \t walk  ed\t\r\n\t\r\n"ageing"\t"age ing, ageing"\r\n',
  ],
  ['commas', 'Word,Morphs\nwalked,walk ed\nageing,"age ing, ageing"\n'],
  ['semicolons', 'walked;walk ed\nageing;age ing, ageing\n'],
  ['hyphens', 'walked\twalk-ed\nageing\tage-ing, ageing\n'],
])('reads segmentations written with %s', (_, text) => {
  expect(readKey('key', text)).toMatchObject({ kind: 'segmentations', words: [WALKED, AGEING] });
});

test('keeps the labels of Morpho Challenge pairs, and reads its escapes', () => {
  expect(readKey('key', 'hyy:n\thyy\\::hyy n:+GEN\na-b\ta:a -:~ b:b_N')).toMatchObject({
    words: [
      ['hyy:n', [['hyy:', 'n']]],
      ['a-b', [['a', '-', 'b']]],
    ],
    labels: [
      ['hyy:n', [['hyy', '+GEN']]],
      ['a-b', [['a', 'b_N']]],
    ],
  });
});

test('takes analyses that do not spell their words for labels, and remembers the first', () => {
  expect(readKey('key', 'bit\tbit\n\nwives\twife_N +PL')).toMatchObject({
    kind: 'labels',
    misspelt: 'key, line 3: "wife_N +PL" does not spell "wives"',
  });
});

test.each([
  ['blank lines', '\nwalk\nwalked\n\n\n__proto__\n'],
  [
    'UniMorph’s columns',
    'walk\twalk\tV;NFIN\nwalk\twalked\tV;PST\nwalk\twalked\tV.PTCP;PST\n\nx\t__proto__\tN;SG',
  ],
])('reads clusters written with %s', (_, text) => {
  expect(readKey('key', text).clusters).toEqual([['walk', 'walked'], ['__proto__']]);
});

test.each([
  'noun\ts.Ø\nadjective\ta.o',
  'noun s.0\nadjective a.o',
  's.Ø\na.o',
  's.Ø\t2\tcat dog\na.o\t1\troj',
])('reads the classes %j', (text) => {
  expect(readKey('key', text).classes.map(({ affixes }) => affixes)).toEqual([
    ['s', ''],
    ['a', 'o'],
  ]);
});

test.each([
  ['', 'key is empty'],
  ['cats\tcat s\ndogs\tdog s\nwalked', 'key, line 3: "walked" has no analysis'],
  ['cats\tcat s\n\tdog s', 'key, line 2: there is no word before the tab'],
  ['cats\tcat s,', 'key, line 1: there is no analysis after the last comma'],
  ['as\ta:a s:+PL\nbs\tb:b s:+PL\ncs\tc:c s', 'key, line 3: "s" is not morph:label'],
  ['cat\ncats\n\ndog dogs', 'key, line 4: "dog dogs" is not one word'],
  ['noun\ts.Ø\nadjective\ta.o\nverb\tar er', 'key, line 3: "ar er" has a space'],
  ['cat\t12\ndog\t3', 'a list of words and counts'],
  ['cat s\tcats', 'key, line 1: the columns are the wrong way round'],
  ['My classes\nnoun\ts.Ø\nadjective\ta.o', 'key, line 1: "My classes" has no suffixes'],
  ['12 cat\n3 dog', 'a list of words and counts'],
  ['cat\ndog', 'key, line 1: "cat" is not a line of an answer key'],
])('refuses %j', (text, message) => {
  expect(() => readKey('key', text)).toThrow(message);
});

test.each(['walk ed\nthe', '3 walk + ed\n9 the', 'walk/STM ed/SUF\nthe/STM', 'walked\twalk +ed\nthe\tthe'])(
  'reads the output %j',
  (text) => {
    expect(readOutput('output', text).words).toEqual([WALKED, ['the', [['the']]]]);
  },
);

test('an output may hold no paradigm, or one cluster', () => {
  expect(readOutput('output', '', 'paradigms').classes).toEqual([]);
  expect(readOutput('output', 'cat\ncats\n', 'clusters').clusters).toEqual([['cat', 'cats']]);
});

test('skipping the words that are not needed hides no broken line', () => {
  const needed = new Set(['walked']);
  expect(readAnalysesOf('output', 'cats\tcat s\nwalked\twalk ed', needed).words).toEqual([WALKED]);
  expect(() => readAnalysesOf('output', 'cats\tcat s\ndogs\t\nwalked\twalk ed', needed)).toThrow('line 2');
});

test('takes a key from a treebank’s lemmas', async () => {
  const line = (id, form, lemma) => [id, form, lemma, 'X', '_', '_', '0', 'root', '_', '_'].join('\t');
  const content = new Blob([`${line(1, 'Cats', 'cat')}\n${line(2, 'cat', 'cat')}\n`]);
  expect(await readKeys({ name: 'a.conllu', content })).toMatchObject([{ clusters: [['cats', 'cat']] }]);
});

describe.skipIf(!hasShared)('files as their makers saved them', () => {
  const read = async (name) =>
    (await readKeys({ name, content: await openAsBlob(sharedPath(`data/${name}`)) }))[0];

  test('SIGMORPHON 2022 equals the same key in the plain format', async () => {
    expect((await read('formats/sigmorphon-czech.tsv')).words).toEqual(
      (await read('segmentation/ces.gold')).words,
    );
  });

  test('Morpho Challenge pairs, in Latin-1, give both cuts and labels', async () => {
    const { words, labels } = await read('formats/challenge-finnish.segmentation');
    expect(words).toHaveLength(1835);
    expect(words).toEqual(expect.arrayContaining((await read('segmentation/fin.gold')).words.slice(0, 110)));
    expect(labels).toContainEqual(['countrybändin', [['country_N', 'bändi_N', '+GEN']]]);
  });

  test('Morpho Challenge labels', async () => {
    expect(await read('formats/challenge-turkish.labels')).toMatchObject({
      kind: 'labels',
      words: { length: 1760 },
    });
  });
});

test('keeps the roles of the words that have them', () => {
  const key = readKey(
    'key',
    'unlocked\tun/PRE lock/STM ed/SUF, unlock/STM ed/SUF\nwalks\twalk s\nof\tof/ZZZ\n',
  );
  expect(key.kind).toBe('segmentations');
  expect(key.words[0]).toEqual([
    'unlocked',
    [
      ['un', 'lock', 'ed'],
      ['unlock', 'ed'],
    ],
  ]);
  expect(key.roles).toEqual([
    [
      'unlocked',
      [
        ['un/PRE', 'lock/STM', 'ed/SUF'],
        ['unlock/STM', 'ed/SUF'],
      ],
    ],
    ['of', [['of/STM']]],
  ]);
});
