import { useState } from 'react';
import type { Extent, TableAxis } from '../../../engine/browse/stem-table.ts';
import { paperStemTable } from '../../../engine/exports/paper-tables.ts';
import type { ChartSlot, SketchChoice } from '../../../engine/queries/sketch.ts';
import { FIRST_EXTENT, sketch } from '../../features/early-sketch/sketch-queries.ts';
import { PaperMenu } from '../../features/export/paper-menu.tsx';
import { useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { slotName } from '../../ui/morpheme.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { StemGrid } from './stem-grid.tsx';
import { StemPicker } from './stem-picker.tsx';

const MORE = 8;

interface SlotSelectProps {
  label: string;
  /** 0 stands for no slot. */
  positions: number[];
  /** The user's, by position. */
  names: Map<number, string | undefined>;
  value: number;
  onChange(position: number): void;
}

function SlotSelect({ label, positions, names, value, onChange }: SlotSelectProps) {
  return (
    <label className="row small">
      {label}
      <select value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {positions.map((position) => (
          <option key={position} value={position}>
            {position === 0 ? 'none' : (names.get(position) ?? `slot ${slotName(position)}`)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The table of one stem, with the controls that choose the stem and the two slots. */
export function TableSection({ template, slots: chart }: { template: number; slots: ChartSlot[] }) {
  const choice = useApp(({ view }) => view.sketch);
  const counted = useApp(({ corpus }) => corpus?.counted);
  const [wider, setWider] = useState({ choice, extent: FIRST_EXTENT });
  const extent = wider.choice === choice ? wider.extent : FIRST_EXTENT;
  const { data: table, isStale, draftTypes } = useQuery(sketch.table, { ...choice, extent });
  if (!table) return null;

  const [rows, columns] = [table.rows.position ?? 0, table.columns.position ?? 0];
  const names = new Map(chart.map(({ position, name }) => [position, name]));
  const slots = [...names.keys()].filter((position) => position !== 0);
  const choose = (change: SketchChoice) =>
    setView({ sketch: { template, stem: table.stem.id, rows, columns, ...change } });
  const more = (side: 'rows' | 'columns', { headings, total }: TableAxis) => {
    const grown: Extent = { least: headings.length + MORE, most: headings.length + MORE };
    const onMore = () => setWider({ choice, extent: { ...extent, [side]: grown } });
    return <ShowMore noun={side} shown={headings.length} {...{ total, onMore }} />;
  };
  return (
    <section className="section" aria-label="Table of a stem" aria-busy={isStale}>
      <div className="row wrap table-controls">
        <div className="row grow">
          <h3 className="sketch-title">Table for</h3>
          <StemPicker
            {...{ template, stem: table.stem }}
            onPick={(stem) => setView({ sketch: { ...choice, template, stem } })}
          />
        </div>
        <SlotSelect
          label="Rows"
          positions={slots}
          names={names}
          value={rows}
          onChange={(next) => choose({ rows: next, columns: next === columns ? rows : columns })}
        />
        <SlotSelect
          label="Columns"
          positions={[...slots, 0]}
          names={names}
          value={columns}
          onChange={(next) => choose({ columns: next, rows: next === rows ? columns || undefined : rows })}
        />
        {!draftTypes && <PaperMenu subject={() => ({ table: paperStemTable(table) })} />}
      </div>
      <StemGrid table={table} />
      <div className="row wrap table-foot">
        {more('rows', table.rows)}
        {more('columns', table.columns)}
      </div>
      <p className="small muted">
        {counted && 'Numbers count tokens. '}Ø is an empty slot. Brackets mark a word that has other affixes
        too, ? a form that is predicted but not {draftTypes ? 'among the words read so far' : 'in the corpus'}
        , and – one that is not expected.
      </p>
    </section>
  );
}
