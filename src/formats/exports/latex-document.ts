import { oneLine } from './provenance.ts';

const COMMANDS = new Map([
  ['\\', 'textbackslash'],
  ['~', 'textasciitilde'],
  ['^', 'textasciicircum'],
  ['<', 'textless'],
  ['>', 'textgreater'],
  ['|', 'textbar'],
  ['"', 'textquotedbl'],
  ["'", 'textquotesingle'],
  ['`', 'textasciigrave'],
]);

/** A user's text, with no sign left that LaTeX or a glossing package would act on. */
export function latexText(text: string): string {
  return oneLine(text).replace(/[\\~^<>|"'`{}$&#_%[\]*]|-(?=-)|,(?=,)|\/(?=\/)/g, (sign) => {
    if (COMMANDS.has(sign)) return `\\${COMMANDS.get(sign)}{}`;
    // At the start of a row, these would be read as options of the line break before it.
    if ('[]*'.includes(sign)) return `{${sign}}`;
    // Doubled, these would join into a dash or a quotation mark, or end a line of expex.
    return '-,/'.includes(sign) ? `${sign}\\kern0pt` : `\\${sign}`;
  });
}

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{booktabs,longtable,iftex}
\iftutex
  \usepackage{fontspec}
  % Name a font that has every letter of your language, and compile with LuaLaTeX or XeLaTeX.
  \IfFontExistsTF{Noto Sans}{\setmainfont{Noto Sans}}{}
\else
  \usepackage[T1]{fontenc}
\fi
% Report each letter that the font lacks.
\tracinglostchars=3
\setlength{\LTcapwidth}{\textwidth}
% A form that the paradigm predicts and the corpus lacks.
\newcommand{\gap}[1]{(\textit{#1})}`.split('\n');

/** A document that compiles as it is. Further packages are loaded last, as gb4e must be. */
export function* latexDocument(
  body: Iterable<string>,
  about: string[],
  packages: string[] = [],
): Iterable<string> {
  yield* about.map((line) => `% ${line}`);
  yield* [...PREAMBLE, ...packages, '\\begin{document}', ''];
  yield* body;
  yield '\\end{document}';
}
