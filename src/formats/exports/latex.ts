import { plural } from '../../support/text.ts';
import { latexDocument, latexText } from './latex-document.ts';
import { type ParadigmTable, stemWithHyphen, withHyphen } from './paradigm-table.ts';

/** As many as fit across a page. */
const STEMS_SHOWN = 4;

function* tableLines({ rank, name, note, direction, affixes, glosses, stems, formsOf }: ParadigmTable) {
  const shown = stems.slice(0, STEMS_SHOWN);
  const columns = shown.map(formsOf);
  const isGlossed = glosses.some(Boolean);
  const row = (affix: string, gloss: string, cells: string[]) =>
    `${[affix, ...(isGlossed ? [gloss] : []), ...cells].join(' & ')} \\\\`;
  const share = shown.length < stems.length ? `the ${shown.length} most frequent of ` : '';
  const hasGaps = columns.flat().some((form) => form?.count === 0);
  const caption = [
    `${name || `Paradigm ${rank}`}: ${share}${plural(stems.length, 'stem')}.`,
    hasGaps && 'Forms in brackets are not in the corpus.',
    note,
  ];

  yield `\\begin{longtable}{${'l'.repeat(shown.length + (isGlossed ? 2 : 1))}}`;
  yield `\\caption{${latexText(caption.filter(Boolean).join(' '))}} \\\\`;
  const stemHeadings = shown.map((stem) => latexText(stemWithHyphen(stem, direction)));
  const head = [
    '\\toprule',
    row(direction === 'suffix' ? 'Suffix' : 'Prefix', 'Gloss', stemHeadings),
    '\\midrule',
  ];
  yield* [...head, '\\endfirsthead', ...head, '\\endhead'];
  for (const [at, affix] of affixes.entries()) {
    const forms = columns.map(({ [at]: form }) =>
      form?.count === 0 ? `\\gap{${latexText(form.word)}}` : latexText(form?.word ?? ''),
    );
    yield row(latexText(withHyphen(affix, direction)), latexText(glosses[at]), forms);
  }
  yield* ['\\bottomrule', '\\end{longtable}', ''];
}

/** A table for each paradigm: affixes down, stems across. */
export function latexLines(paradigms: ParadigmTable[], about: string[]): Iterable<string> {
  return latexDocument(
    paradigms.flatMap((paradigm) => [...tableLines(paradigm)]),
    about,
  );
}
