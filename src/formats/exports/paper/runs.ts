import { latexText } from '../latex-document.ts';
import { element, escaped } from '../markup.ts';

/** A stretch of text in one style: a form of the language, a gloss, or else plain. */
export type Run = string | { form: string } | { gloss: string };

/** Stands between the variants of a morpheme. */
export const VARIES = ' ~ ';

/** `PL`, `3SG`, `A1`: a label that the Leipzig rules set in small capitals. */
const LABEL = /((?<![\p{L}\p{M}\p{N}])(?=\d*[A-Z])[A-Z\d]{2,}(?![\p{L}\p{M}\p{N}]))/u;

export const latexGloss = (gloss: string): string =>
  gloss
    .split(LABEL)
    .map((part, at) => (at % 2 === 1 ? `\\textsc{${part.toLowerCase()}}` : latexText(part)))
    .join('');

type Styles = Record<'plain' | 'form' | 'gloss', (text: string) => string>;

const styled = (styles: Styles) => (runs: Run[]) =>
  runs
    .map((run) =>
      typeof run === 'string'
        ? styles.plain(run)
        : 'form' in run
          ? styles.form(run.form)
          : styles.gloss(run.gloss),
    )
    .join('');

export const latexRuns = styled({
  plain: (text) => (text === VARIES ? ' $\\sim$ ' : latexText(text)),
  form: (form) => `\\textit{${latexText(form)}}`,
  gloss: latexGloss,
});

export const htmlRuns = styled({
  plain: escaped,
  form: (form) => element('i', { dir: 'auto' }, escaped(form)),
  gloss: (gloss) => element('span', { class: 'gloss' }, escaped(gloss)),
});

const spaced = (text: string) => text.replace(/\s+/g, ' ');
export const plainRuns = styled({ plain: spaced, form: spaced, gloss: spaced });
