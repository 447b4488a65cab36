import { latexText } from '../latex-document.ts';
import { element, escaped } from '../markup.ts';
import { oneLine } from '../provenance.ts';
import { htmlRuns, latexGloss, plainRuns, type Run } from './runs.ts';

export interface ExampleWord {
  /** As written, with its punctuation. */
  text: string;
  /** `wa-toto` over `PL-child`. Both are empty for something that is no word. */
  morphs: string;
  gloss: string;
  /** Whether its cuts or any of its glosses are a program's guess. */
  isGuess?: boolean;
}

/** A glossed example, as in the Leipzig rules. */
export interface PaperExample {
  words: ExampleWord[];
  translation?: string;
  /** Its reference and speaker. */
  source?: string;
}

export type GlossPackage = 'gb4e' | 'expex';

/** A row of a word processor's table does not wrap, so an example is broken after this many characters. */
const WIDTH = 72;

/** The glosses are left out if there are none. */
const rowsOf = (words: ExampleWord[]) =>
  words.some(({ gloss }) => gloss) ? (['text', 'morphs', 'gloss'] as const) : (['text', 'morphs'] as const);

export const guessesIn = ({ words }: PaperExample): string[] => [
  ...new Set(words.filter(({ isGuess }) => isGuess).map(({ morphs }) => morphs)),
];

/** Braces keep an item in one column. Expex takes a lone `+` or `@` for a command, even in braces. */
const asItem = (latex: string) => (/^[+@[\]{}]*$| /.test(latex) ? `{{}${latex}}` : latex);

export function latexExample(example: PaperExample, style: GlossPackage): string[] {
  const { words, translation, source } = example;
  const rows = rowsOf(words).map((row) =>
    words.map((word) => asItem(row === 'gloss' ? latexGloss(word[row]) : latexText(word[row]))).join(' '),
  );
  const last = [translation && `\`${latexText(translation)}'`, source && `(${latexText(source)})`]
    .filter(Boolean)
    .join(' ');
  const guesses = guessesIn(example);
  const comments = [
    `% Needs \\usepackage{${style}}`,
    ...(guesses.length > 0 ? [`% Guessed, and not checked: ${oneLine(guesses.join(', '))}`] : []),
  ];
  if (style === 'gb4e') {
    const glossed = rows.map(
      (row, at) => `  ${at === 0 ? `\\g${'l'.repeat(rows.length)}` : '    '} ${row}\\\\`,
    );
    return [
      ...comments,
      '\\begin{exe}',
      '  \\ex',
      ...glossed,
      ...(last ? [`  \\glt ${last}`] : []),
      '\\end{exe}',
    ];
  }
  const glossed = rows.map((row, at) => `  \\gl${'abc'[at]} ${row} //`);
  return [
    ...comments,
    '\\ex',
    '\\begingl',
    ...glossed,
    ...(last ? [`  \\glft ${last} //`] : []),
    '\\endgl',
    '\\xe',
  ];
}

function wrapped(words: ExampleWord[]): ExampleWord[][] {
  const lines: ExampleWord[][] = [];
  let used = Infinity;
  for (const word of words) {
    const width = Math.max(word.text.length, word.morphs.length, word.gloss.length) + 2;
    if (used + width > WIDTH) [used, lines[lines.length]] = [0, []];
    lines[lines.length - 1].push(word);
    used += width;
  }
  return lines;
}

export const translationLine = ({ translation, source }: PaperExample): string =>
  [translation && `‘${translation}’`, source && `(${source})`].filter(Boolean).join(' ');

/** For each stretch of the example, its rows of cells. */
const cellsOf = ({ words }: PaperExample): Run[][][] =>
  wrapped(words).map((line) =>
    rowsOf(words).map((row) => line.map((word) => (row === 'text' ? { form: word.text } : word[row]))),
  );

/** Tables without borders, with a word in each column. A paragraph keeps a word processor from joining them. */
export function htmlExample(example: PaperExample): string {
  const cell = (run: Run) => element('td', { style: 'padding:0 8pt 0 0' }, htmlRuns([run]));
  const tables = cellsOf(example).map((rows) =>
    element(
      'table',
      { style: 'border-collapse:collapse' },
      rows.map((row) => element('tr', {}, row.map(cell).join(''))).join('\n'),
    ),
  );
  return tables.join('<p></p>') + element('p', {}, escaped(translationLine(example)));
}

export function plainExample(example: PaperExample): string {
  const stretches = cellsOf(example).map((rows) =>
    rows.map((row) => row.map((run) => plainRuns([run])).join('\t')).join('\n'),
  );
  return `${stretches.join('\n\n')}\n${translationLine(example)}`.trimEnd();
}
