import { useId } from 'react';
import type { ReadChoice } from '../../../formats/read-report.ts';

interface FieldProps {
  label: string;
  value: string | undefined;
  onChange(value: string): void;
}

export function TextField({ label, value = '', hint, onChange }: FieldProps & { hint: string }) {
  const id = useId();
  return (
    <div className="import-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        dir="auto"
        spellCheck={false}
        autoComplete="off"
        aria-describedby={`${id}-hint`}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <span id={`${id}-hint`} className="small muted">
        {hint}
      </span>
    </div>
  );
}

export function SelectField({
  label,
  value = '',
  items,
  onChange,
}: FieldProps & { items: [value: string, label: string][] }) {
  const id = useId();
  return (
    <div className="import-field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {items.map(([item, text]) => (
          <option key={item} value={item}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface TiersProps {
  available: ReadChoice['available'];
  chosen: string[];
  onChange(tiers: string[]): void;
}

export function TiersField({ available, chosen, onChange }: TiersProps) {
  return (
    <fieldset className="import-field import-tiers">
      <legend>Tiers</legend>
      {available.map(({ value, label, sample }) => (
        <label key={value} title={sample}>
          <input
            type="checkbox"
            checked={chosen.includes(value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, value] : chosen.filter((tier) => tier !== value))
            }
          />
          <span className="clip">
            <bdi>{label}</bdi> <bdi className="small muted">{sample}</bdi>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
