import { expect, test } from 'vitest';
import { htmlExample, latexExample, plainExample } from './example.ts';
import { sketchPageLines } from './sketch-page.ts';
import { htmlTable, latexTable, plainTable } from './table.ts';

const TABLE = {
  caption: ['Forms of ', { form: 'a_b' }],
  head: [[], [{ form: '-s' }, ' ', { gloss: '3SG.go & PL' }]],
  rows: [[['Ø'], ['?', { form: '<b>-s' }]]],
};
const EXAMPLE = {
  words: [
    { text: 'Cats,', morphs: 'cat-s', gloss: 'cat-PL' },
    { text: '+', morphs: '', gloss: '' },
    { text: '<i>', morphs: 'a//b', gloss: 'the one', isGuess: true },
  ],
  translation: '50% of <cats>',
  source: 't.1',
};

test('a table has forms in italics and labels in small capitals, and no text becomes markup', () => {
  expect(latexTable(TABLE).map((line) => line.trim())).toEqual(
    expect.arrayContaining([
      String.raw`\caption{Forms of \textit{a\_b}}`,
      String.raw`& \textit{-s} \textsc{3sg}.go \& \textsc{pl} \\`,
      String.raw`Ø & ?\textit{\textless{}b\textgreater{}-s} \\`,
    ]),
  );
  expect(htmlTable(TABLE)).toContain('?<i dir="auto">&lt;b&gt;-s</i></td>');
  expect(plainTable(TABLE)).toBe('\t-s 3SG.go & PL\nØ\t?<b>-s');
});

test('an example has an item for each word on each line, and names its guesses', () => {
  expect(latexExample(EXAMPLE, 'gb4e').join('\n')).toBe(String.raw`% Needs \usepackage{gb4e}
% Guessed, and not checked: a//b
\begin{exe}
  \ex
  \glll Cats, {{}+} \textless{}i\textgreater{}\\
       cat-s {{}} a/\kern0pt/b\\
       cat-\textsc{pl} {{}} {{}the one}\\
  \glt ${'`'}50\% of \textless{}cats\textgreater{}' (t.1)
\end{exe}`);
  expect(latexExample(EXAMPLE, 'expex')).toContain(String.raw`  \glb cat-s {{}} a/\kern0pt/b //`);
  expect(plainExample(EXAMPLE)).toBe(
    'Cats,\t+\t<i>\ncat-s\t\ta//b\ncat-PL\t\tthe one\n‘50% of <cats>’ (t.1)',
  );
});

test('a long example is broken into tables that fit a page, losing no word', () => {
  const words = Array.from({ length: 20 }, (_, at) => ({ text: `longword${at}`, morphs: 'x', gloss: '' }));
  const html = htmlExample({ words });
  expect(html.match(/<table/g)).toHaveLength(4);
  expect(html.match(/longword\d+/g)).toEqual(words.map(({ text }) => text));
});

test('a sketch has none of the user’s markup', () => {
  const sections = [{ title: '<script>', blocks: [{ table: TABLE }, { example: EXAMPLE }] }];
  const page = [...sketchPageLines({ title: '</title><b>', introduction: [], sections }, ['<b>'])].join('');
  expect(page).not.toMatch(/<script|<b>|<cats/);
  expect(page).toContain('<title>&lt;/title&gt;&lt;b&gt;</title>');
});

test('a LaTeX table too wide for a page goes on in another, with the rows’ headings again', () => {
  const row = (heading) => [[heading], ...['a', 'b', 'c'].map((letter) => [letter.repeat(30)])];
  const lines = latexTable({ caption: ['Forms.'], head: row('Stem'), rows: [row('go')] });
  expect(
    lines.filter((line) => /caption|go &/.test(line)).map((line) => line.trim().replace(/(\w)\1{29}/g, '$1')),
  ).toEqual([
    String.raw`\caption{Forms. Part 1 of 2.}`,
    String.raw`go & a & b \\`,
    String.raw`\caption{Forms. Part 2 of 2.}`,
    String.raw`go & c \\`,
  ]);
});
