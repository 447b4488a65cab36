import type { ReadOptions } from '../../../formats/read-options.ts';
import { SelectField, TextField } from './fields.tsx';
import './import.css';

/** Unicode has special rules of case for these languages alone. */
const CASES: [string, string][] = [
  ['', 'Lower case'],
  ['tr', 'Lower case, Turkish (tr)'],
  ['az', 'Lower case, Azerbaijani (az)'],
  ['lt', 'Lower case, Lithuanian (lt)'],
  ['keep', 'Keep capitals'],
];

export function OrthographyFields({
  options,
  onChange,
}: {
  options: ReadOptions;
  onChange(changes: ReadOptions): void;
}) {
  return (
    <>
      <SelectField
        label="Case"
        value={options.keepCase ? 'keep' : options.locale}
        items={CASES}
        onChange={(value) => onChange({ keepCase: value === 'keep', locale: value === 'keep' ? '' : value })}
      />
      <TextField
        label="Word characters"
        hint="Count as letters, such as ' or : or 7."
        value={options.wordChars}
        onChange={(wordChars) => onChange({ wordChars })}
      />
      <TextField
        label="Splitting characters"
        hint="Always end a word, such as ' or -."
        value={options.splitChars}
        onChange={(splitChars) => onChange({ splitChars })}
      />
      <TextField
        label="Multigraph letters"
        hint="Never cut in two, such as ch ng' tz."
        value={options.letters?.join(' ')}
        onChange={(letters) => onChange({ letters: letters.split(/[\s,]/) })}
      />
    </>
  );
}
