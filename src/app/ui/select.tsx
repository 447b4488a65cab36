interface Props<Value extends string> {
  label: string;
  value: Value;
  /** The text of each value, in the order shown. */
  options: Record<Value, string>;
  onChange: (value: Value) => void;
}

/** A choice among fixed values, named for screen readers only. */
export function Select<Value extends string>({ label, value, options, onChange }: Props<Value>) {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value as Value)}>
      {Object.entries<string>(options).map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}
