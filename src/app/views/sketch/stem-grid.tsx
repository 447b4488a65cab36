import { useState } from 'react';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import type { StemTable, TableCell } from '../../../engine/browse/stem-table.ts';
import { plural } from '../../../support/text.ts';
import { MorphWord, PredictedWord } from '../../ui/morph-word.tsx';
import { MorphemeLink, slotName } from '../../ui/morpheme.tsx';

function Cell({ cell: { words, longer, longerCount, predicted } }: { cell: TableCell }) {
  const [isOpen, setOpen] = useState(false);
  if (predicted) return <PredictedWord morphs={predicted} />;
  if (words.length + longerCount === 0) return <span className="muted">–</span>;
  const atFirst = words.length > 0 ? 0 : 1;
  const shown = longer.slice(0, isOpen ? undefined : atFirst);
  const hidden = longerCount - atFirst;
  return (
    <div className="cell">
      <ul className="plain-list">
        {words.map((word) => (
          <li key={word.word}>
            <MorphWord {...word} showsCount />
          </li>
        ))}
        {shown.map((word) => (
          <li key={word.word} className="longer">
            <MorphWord {...word} showsCount />
          </li>
        ))}
        {isOpen && longerCount > longer.length && (
          <li className="small muted">and {plural(longerCount - longer.length, 'other')}</li>
        )}
      </ul>
      {hidden > 0 && (
        <button
          type="button"
          className="quiet small"
          aria-expanded={isOpen}
          title={`${plural(hidden, 'more word')} with other affixes too`}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? 'fewer' : `${hidden} more`}
        </button>
      )}
    </div>
  );
}

function Heading({ morpheme }: { morpheme: MorphemeLabel | null }) {
  return morpheme ? <MorphemeLink morpheme={morpheme} most={2} /> : <span title="The slot is empty">Ø</span>;
}

export function StemGrid({ table: { stem, rows, columns, cells } }: { table: StemTable }) {
  const hasColumns = columns.position !== undefined;
  return (
    <div className="stem-grid" tabIndex={0} role="group" aria-label="Forms">
      <table key={`${stem.id} ${rows.position} ${columns.position}`} aria-label="Forms by slot">
        <thead>
          <tr>
            <th scope="col" className="small muted corner">
              {slotName(rows.position ?? 0)} ↓{hasColumns && ` ${slotName(columns.position ?? 0)} →`}
            </th>
            {columns.headings.map((morpheme) => (
              <th key={morpheme?.id ?? ''} scope="col">
                {hasColumns ? <Heading morpheme={morpheme} /> : 'Form'}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.headings.map((morpheme, row) => (
            <tr key={morpheme?.id ?? ''}>
              <th scope="row">
                <Heading morpheme={morpheme} />
              </th>
              {cells[row].map((cell, column) => (
                <td
                  key={column}
                  className={cell.words.length + cell.longerCount === 0 ? 'unattested' : undefined}
                >
                  <Cell cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
