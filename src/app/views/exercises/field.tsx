import { useId } from 'react';

interface Props {
  label: string;
  value: string;
  /** Left out for one line. */
  rows?: number;
  help?: string;
  onChange(value: string): void;
}

export function Field({ label, value, rows, help, onChange }: Props) {
  const id = useId();
  const Box = rows ? 'textarea' : 'input';
  return (
    <div className="exercise-field">
      <label htmlFor={id}>{label}</label>
      <Box
        {...{ id, value, rows }}
        dir="auto"
        aria-describedby={help && `${id}-help`}
        onChange={({ target }) => onChange(target.value)}
      />
      {help && (
        <p id={`${id}-help`} className="small muted">
          {help}
        </p>
      )}
    </div>
  );
}
