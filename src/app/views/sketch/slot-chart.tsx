import { type CSSProperties, useState } from 'react';
import type { CountedMorpheme } from '../../../engine/browse/morphemes.ts';
import type { ChartSlot } from '../../../engine/queries/sketch.ts';
import { formatCount } from '../../../support/text.ts';
import { NameField } from '../../features/decisions/name-field.tsx';
import { showInventory } from '../../state/actions.ts';
import { ChainButton } from '../../ui/chain-button.tsx';
import { MorphemeLink, slotName } from '../../ui/morpheme.tsx';
import { directionOf } from '../../ui/pieces.ts';
import { useSize } from '../../ui/use-size.ts';

const SHOWN_AT_FIRST = 6;
/** A slot that fewer of the words fill is drawn faintly, as it may be an accident of the cuts. */
const RARE = 0.03;
/** The least width of a slot while all share one row, and once they wrap. */
const [NARROWEST_PX, WRAPPED_PX] = [98, 128];

function SlotMember({ member, most }: { member: CountedMorpheme; most: number }) {
  return (
    <li style={{ '--share': member.words / most } as CSSProperties}>
      <MorphemeLink morpheme={member} />
      <span className="muted number">{formatCount(member.words)}</span>
    </li>
  );
}

/** `most` is the count that a full bar stands for. */
function SlotCard({
  slot: { position, members, total, filled, name: given, naming },
  most,
  template,
}: {
  slot: ChartSlot;
  most: number;
  template: number;
}) {
  const [isOpen, setOpen] = useState(false);
  const role = position === 0 ? 'stem' : position < 0 ? 'prefix' : 'suffix';
  const shown = members.slice(0, isOpen ? undefined : SHOWN_AT_FIRST);
  const name = position === 0 ? 'Stem' : `Slot ${slotName(position)}`;
  return (
    <li className={`slot ${role}${filled < RARE ? ' rare' : ''}`} aria-label={name} dir="ltr">
      <h4 className="row small">
        <span className="grow">{name}</span>
        {position !== 0 && (
          <span className="share" title="Of this template's words, those that fill the slot">
            {filled < 0.01 ? '<1' : Math.round(100 * filled)}%
          </span>
        )}
      </h4>
      {naming && <NameField of={`slot ${slotName(position)}`} name={given} naming={naming} />}
      <ul className="plain-list">
        {shown.map((member) => (
          <SlotMember key={member.id} {...{ member, most }} />
        ))}
      </ul>
      <p className="row wrap small">
        {total > SHOWN_AT_FIRST && (
          <button type="button" className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? 'Fewer' : `${formatCount(total - SHOWN_AT_FIRST)} more`}
          </button>
        )}
        {isOpen && total > members.length && (
          <button type="button" className="link" onClick={() => showInventory({ role: 'stem' })}>
            All stems
          </button>
        )}
        {role !== 'stem' && (
          <ChainButton
            affixes={[...new Set(shown.flatMap(({ forms }) => forms))]}
            direction={role}
            name={`${name} of template ${template + 1}`}
          />
        )}
      </p>
    </li>
  );
}

/**
 * The bars of all affixes share one scale, so that a rarely filled slot looks it. Stems have their own.
 * The slots stand in one row, in the script's direction, or where that is too narrow in rows of equal length.
 */
export function SlotChart({ template, slots }: { template: number; slots: ChartSlot[] }) {
  const largest = ({ members }: ChartSlot) => members.at(0)?.words ?? 1;
  const most = Math.max(...slots.filter(({ position }) => position !== 0).map(largest));
  const [measure, { width }] = useSize();
  const isWrapped = width > 0 && width < slots.length * NARROWEST_PX;
  const rows = Math.ceil(slots.length / Math.max(1, Math.floor(width / WRAPPED_PX)));
  return (
    <ol
      ref={measure}
      className={isWrapped ? 'slot-chart plain-list wrapped' : 'slot-chart plain-list'}
      style={{ '--per-row': Math.ceil(slots.length / rows) } as CSSProperties}
      dir={directionOf(slots[0].members.at(0)?.forms[0] ?? '')}
      aria-label="Slots"
      tabIndex={0}
    >
      {slots.map((slot) => (
        <SlotCard
          key={slot.position}
          {...{ slot, template }}
          most={slot.position === 0 ? largest(slot) : most}
        />
      ))}
    </ol>
  );
}
