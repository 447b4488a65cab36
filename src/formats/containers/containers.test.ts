import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { docx, openDocument, read, source, TOOLBOX, zip } from '../../../test/sample-files.ts';
import { LIMITS } from '../limits.ts';

const run = (content) => `<w:r>${content}</w:r>`;
const text = (words) => run(`<w:t>${words}</w:t>`);
const paragraph = (...runs) => `<w:p>${runs.join('')}</w:p>`;

function withLimit(name, value) {
  const usual = LIMITS[name];
  LIMITS[name] = value;
  onTestFinished(() => void (LIMITS[name] = usual));
}

test('Word: runs join, and deletions and field codes stay out', async () => {
  const body =
    paragraph(
      text('wa'),
      text('toto anak'),
      run('<w:noBreakHyphen/>'),
      text('anak'),
      run('<w:br/>'),
      text('pia'),
    ) +
    paragraph(run('<w:delText>deleted</w:delText><w:instrText>PAGE</w:instrText>'), text('na sisi')) +
    `<w:moveFrom>${text('moved')}</w:moveFrom>`;
  expect((await read(docx(body))).firstWords).toEqual(['watoto', 'anak-anak', 'pia', 'na', 'sisi']);
});

test('Word: a table is read as a table', async () => {
  const rows = [
    ['Word', 'Gloss'],
    ['mtoto', 'child'],
    ['watoto', 'children'],
  ];
  const body = rows.map(
    (row) => `<w:tr>${row.map((cell) => `<w:tc>${paragraph(text(cell))}</w:tc>`).join('')}</w:tr>`,
  );
  expect((await read(docx(`<w:tbl>${body.join('')}</w:tbl>`))).firstWords).toEqual(['mtoto', 'watoto']);
});

test('Word: a deleted paragraph mark joins, hidden text stays out, and symbols are letters', async () => {
  const symbol = (font, code) => run(`<w:sym w:font="${font}" w:char="${code}"/>`);
  const body =
    paragraph('<w:pPr><w:rPr><w:del w:id="1"/></w:rPr></w:pPr>', text('wa')) +
    paragraph(
      text('toto '),
      run('<w:rPr><w:vanish/></w:rPr><w:t>secret</w:t>'),
      symbol('Symbol', 'F062'),
      text('ata'),
    ) +
    paragraph(symbol('Wingdings', 'F0E0'), text('na'), run('<w:footnoteReference w:id="2"/>'), text(' sisi'));
  const { firstWords, notes } = await read(docx(body));
  expect([firstWords, notes]).toEqual([
    ['watoto', 'βata', 'na', 'sisi'],
    expect.stringMatching(/hidden text, footnotes/),
  ]);
});

test('OpenDocument: the body is read, without notes, comments or deletions', async () => {
  const body = `<office:text><text:tracked-changes><text:p>deleted</text:p></text:tracked-changes>
    <text:h>Wa<text:span>toto</text:span><text:s text:c="2"/>wote</text:h>
    <text:p>wana<office:annotation><text:p>comment</text:p></office:annotation>soma<text:note><text:note-citation>a</text:note-citation><text:note-body><text:p>note</text:p></text:note-body></text:note> sasa<text:line-break/>pia hapa.</text:p></office:text>`;
  expect((await read(openDocument('text', body))).corpus.documents[0].lines).toEqual([
    'Watoto wote',
    'wanasoma sasa',
    'pia hapa.',
  ]);
});

test('a backup is left out beside its original, and read when it is alone', async () => {
  const [original, backup] = [source('uno dos', 'a.eaf'), source('uno tres', 'a.eaf.001')];
  expect(await read([original, backup])).toMatchObject({
    tokens: 2,
    notes: expect.stringContaining('a.eaf.001'),
  });
  expect((await read([backup])).tokens).toBe(2);
});

describe('checksums', () => {
  const changed = (bytes, at) => Buffer.from(bytes).map((byte, place) => (place === at ? byte ^ 1 : byte));
  const [first, second] = ['uno dos ', 'tres'].map((words) => gzipSync(words, { level: 0 }));
  const stored = Buffer.from(zipSync({ a: Buffer.from('uno dos') }, { level: 0 }));

  test.each([
    ['a zip entry', changed(stored, stored.indexOf('uno'))],
    ['the first of two gzip members', changed(Buffer.concat([first, second]), first.indexOf('uno'))],
    ['a gzip file that lacks its trailer', first.subarray(0, -8)],
  ])('damage in %s is refused', (_, bytes) => expect(read(bytes)).rejects.toThrow(/damaged/));

  test.each([[Buffer.alloc(1)], [Buffer.alloc(5000)], [Buffer.from('\r\n')], [gzipSync('')]])(
    'what may follow a gzip file does no harm',
    async (rest) => expect((await read(Buffer.concat([first, second, rest]))).tokens).toBe(3),
  );
});

test('a zip gives a document a file, and names what it skips', async () => {
  const { corpus, warnings } = await read(
    zip({
      'b/ñ.txt.gz': gzipSync('dos tres'),
      'a.docx': docx(paragraph(text('uno dos'))),
      'c.png': Buffer.from('\x89PNG', 'latin1'),
      '__MACOSX/._a.docx': 'clutter here',
    }),
    {},
    'all.zip',
  );
  expect(corpus.words).toEqual(['dos', 'tres', 'uno']);
  expect(corpus.documents.map(({ name }) => name)).toEqual(['all.zip/a.docx', 'all.zip/b/ñ.txt.gz']);
  expect(warnings).toBe('Skipped: all.zip/c.png is a PNG image, not text.');
});

test('joined gzip files are read to the end', async () => {
  expect((await read(Buffer.concat([gzipSync('uno dos '), gzipSync('tres')]))).tokens).toBe(3);
});

test.each([
  ['gzip', gzipSync(TOOLBOX).subarray(0, -20)],
  ['zip', zip({ a: TOOLBOX }).subarray(0, -20)],
])('a %s that was cut short is refused', (_, bytes) => expect(read(bytes)).rejects.toThrow(/cut short/));

test('archives within archives end', () =>
  expect(read([1, 2, 3, 4].reduce((bytes) => gzipSync(bytes), 'uno dos'))).rejects.toThrow(
    /more than 3 deep/,
  ));

const LARGE = 'a b\n'.repeat(500_000);
test.each([
  ['text', () => LARGE, /holds more than 1 MB/],
  ['gzip', () => gzipSync(LARGE), /unpacks to more than 1 MB/],
  ['zip', () => zip({ a: LARGE }), /unpacks to more than 1 MB/],
  ['a pipe', () => [{ name: 'pipe', content: new Blob([LARGE]).stream() }], /holds more than 1 MB/],
])('%s past the limit on bytes is refused', async (_, content, message) => {
  withLimit('bytes', 1e6);
  await expect(read(content())).rejects.toThrow(message);
});

test('the limit on types is exact', async () => {
  withLimit('types', 3);
  expect((await read('a b c a')).tokens).toBe(4);
  await expect(read('a b c d')).rejects.toThrow(/past 3 different words/);
});
