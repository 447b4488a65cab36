import { describe, expect, test } from 'vitest';
import { read, zip } from '../../../test/sample-files.ts';

const COUNTS = { haus: 1200, häuser: 35, hof: 4 };

describe.each(['\t', ';', ',', '|'])('separated by %j', (separator) => {
  test.each([
    'Haus¦1200\nHäuser¦35\nHof¦4',
    '1200¦Haus\r\n35¦Häuser\r\n4¦Hof\r\n',
    'Village texts¦\nYear¦2024\n\nWort¦Anzahl\nHaus¦1.200\nHäuser¦35\n¦\nHof¦4\nTotal¦1239',
    'Nomen¦Belege\nHaus¦1 200\nHäuser¦35\nHof¦4',
    '"gloss"¦"word"¦"freq"\n"house,\nhome"¦"Haus"¦"1,200"\n"the ""houses"""¦Häuser¦35\nyard¦Hof¦4.0',
    '1¦Haus¦1200\n2¦Häuser¦35\n3¦Hof¦4',
    'Type¦POS¦Headword¦Rank¦Freq¦Range¦NormFreq\nhaus¦¦¦1¦1200¦9¦96.852\nhäuser¦¦¦2¦35¦4¦2.825\nhof¦¦¦3¦4¦1¦0.323',
    'sep=¦\nword¦count\nHaus¦1.2E+03\nHäuser¦35\nHof¦4',
  ])('%j', async (text) => expect((await read(text.replaceAll('¦', separator))).counts).toEqual(COUNTS));
});

test.each([
  'Rank  Freq  Word\n1  1200  Haus\n2    35  Häuser\n3     4  Hof',
  '1200 Haus NN\n35 Häuser NN\n4 Hof NN',
  'Haus, 1200\nHäuser, 35\nHof, 4',
  'word,count\nHaus,1,200\nHäuser,35\nHof,4',
  '"\t90\nHaus\t1200\nHäuser\t35\n"\t7\nHof\t4',
])('%j', async (text) => expect((await read(text)).counts).toEqual(COUNTS));

test.each([
  'One came, and then another.\nThey sat, and they talked.\nNight fell, so they left.',
  '\tOne came and then another.\n\tThey sat and talked.',
  'Time, and again, he came\nThen, at last, he left',
  '1 In the beginning was it\n2 And then there was more\n3 And so it went on',
])('prose is not a table: %j', async (text) => expect((await read(text)).format).toBe('text'));

test('a column of sentences is running text, and its translation stays out', async () => {
  const { counts } = await read(
    'id,translation,text\n1,the child reads,mtoto anasoma\n2,the child sleeps,mtoto analala',
  );
  expect(counts).toEqual({ mtoto: 2, anasoma: 1, analala: 1 });
});

test('speakers are not the words', async () => {
  expect((await read('A:\thabari gani\nB:\tnzuri sana')).firstWords).toEqual([
    'habari',
    'gani',
    'nzuri',
    'sana',
  ]);
});

test('columns can be chosen, and lemmas are kept', async () => {
  const text = 'form,lemma,spoken,written\nran,run,3,7\nruns,run,2,5';
  expect((await read(text)).corpus.keys[0].clusters).toEqual([['ran', 'runs']]);
  expect((await read(text, { column: 'Lemma', countColumn: '4' })).counts).toEqual({ run: 12 });
  expect((await read(text, { countColumn: 'none' })).counts).toEqual({ ran: 1, runs: 1 });
  await expect(read(text, { column: 'x' })).rejects.toThrow('1 (form), 2 (lemma)');
});

test('glosses are never taken for the words', () =>
  expect(read('word,count,gloss\n,3,house\n,2,yard')).rejects.toThrow(/no column that looks like words/));

describe('a column is a count only on evidence', () => {
  const table = (row, heading = []) =>
    [heading, ...WORDS.map(row)]
      .map((cells) => cells.join('\t'))
      .join('\n')
      .trim();
  const WORDS = Array.from({ length: 40 }, (_, at) => `w${'aeiou'[at % 5]}${'bcdfghjk'[(at / 5) | 0]}`);
  const scattered = (at) => 1 + ((at * 17) % 40);
  const zipf = (at) => Math.ceil(200 / scattered(at) ** 1.5);
  const sum = (count) => WORDS.reduce((total, _, at) => total + count(at), 0);

  test.each([
    [
      'ids beside falling counts',
      table((word, at) => [101 + 3 * at, word, word, 50 - at]),
      sum((at) => 50 - at),
      [],
    ],
    ['skewed numbers beside a gloss', table((word, at) => [word, 'N', zipf(at)]), sum(zipf), ['none']],
    ['scattered numbers beside a gloss', table((word, at) => [word, 'N', scattered(at)]), 40, ['3']],
    ['scattered numbers alone', table((word, at) => [word, scattered(at)]), sum(scattered), ['none']],
    ['an unknown heading', table((word, at) => [word, scattered(at)], ['word', 'set']), 40, ['2']],
    ['cognate numbers', table((word, at) => [word, zipf(at)], ['word', 'Cognate set']), 40, []],
    [
      'ids beside scattered numbers',
      table((word, at) => [101 + at, word, scattered(at)]),
      sum(scattered),
      ['none'],
    ],
    ['frequency classes', table((word, at) => [word, at >> 3], ['word', 'Frequency class']), 40, []],
    ['ids alone', table((word, at) => [500 + 2 * at, word]), 40, ['1']],
    ['years', table((word, at) => [word, 1900 + scattered(at)]), 40, ['2']],
    ['times', table((word, at) => [1000 * at, 1000 * at + zipf(at), zipf(at), word]), 40, []],
    ['two headed counts', table((word) => [word, 2, 3], ['word', 'freq spoken', 'freq written']), 80, ['3']],
    [
      'a heading in a comment',
      table((word, at) => [word, at + 1], ['# word', 'count']),
      sum((at) => at + 1),
      [],
    ],
    ['relative frequencies', table((word) => [word, 0.25], ['word', 'frequency']), 40, []],
  ])('%s', async (_, text, tokens, offered) => {
    const result = await read(text);
    expect([result.corpus.words.length, result.tokens]).toEqual([40, tokens]);
    expect(result.answers.map(({ countColumn }) => countColumn)).toEqual(offered);
  });
});

