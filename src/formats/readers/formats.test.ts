import { describe, expect, test } from 'vitest';
import { documentsOf, read } from '../../../test/sample-files.ts';
import {
  CHAT,
  HTML,
  LIFT,
  shortTextGrid,
  TEI,
  USFM,
  VERTICAL,
  WEBVTT,
} from '../../../test/sample-formats.ts';

const about = ({ documents }, field) =>
  documents.flatMap(({ annotations = [] }) => annotations.map((line) => line?.[field]));

test('USFM gives verses, without headings, notes or attributes', async () => {
  const { corpus } = await read(USFM);
  expect(documentsOf(corpus)).toEqual([
    ['MRK', 'Watoto wanasoma vitabu.', 'Mti Bwana, Sela moja mbili', 'Wimbo', 'Tena', '漢 basi leo.'],
  ]);
  expect(about(corpus, 'reference')).toEqual(['MRK 1:1', 'MRK 1:2-3', 'MRK 2', 'MRK 2:1', 'MRK 2:2']);
});

test('CHAT gives what each speaker said, without codes', async () => {
  const { corpus, notes } = await read(CHAT);
  expect(corpus.documents[0].lines).toEqual([
    "I want I want to eat ice-cream because it's banana.",
    'no, Mister Bear said hola?',
  ]);
  expect(corpus.documents[0].annotations).toEqual([
    { speaker: 'CHI', time: [100, 2500], translations: [{ text: 'A translation.', language: 'eng' }] },
    { speaker: 'MOT' },
  ]);
  expect(notes).toMatch(/%mor, %eng/);
  expect((await read(CHAT, { tiers: ['MOT'] })).tokens).toBe(5);
});

describe('TextGrid', () => {
  const lines = async (...tiers) => (await read(shortTextGrid(...tiers))).corpus.documents[0].lines;

  test('in the short form, with quotation marks and line ends in its texts', async () => {
    expect(await lines(['Ana', 'alisema ""ndiyo""\nsasa!', ''], ['Ben', '', 'mti 2 = miti'])).toEqual([
      'alisema "ndiyo" sasa!',
      'mti 2 = miti',
    ]);
  });
  test('reads words once, and no phones', async () => {
    const [words, phones] = [
      ['words', 'mti', 'mzuri', 'sp', 'sana'],
      ['phones', 'm', 't', 'i'],
    ];
    expect(await lines(words, phones)).toEqual(['mti mzuri', 'sana']);
    expect(await lines(['a', 'm', 't', 'ii'], ['b', 'm-ti', 'm-zu'], words)).toEqual(['mti mzuri', 'sana']);
    expect(await lines(['Ana', 'mti mzuri sana'], words, phones)).toEqual(['mti mzuri sana']);
    expect(await lines(['A - words', 'mti'], ['A - phones', 'm'], ['B - words', 'miti'])).toEqual([
      'mti',
      'miti',
    ]);
  });
  test('is refused if it was cut short', () =>
    expect(read(shortTextGrid(['Ana', 'mti']).slice(0, -8))).rejects.toThrow(/not a whole TextGrid/));
});

describe('subtitles', () => {
  test('WebVTT keeps voices and times', async () => {
    const { corpus } = await read(WEBVTT);
    expect(corpus.documents[0].lines).toEqual(['Watoto & miti', '漢', 'NOTE this is said']);
    expect(about(corpus, 'speaker')).toEqual(['Ana', 'Ben', undefined]);
    expect(about(corpus, 'time')[2]).toEqual([3_600_000, 3_601_000]);
  });
  test('SubRip may lack its blank lines', async () => {
    const text =
      '1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<font color="red">mti</font>\n2\n00:00:03,000 --> 00:00:04,000\nANA: miti';
    expect(await read(text)).toMatchObject({ firstWords: ['mti', 'miti'], setAside: [] });
  });
  test('rolling captions are counted once', async () => {
    const cue = (at, ...lines) => `\n\n00:0${at}.000 --> 00:0${at + 1}.000\n${lines.join('\n')}`;
    const text = `WEBVTT${cue(0, ' ', 'mti<00:00.500><c> mzuri</c>')}${cue(1, 'mti mzuri', ' ')}${cue(2, 'mti mzuri', 'sana')}`;
    expect((await read(text)).firstWords).toEqual(['mti', 'mzuri', 'sana']);
  });
});

test('a web page gives its visible text', async () => {
  expect(documentsOf((await read(HTML)).corpus)).toEqual([
    ['Hadithi', 'Watoto', 'wana\u00adsoma vitabu\u00a0café', 'pia', 'moja', 'mbili', 'tatu', 'nne'],
  ]);
});

test('a web page is read in the encoding that it names', async () => {
  const page = Buffer.from('<html><meta charset="iso-8859-2"><p>\xb3adny', 'latin1');
  expect(await read(page)).toMatchObject({ firstWords: ['ładny'], warnings: '' });
});

test("TEI gives each document's edited text", async () => {
  const { corpus, notes } = await read(TEI);
  expect(documentsOf(corpus)).toEqual([
    ['First', 'Watoto wanasoma vitabu vizuri ŋombe pia', 'mti', 'miti'],
    ['Second', "ja' jan."],
  ]);
  expect(about(corpus, 'speaker')).toEqual([undefined, 'Ana', 'Ana', 'b']);
  expect(corpus.keys[0].clusters).toEqual([["ja'", 'jan']]);
  expect(notes).toMatch(/<note>, <fw>, <del>, <rdg>, <stage>/);
});

test('LIFT gives the forms of words, in one writing system', async () => {
  expect(await read(LIFT)).toMatchObject({ firstWords: ['mwana', 'kolia'], setAside: [[4, 'affix']] });
  expect((await read(LIFT, { writingSystem: 'ln-fonipa' })).firstWords).toEqual(['mwána']);
});

test('a vertical file gives whole tokens, documents and lemmas', async () => {
  const { corpus, firstWords } = await read(VERTICAL);
  expect(firstWords).toEqual(["ja'", 'walks', '-ish', 'walked']);
  expect(documentsOf(corpus)).toEqual([
    ['First', "Ja' walks-ish <"],
    ['Second', 'walked.'],
  ]);
  expect(about(corpus, 'speaker')).toEqual([undefined, 'A']);
  expect(corpus.keys[0].clusters).toContainEqual(['walks', 'walked']);
});

test('Hunspell entries lose their flags and fields', async () => {
  const text = '5\n\tA licence\nhus/12,7\tpo:noun\nkm\\/h/A\ngick st:gå\n/cu/B\n# A comment\noch';
  expect((await read(text, {}, 'sv.dic')).firstWords).toEqual(['hus', 'km/h', 'gick', '/cu', 'och']);
});

test('CoNLL-U tokens stay whole, but addresses are no words', async () => {
  const rows = ['e.g.', "'s", 'and/or', 'a@b.org', '--'].map((form, at) =>
    [at + 1, form, ...Array(8).fill('_')].join('\t'),
  );
  expect(await read(rows.join('\n'))).toMatchObject({
    firstWords: ['e.g.', "'s", 'and/or'],
    setAside: [[4, 'address']],
  });
  expect((await read(rows.join('\n'), { splitChars: '/' })).firstWords).toContain('or');
});
