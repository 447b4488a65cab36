import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read, source } from '../../test/sample-files.ts';
import { createTask } from '../support/task.ts';
import { LineSplitter } from './lines.ts';
import { readCorpus } from './read-corpus.ts';

describe('documents', () => {
  const names = ({ corpus }) => corpus.documents.map(({ name, lines }) => [name, ...lines]);
  const story = 'Chapter 1\nOne fish swam.\n\n\nTwo fish swam.\nChapter 2\nRed fish slept.';

  test('each file is one, and an empty one is named', async () => {
    const result = await read([source('A fish swam.', 'a'), source('', 'b'), source('The fish slept.', 'c')]);
    expect(names(result)).toEqual([
      ['a', 'A fish swam.'],
      ['c', 'The fish slept.'],
    ]);
    expect(result.warnings).toBe('Skipped: b is empty.');
  });
  test('at blank lines', async () => {
    expect(names(await read(story, { blankLineDocuments: true })).map(([name]) => name)).toEqual([
      'sample.txt, line 1',
      'sample.txt, line 5',
    ]);
  });
  test('at a pattern', async () => {
    expect(names(await read(story, { documentPattern: '^Chapter' }))).toEqual([
      ['Chapter 1', 'One fish swam.', 'Two fish swam.'],
      ['Chapter 2', 'Red fish slept.'],
    ]);
  });
});

test('tags are set aside, but not an infix', async () => {
  const { counts } = await read('<doc id="1">\nSiya ay <i>bata</i> s<um>ulat\n</doc>');
  expect(Object.keys(counts).sort()).toEqual(['ay', 'bata', 's', 'siya', 'ulat', 'um']);
});

test('a megabyte-long word is set aside whole', async () => {
  const { counts, setAside } = await read(`one two\n${'a'.repeat(3e6)} three`);
  expect(counts).toEqual({ one: 1, two: 1, three: 1 });
  expect(setAside).toEqual([[2, 'too-long']]);
});

test('a file of one long line loses no word', async () => {
  expect((await read('añejo ñu '.repeat(200_000))).counts).toEqual({ añejo: 200_000, ñu: 200_000 });
});

test('lines are the same wherever the pieces end', async () => {
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r', '\r\r\n', '\u2028', '\u0085');
  await fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[ab]{0,2}$/)),
      lineEnd,
      fc.integer({ min: 1, max: 5 }),
      (lines, end, size) => {
        const found = [];
        const splitter = new LineSplitter((lines, first) =>
          lines.forEach((text, at) => text && found.push([text, first + at])),
        );
        const text = lines.join(end);
        for (let at = 0; at < text.length; at += size) splitter.write(text.slice(at, at + size));
        splitter.end();
        expect(found).toEqual(lines.map((line, at) => [line, at + 1]).filter(([line]) => line));
      },
    ),
  );
});

test.each([
  ['我们今天去公园散步，天气非常好。\n孩子们在草地上玩耍。', /no spaces between/],
  ['Işık geldi. Kapı açık.', /locale to tr/],
  ["Ja' kinb'e' ri ja' chi' ri", /end in an apostrophe/],
  ['ma1 ma2 ma3 a '.repeat(9), /mark tones/],
  ["She said 'one', 'two' and 'three'.", /^$/],
  ['我们 今天 去 公园 散步', /^$/],
])('advice on %s', async (text, advice) => expect((await read(text)).warnings).toMatch(advice));

test.each([
  ['12 34\n56', {}, /no words.*has digits/],
  ['ก'.repeat(500), {}, /no spaces between/],
  ['%PDF-1.4', {}, /PDF.*pdftotext/],
  ['{\\rtf1 hello}', {}, /RTF.*save it as/],
  ['<?xml version="1.0"?><svg/>', {}, /XML, but not TEI/],
  ['a b', { encoding: 'klingon' }, /encoding "klingon"/],
  ['a b', { locale: '!' }, /locale "!"/],
  ['a b', { format: 'constructor' }, /no format/],
  ['a b', { documentPattern: '(' }, /not a regular expression/],
  ['a b', { wordChars: '-', splitChars: '-' }, /cannot be both/],
])('refuses %s with %j', (text, options, message) => expect(read(text, options)).rejects.toThrow(message));

test('a choice that applies to no file is reported', async () => {
  expect((await read('one two', { marker: 'tx' })).warnings).toMatch(/"tx" had no effect/);
});

test('can be cancelled', async () => {
  const controller = new AbortController();
  const task = createTask({ signal: controller.signal, onProgress: () => controller.abort() });
  await expect(readCorpus([source('one two\n'.repeat(2e6))], {}, task)).rejects.toMatchObject({
    name: 'AbortError',
  });
});

describe('the format is judged from all through the file', () => {
  const many = (line) =>
    Array.from({ length: 3000 }, (_, at) =>
      line(
        at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
        at,
      ),
    );
  test.each([
    ['text', many((word) => word).slice(0, 400), many((word) => `The ${word} came, and went.`)],
    ['text', many((word) => word).slice(0, 100), ['It came and went. '.repeat(5000)]],
    ['key', many((word) => `9 ${word}`), many((word) => `1 ${word} + s`)],
    ['list', many((word) => word).slice(0, 400), many((word) => `${word}s 3`)],
  ])('%s', async (expected, first, later) => {
    const { format, setAside } = await read([...first, ...later].join('\n'));
    expect([format, setAside]).toEqual([expected, []]);
  });
});

describe('a hyphen at the end of a line', () => {
  test.each([
    ['a long sen-\r\n  tence, it is', ['a long sentence,', 'it is']],
    ['a long sen\u00ad\ntence here', ['a long sentence', 'here']],
    ['the well-\nknown and well-known', ['the well-known', 'and well-known']],
    ['ada anak-\nanak di sini', ['ada anak-anak', 'di sini']],
    ['der Ein-\nund Ausgang, Vor- und Nachteil', ['der Ein-', 'und Ausgang, Vor- und Nachteil']],
    ['I was go-\nThen he came', ['I was go-', 'Then he came']],
    ['he said --\nno more', ['he said --', 'no more']],
    ['a long sen-\n\ntence here', ['a long sen-', 'tence here']],
  ])('%j', async (text, lines) => expect((await read(text)).corpus.documents[0].lines).toEqual(lines));

  test('is reported, and can be left alone', async () => {
    const text = 'a long sen-\ntence here';
    expect((await read(text)).notes).toMatch(/joined \(1 word\).*"sen- tence" became "sentence"/);
    expect((await read(text, { splitAtLineEnds: true })).firstWords).toContain('tence');
  });
});

test('says what typography it removed, and from how many words', async () => {
  expect((await read('ﬁsh and ﬁsh, كتـاب')).notes).toMatch(
    /Ligatures.*\(2 words\), as in "ﬁsh".\nThe tatweel.*\(1 word\)/,
  );
});

test('offers to make a letter of a sign that often splits words', async () => {
  const text = 'Ó:nen, ó:nen niá:wen. Kwe!';
  expect((await read(text)).answers).toEqual([{ wordChars: ':' }]);
  expect((await read(text, { wordChars: ':' })).warnings).toBe('');
  expect((await read('She said: see http://a.org/b/c at 10:30, or: not.')).warnings).toBe('');
});
