import { slotName } from '../../ui/morpheme.tsx';
import { nameSlot } from './decide-morphemes.ts';
import './decisions.css';

/** The user's name for a slot, or without `position` for a template. It is saved on Enter or on leaving the field. */
export function NameField({ name = '', ...place }: { template: number; position?: number; name?: string }) {
  const { template, position } = place;
  return (
    <input
      key={`${template} ${name}`}
      dir="auto"
      className="name-field"
      aria-label={
        position === undefined ? `Name of template ${template + 1}` : `Name of slot ${slotName(position)}`
      }
      placeholder="name it"
      size={1}
      defaultValue={name}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = name;
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
      onBlur={({ target }) => target.value.trim() !== name && void nameSlot(place, target.value.trim())}
    />
  );
}
