import { crc32 } from 'node:zlib';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { DEFAULT_ORTHOGRAPHY } from '../../corpus/orthography.ts';
import { burmeisterLines } from './burmeister.ts';
import { formsCsv, paradigmsCsv } from './csv.ts';
import { fileNamePart } from './file-name.ts';
import { latexLines } from './latex.ts';
import { withDescription } from './png-text.ts';
import { provenanceLines } from './provenance.ts';
import { toolboxLines } from './toolbox.ts';

const AWKWARD = ['=x', '-s', '<b>', 'a_b&c'];
const ABOUT = ['Made here', 'Settings: --k 1'];

const paradigmOf = (stems, more = {}) => ({
  rank: 1,
  direction: 'suffix',
  affixes: ['', 's'],
  glosses: ['', 'PL'],
  covers: stems.length,
  stems,
  formsOf: (stem) => [
    { word: stem, count: 2 },
    { word: `${stem}s`, count: 0 },
  ],
  ...more,
});

const rowsOf = (lines, delimiter = ',') =>
  Papa.parse([...lines].join(''), { delimiter, header: true, skipEmptyLines: true }).data;

describe('CSV', () => {
  test('has the byte-order mark and line endings that Excel needs', () => {
    const text = [...paradigmsCsv([paradigmOf(['año'])], ABOUT, ',')].join('');
    expect(text).toMatch(/^\ufeffParadigm,[^\n]*\r\n1,[^\n]*\r\n$/);
  });

  test.each([',', ';'])('keeps words as text, with %s between cells', (separator) => {
    const stems = [...AWKWARD, '+a', '@a', 'true', '007', "'=a", "'ala", 'a,b;"c"'];
    const rows = rowsOf(formsCsv([paradigmOf(stems)], ABOUT, separator), separator);
    expect(rows.filter(({ Attested }) => Attested === 'yes').map(({ Form }) => Form)).toEqual([
      ...["'=x", "'-s", '<b>', 'a_b&c', "'+a", "'@a", "'true", "'007", "''=a", "'ala", 'a,b;"c"'],
    ]);
    expect(rows[0]).toMatchObject({ Affix: 'Ø', Count: '2', 'Made with': 'Made here. Settings: --k 1' });
    expect(rows[1]).toMatchObject({ Affix: 's', Gloss: 'PL', Attested: 'no', Count: '0' });
  });

  test('guards a note of several lines', () => {
    const [row] = rowsOf(paradigmsCsv([paradigmOf(['a'], { note: '=1\n2' })], ABOUT, ','));
    expect(row.Note).toBe("'=1\n2");
  });

  test('spreads stems over cells that Excel can hold, losing none', () => {
    const stems = Array.from({ length: 9000 }, (_, at) => `stem${at}`);
    const [row] = rowsOf(paradigmsCsv([paradigmOf(stems)], ABOUT, ','));
    const cells = [row.Stems, row['Stems 2'], row['Stems 3']];
    expect(Math.max(...cells.map(({ length }) => length))).toBeLessThanOrEqual(32_767);
    expect(cells.join(' ').split(' ')).toEqual(stems);
  });
});

describe('LaTeX', () => {
  const latex = (paradigm) => [...latexLines([paradigm], ABOUT)];

  test('escapes words, and marks gaps', () => {
    const lines = latex(paradigmOf(AWKWARD));
    expect(lines).toContain(String.raw`-Ø &  & =x & -s & \textless{}b\textgreater{} & a\_b\&c \\`);
    expect(lines.find((line) => line.startsWith('-s & PL'))).toContain(String.raw`\gap{a\_b\&cs}`);
    expect(lines.slice(0, 2)).toEqual(['% Made here', '% Settings: --k 1']);
  });

  test('lets no name become a command, a comment, an option or a dash', () => {
    const caption = latex(paradigmOf(['a'], { name: '\\x{%}\n[a]--b' })).find((line) =>
      line.startsWith('\\caption'),
    );
    expect(caption).toContain(String.raw`\textbackslash{}x\{\%\} {[}a{]}-\kern0pt-b`);
  });

  test('says how many stems it leaves out', () => {
    expect(latex(paradigmOf([...'abcdef'])).join('\n')).toContain('the 4 most frequent of 6 stems');
  });
});

test('a formal context has the layout of Burmeister’s format', () => {
  const context = { objects: ['a', 'b'], attributes: ['1', '2'], attributesOf: (row) => [[1], [0, 1]][row] };
  expect([...burmeisterLines(context)].join('/')).toBe('B//2/2//a/b/1/2/.X/XX');
});

test('a gloss cannot start a field of its own in a lexicon', () => {
  const entry = {
    form: 's',
    role: 'suffix',
    allomorphs: [],
    senses: [{ gloss: 'PL\n\\lx no' }],
    paradigms: ['Noun'],
    examples: ['cat-s'],
    wordCount: 3,
  };
  expect([...toolboxLines([entry], ['Made here'])]).toEqual([
    ...['\\_sh v3.0  400  MDF 4.0', '\\_about Made here', ''],
    ...['\\lx -s', '\\ge PL \\lx no', '\\ng Noun', '\\nt In cat-s and 2 more'],
  ]);
});

test('settings are written as flags, on lines that a corpus’s name cannot break', () => {
  const lines = provenanceLines({
    ...{ version: '1.2.3', corpus: 'a\nb', types: 1200, decisions: 0 },
    orthography: { ...DEFAULT_ORTHOGRAPHY, keepCase: true, letters: ['ch', "ng'"] },
    runs: [{ method: 'paramor', settings: { 'stem-ratio': 0.3, 'size-filter': false } }],
  });
  expect(lines).toEqual([
    'Made with Morphlattice 1.2.3',
    'Corpus: a b (1,200 words)',
    String.raw`Settings: --method paramor --stem-ratio 0.3 --no-size-filter --keep-case --letters 'ch ng'\'''`,
  ]);
});

test('file names keep letters and digits only', () => {
  expect(['../K’iche’ <1>.txt', '***', 'الإعلان'].map(fileNamePart)).toEqual([
    'k-iche-1',
    'corpus',
    'الإعلان',
  ]);
});

test('a PNG description is a valid chunk after the header', async () => {
  const png = Buffer.from(await withDescription(new Blob([Buffer.alloc(40, 7)]), 'año').arrayBuffer());
  const end = 41 + png.readUInt32BE(33);
  expect(png.toString('utf8', 37, end)).toBe('iTXtDescription\0\0\0\0\0año');
  expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(37, end)));
  expect(png.subarray(end + 4)).toEqual(Buffer.alloc(7, 7));
});
