import type { WorkTable as Table } from '../../../engine/queries/tables.ts';
import type { Direction } from '../../../corpus/vocabulary.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { plural } from '../../../support/text.ts';
import { GlossField } from '../../features/decisions/gloss-field.tsx';
import { FormCell } from '../../ui/form-table.tsx';
import { Variants } from '../../ui/mention.tsx';

export interface Ticked {
  affixes: string[];
  stems: string[];
}

interface Props {
  table: Table;
  direction: Direction;
  /** Indexes of the columns in view. */
  shown: number[];
  ticked: Ticked;
  onTick(ticked: Ticked): void;
}

export function WorkTable({ table: { columns, attested, rows }, direction, shown, ticked, onTick }: Props) {
  const heading = (kind: 'affix' | 'stem', texts: string[]) => {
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
        <Variants {...{ kind, texts, direction }} />
      </span>
    );
  };
  return (
    <table className="table" aria-label="Forms by stem and affix">
      <thead>
        <tr>
          <th scope="col">Stem</th>
          {shown.map((at) => (
            <th key={columns[at][0]} scope="col">
              {heading('affix', columns[at])}
              <span className="tally">{plural(attested[at], 'stem')}</span>
              <GlossField variants={columns[at]} direction={direction} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ stem, cells }) => (
          <tr key={stem}>
            <th scope="row">{heading('stem', [stem])}</th>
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
