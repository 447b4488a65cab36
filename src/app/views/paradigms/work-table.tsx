import type { ReactNode } from 'react';
import type { WorkTable as Table } from '../../../engine/queries/tables.ts';
import type { Direction } from '../../../corpus/vocabulary.ts';
import type { EndingGroup } from '../../../engine/browse/endings.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { plural } from '../../../support/text.ts';
import { GlossField } from '../../features/decisions/gloss-field.tsx';
import { FormCell } from '../../ui/form-table.tsx';
import { Endings, groupName } from '../../ui/ending.tsx';
import { StemLink } from '../../ui/morpheme.tsx';

export interface Ticked {
  affixes: string[];
  stems: string[];
}

interface Props {
  table: Table;
  direction: Direction;
  /** The columns in view. */
  shown: EndingGroup[];
  ticked: Ticked;
  onTick(ticked: Ticked): void;
}

export function WorkTable({
  table: { columns, endings, glosses, attested, rows },
  direction,
  shown: groups,
  ticked,
  onTick,
}: Props) {
  const shown = groups.flatMap((group) => group.columns);
  const heading = (kind: 'affix' | 'stem', texts: string[], label: ReactNode) => {
    const list = kind === 'affix' ? 'affixes' : 'stems';
    const others = ticked[list].filter((other) => !texts.includes(other));
    return (
      <span className="row">
        <input
          type="checkbox"
          aria-label={`Select the ${kind} ${texts.map(formatAffix).join(' ~ ')}`}
          checked={ticked[list].includes(texts[0])}
          onChange={({ target }) =>
            onTick({ ...ticked, [list]: target.checked ? [...others, ...texts] : others })
          }
        />
        <span>{label}</span>
      </span>
    );
  };
  return (
    <table className="table" aria-label="Forms by stem and affix">
      <thead>
        <tr className="slot-groups">
          <td />
          {groups.map(({ slots, columns: own }) => (
            <th key={own[0]} scope="colgroup" colSpan={own.length}>
              {groupName(slots)}
            </th>
          ))}
        </tr>
        <tr>
          <th scope="col">Stem</th>
          {shown.map((at) => (
            <th key={columns[at][0]} scope="col">
              {heading(
                'affix',
                columns[at],
                <Endings endings={endings[at]} most={2} direction={direction} />,
              )}
              <span className="tally">{plural(attested[at], 'stem')}</span>
              <GlossField morpheme={{ forms: columns[at], role: direction }} fromFiles={glosses[at]} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ stem, cells }) => (
          <tr key={stem}>
            <th scope="row">{heading('stem', [stem], <StemLink stem={stem} />)}</th>
            {shown.map((at) => (
              <td key={at}>
                <FormCell cell={cells[at]} direction={direction} showsCounts />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
