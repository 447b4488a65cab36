import { Fragment, useState } from 'react';
import type { Move } from '../../../corpus/decisions.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { MorphemeName, slotName } from '../../ui/morpheme.tsx';
import { morphemeQueries, moveMorpheme } from './decide-morphemes.ts';

export function MoveForm({ id, onDone }: { id: string; onDone(): void }) {
  const { data } = useQuery(morphemeQueries.slotChoices, id);
  const inView = useApp(({ view }) => view.sketch?.template ?? 0);
  const [chosen, setChosen] = useState<number>();
  if (!data) return null;
  const holders = [...data.keys()].filter((at) => data[at].slots.some(({ isCurrent }) => isCurrent));
  const at = chosen ?? (holders.includes(inView) ? inView : (holders.at(0) ?? inView));
  const template = data.at(at);
  if (!template) return <p>The grammar has no template yet.</p>;
  function move(to: Omit<Move, 'morpheme'>) {
    moveMorpheme({ morpheme: id, ...to });
    onDone();
  }
  const newSlot = (label: string, to: Omit<Move, 'morpheme'>) => (
    <button type="button" className="link small" onClick={() => move(to)}>
      {label}
    </button>
  );
  return (
    <div className="section slot-choices">
      {data.length > 1 && (
        <select aria-label="Template" value={at} onChange={({ target }) => setChosen(Number(target.value))}>
          {data.map(({ name }, nth) => (
            <option key={nth} value={nth}>
              {name ?? `Template ${nth + 1}`}
            </option>
          ))}
        </select>
      )}
      {template.slots[0]?.members.length !== 0 && newSlot('A new slot next to the stem', template.anchor)}
      {template.slots.map(({ position, name, members, isCurrent, anchor }, nth) => (
        <Fragment key={position}>
          <button type="button" className="partner" disabled={isCurrent} onClick={() => move(anchor)}>
            <span>
              Slot {slotName(position)} {name && <bdi>· {name}</bdi>} {isCurrent && '(it is here)'}
            </span>
            <span className="row wrap small">
              {members.map((member) => (
                <MorphemeName key={member.id} morpheme={member} most={2} />
              ))}
            </span>
          </button>
          {members.length > 0 &&
            template.slots[nth + 1]?.members.length !== 0 &&
            newSlot(`A new slot outside slot ${slotName(position)}`, { ...anchor, opens: true })}
        </Fragment>
      ))}
    </div>
  );
}
