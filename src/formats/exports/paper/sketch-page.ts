import { element, escaped } from '../markup.ts';
import { type PaperExample, translationLine } from './example.ts';
import { htmlRuns, type Run } from './runs.ts';
import type { PaperTable } from './table.ts';

export type Block = { text: Run[] } | { table: PaperTable } | { example: PaperExample };

export interface SketchSection {
  title: string;
  blocks: Block[];
}

export interface SketchPage {
  title: string;
  introduction: Block[];
  sections: SketchSection[];
}

const STYLE = `
:root { color-scheme: light dark; --rule: #8886; }
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 1.05rem/1.5 'Charis SIL', 'Gentium Plus', 'Noto Serif', Cambria, Georgia, serif; overflow-wrap: break-word; counter-reset: example table; }
h1, h2 { line-height: 1.2; }
h2 { margin-top: 2.5rem; break-after: avoid; }
figure { margin: 1.5rem 0; }
figcaption { margin-bottom: 0.4rem; }
figcaption::before { counter-increment: table; content: 'Table ' counter(table) '. '; font-weight: bold; }
.scrolls { overflow-x: auto; }
table { border-collapse: collapse; border-block: 1.5px solid; font-size: 0.95rem; }
th, td { padding: 0.2rem 1.2rem 0.2rem 0; font-weight: normal; text-align: start; vertical-align: baseline; }
td i, th i { white-space: nowrap; }
thead { border-bottom: 1px solid; }
tbody tr + tr { border-top: 1px solid var(--rule); }
tr, .example { break-inside: avoid; }
.gloss, footer { font-size: 0.85em; }
.example { position: relative; margin: 1.2rem 0; padding-inline-start: 2.6rem; }
.example::before { position: absolute; inset-inline-start: 0; counter-increment: example; content: '(' counter(example) ')'; }
.example p { margin: 0.2rem 0; }
.words { display: flex; flex-wrap: wrap; gap: 0.4rem 1rem; }
.words > span { display: grid; align-content: start; }
footer { margin-top: 3rem; border-top: 1px solid var(--rule); }
@media print { nav { display: none; } .scrolls { overflow: visible; } }`;

/** A run of `\n` starts a new line of a cell. */
const cellText = (runs: Run[]) => runs.map((run) => (run === '\n' ? '<br>' : htmlRuns([run]))).join('');

function tableHtml({ caption, head, rows }: PaperTable): string {
  const heading = head.map((runs) => element(runs.length > 0 ? 'th' : 'td', {}, cellText(runs)));
  const body = rows.map((cells) =>
    element('tr', {}, cells.map((runs) => element('td', {}, cellText(runs))).join('')),
  );
  const table = `<table><thead><tr>${heading.join('')}</tr></thead><tbody>\n${body.join('\n')}\n</tbody></table>`;
  return `<figure><figcaption>${htmlRuns(caption)}</figcaption><div class="scrolls" tabindex="0">${table}</div></figure>`;
}

function exampleHtml(example: PaperExample): string {
  const words = example.words.map(({ text, morphs, gloss }) =>
    element(
      'span',
      {},
      element('i', {}, escaped(text)) + element('span', {}, escaped(morphs)) + htmlRuns([{ gloss }]),
    ),
  );
  const translation = element('p', {}, escaped(translationLine(example)));
  return `<div class="example"><p class="words" dir="auto">${words.join(' ')}</p>${translation}</div>`;
}

function blockHtml(block: Block): string {
  if ('text' in block) return element('p', {}, htmlRuns(block.text));
  return 'table' in block ? tableHtml(block.table) : exampleHtml(block.example);
}

/** One page with its styles inside and no script, so that it can be mailed, archived or printed. */
export function* sketchPageLines(
  { title, introduction, sections }: SketchPage,
  about: string[],
): Iterable<string> {
  yield* ['<!doctype html>', '<html lang="en">', '<meta charset="utf-8">'];
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">';
  yield* [element('title', {}, escaped(title)), `<style>${STYLE}\n</style>`, '<main>'];
  yield element('h1', {}, escaped(title));
  yield* introduction.map(blockHtml);
  const links = sections.map(({ title }, at) =>
    element('li', {}, element('a', { href: `#s${at + 1}` }, escaped(title))),
  );
  yield element('nav', { 'aria-label': 'Contents' }, element('ol', {}, links.join('')));
  for (const [at, { title, blocks }] of sections.entries()) {
    yield element('h2', { id: `s${at + 1}` }, escaped(`${at + 1}. ${title}`));
    yield* blocks.map(blockHtml);
  }
  yield '</main>';
  yield element('footer', {}, element('p', {}, about.map(escaped).join('<br>')));
  yield '</html>';
}
