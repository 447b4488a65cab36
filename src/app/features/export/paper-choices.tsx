import type * as ExportQueries from '../../../engine/queries/exports.ts';
import { latexDocument } from '../../../formats/exports/latex-document.ts';
import {
  guessesIn,
  htmlExample,
  latexExample,
  type PaperExample,
  plainExample,
} from '../../../formats/exports/paper/example.ts';
import { htmlTable, latexTable, type PaperTable, plainTable } from '../../../formats/exports/paper/table.ts';
import { plural } from '../../../support/text.ts';
import { tell } from '../../state/messages.ts';
import { ask, queriesOf } from '../../state/queries.ts';
import { download } from '../../ui/download.ts';
import { Choice } from './choice.tsx';

export type PaperSubject = { table: PaperTable } | { example: PaperExample };

const queries = queriesOf<typeof ExportQueries>('exports');

/** Pages that are not served over HTTPS have no clipboard, so there the copy is saved as a file. */
async function copy(noun: string, plain: string, html?: string) {
  const text = new Blob([plain], { type: 'text/plain' });
  const page = html && new Blob([`<meta charset="utf-8">${html}`], { type: 'text/html' });
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ 'text/plain': text, ...(page && { 'text/html': page }) }),
    ]);
    tell({ kind: 'note', text: `Copied the ${noun}.` });
  } catch {
    download(page || text, `${noun}.${page ? 'html' : 'tex'}`);
    tell({ kind: 'note', text: `The browser did not allow copying, so the ${noun} was saved as a file.` });
  }
}

async function saveLatex(noun: string, body: string[], packages?: string[]) {
  const { name, about } = await ask(queries.origin, undefined);
  const lines = [...latexDocument(body, about, packages), ''];
  download(new Blob([lines.join('\n')], { type: 'text/plain;charset=utf-8' }), `${name}-${noun}.tex`);
}

function TableChoices({ table }: { table: PaperTable }) {
  return (
    <>
      <Choice kind="for a word processor" run={() => copy('table', plainTable(table), htmlTable(table))}>
        Copy as a table
      </Choice>
      <Choice kind="booktabs" run={() => copy('table', latexTable(table).join('\n'))}>
        Copy as LaTeX
      </Choice>
      <Choice kind=".tex" run={() => saveLatex('table', latexTable(table))}>
        Save as a LaTeX document
      </Choice>
    </>
  );
}

function ExampleChoices({ example }: { example: PaperExample }) {
  const guesses = guessesIn(example).length;
  return (
    <>
      {guesses > 0 && (
        <p className="note">
          Check it first: {plural(guesses, 'word has', 'words have')} guessed cuts or glosses.
        </p>
      )}
      <Choice
        kind="for a word processor"
        run={() => copy('example', plainExample(example), htmlExample(example))}
      >
        Copy as a table
      </Choice>
      {(['gb4e', 'expex'] as const).map((style) => (
        <Choice key={style} kind={style} run={() => copy('example', latexExample(example, style).join('\n'))}>
          Copy as LaTeX
        </Choice>
      ))}
      <Choice
        kind=".tex, with gb4e"
        run={() => saveLatex('example', latexExample(example, 'gb4e'), ['\\usepackage{gb4e}'])}
      >
        Save as a LaTeX document
      </Choice>
    </>
  );
}

export function PaperChoices({ subject }: { subject(): PaperSubject }) {
  const own = subject();
  return (
    <div className="export-choices">
      {'table' in own ? <TableChoices {...own} /> : <ExampleChoices {...own} />}
    </div>
  );
}
