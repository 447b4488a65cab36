import { expect, test } from 'vitest';
import { openDocument, read, rezipped, xlsx } from '../../../test/sample-files.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const BOOK = xlsx({
  Notes: [['remark'], ['draft']],
  Words: [['Village texts'], ['Wort', 'Anzahl'], ['Haus', 1200], ['Häuser', 35], ['Hof', 4], ['Tor', 1.125]],
});

test('a workbook is read from its longest sheet, or the chosen one', async () => {
  const { counts, setAside, notes, answers } = await read(BOOK);
  expect(counts).toEqual({ haus: 1200, häuser: 35, hof: 4 });
  expect(setAside.join(' ')).toBe('1,heading 2,heading 6,no-count');
  expect([notes, answers]).toEqual([expect.stringMatching(/not read: Notes/), [{ sheet: 'Notes' }]]);
  expect((await read(BOOK, { sheet: 'Notes', column: 'remark' })).counts).toEqual({ draft: 1 });
});

test.each(['hidden', 'veryHidden'])('a %s sheet is read only on request', async (state) => {
  const book = rezipped(BOOK, 'xl/workbook.xml', (xml) => xml.replace('name="Words"', `$& state="${state}"`));
  expect((await read(book)).firstWords).toEqual(['remark', 'draft']);
  expect((await read(book, { sheet: 'Words' })).tokens).toBe(1239);
});

test('shared strings join their runs, without their phonetic guides', async () => {
  const cells =
    '<x:row><x:c t="s"><x:v>0</x:v></x:c></x:row><x:row><x:c t="str"><x:f>A1</x:f><x:v>mti_x000D_</x:v></x:c></x:row>';
  const strings = '<sst><si><r><t>wa</t></r><r><t>toto</t></r><rPh><t>guide</t></rPh></si></sst>';
  const book = rezipped(xlsx({ A: [] }), SHEET, () => `<x:worksheet>${cells}</x:worksheet>`);
  expect((await read(rezipped(book, 'xl/sharedStrings.xml', () => strings))).firstWords).toEqual([
    'watoto',
    'mti',
  ]);
  await expect(read(book)).rejects.toThrow(/damaged workbook/);
});

test('dates are not counts', async () => {
  const dated = rezipped(
    xlsx({
      A: [
        ['mti', 45_300],
        ['miti', 45_100],
      ],
    }),
    SHEET,
    (xml) => xml.replaceAll('><v>', ' s="1"><v>'),
  );
  const styles = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>';
  expect((await read(rezipped(dated, 'xl/styles.xml', () => styles))).tokens).toBe(2);
});

test('an OpenDocument spreadsheet is read without filling out its empty cells', async () => {
  const row = (word, count, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}"><table:table-cell><text:p>${word}</text:p></table:table-cell>
    <table:table-cell office:value-type="float" office:value="${count}"><text:p>${count && '1,2E3'}</text:p></table:table-cell>
    <table:table-cell table:number-columns-repeated="16382"/></table:table-row>`;
  const book = (...rows) =>
    openDocument('spreadsheet', `<table:table table:name="A">${rows.join('')}</table:table>`);
  expect((await read(book(row('mti', 1200), row('miti', 3), row('', '', 1_048_574)))).counts).toEqual({
    mti: 1200,
    miti: 3,
  });
  await expect(read(book(row('mti', 1, 1e9)))).rejects.toThrow(/repeats filled cells/);
});