test('asks which of two unheaded columns holds the words', async () => {
  expect((await read('mtoto\tchild\nmti\ttree\nkitabu\tbook')).answers).toEqual([{ column: '2' }]);
});

test.each([
  'go\twent\tV;PST\ngo\tgoes\tV;PRS;3',
  'go,went,V;PST\ngo,goes,V;PRS;3',
  'go\tV;PST\twent\ngo\tV;PRS;3\tgoes',
])('UniMorph gives forms, and lemmas as a key: %j', async (text) => {
  expect((await read(text)).corpus.keys[0].clusters).toEqual([['went', 'goes']]);
});

describe('quotation marks', () => {
  test.each([
    'id,text,translation\n1,"aa bb,one\n2,cc dd,two\n3,ee ff",three',
    'id,text,translation\n1,"aa bb,one\n2,cc dd,two\n3,ee ff,three',
    'id,text,translation\n1,"aa bb,one\n2,"cc, dd",two\n3,ee ff,three',
    'id\ttext\ttranslation\n1\t"aa bb\tone"\n2\t"cc" dd\ttwo\n3\tee ff\tthree',
    'Examples\nid,text,gloss\n1,aa bb,x\ty\n2,cc dd,x\ty\n3,ee ff,x\ty',
    'id;text;translation\n1;"aa; bb\n\n""cc""; dd";one\n2;ee ff;two',
  ])('swallow no row: %j', async (text) =>
    expect((await read(text)).firstWords.join(' ')).toBe('aa bb cc dd ee ff'),
  );

  test('may enclose a whole book on one line', async () => {
    const { counts } = await read(`text,translation\n"${'aa, bb '.repeat(60_000)}",one\ncc dd,two`);
    expect(counts).toEqual({ aa: 60_000, bb: 60_000, cc: 1, dd: 1 });
  });
});

describe('CLDF', () => {
  const FORMS =
    'ID,Language_ID,Parameter_ID,Form,Segments\n1,sm,hand,lima,l i m a\n2,sm,fire,afi,a f i\n3,mi,fire,ahi,a h i';

  test('asks for one language, and takes sounds for no morphs', async () => {
    expect(await read(FORMS)).toMatchObject({
      answers: [{ language: 'sm' }, { language: 'mi' }],
      corpus: { keys: [] },
    });
    expect((await read(FORMS, { language: 'mi' })).counts).toEqual({ ahi: 1 });
    await expect(read(FORMS, { language: 'x' })).rejects.toThrow('It has: sm, mi');
  });
  test('a dataset gives the tables and columns that its metadata names', async () => {
    const columns = [{ name: 'Kupu', propertyUrl: 'http://cldf.clld.org/v1.0/terms.rdf#form' }];
    const { counts, notes } = await read(
      zip({
        'cldf/Wordlist-metadata.json': JSON.stringify({
          tables: [{ url: 'kupu.csv', tableSchema: { columns } }, { url: 'reo.csv' }],
        }),
        'cldf/kupu.csv': 'ID,Value,Kupu\n1,ahi?,ahi\n2,wai?,wai',
        'cldf/reo.csv': 'ID,Name\nmi,Maori',
      }),
    );
    expect([counts, notes]).toEqual([{ ahi: 1, wai: 1 }, expect.stringContaining('reo.csv')]);
  });
  test('examples keep their glosses and translations', async () => {
    const { corpus } = await read(
      'ID,Primary_Text,Analyzed_Word,Gloss,Translated_Text\nx1,Miti pia.,mi-ti\tpia,PL-tree\ttoo,Trees too.',
    );
    expect(corpus.documents[0].annotations[0]).toMatchObject({
      reference: 'x1',
      translations: [{ text: 'Trees too.' }],
      words: [
        {
          morphs: [
            { form: 'mi', gloss: 'PL' },
            { form: 'ti', gloss: 'tree' },
          ],
        },
        { morphs: [{ gloss: 'too' }] },
      ],
    });
  });
});
