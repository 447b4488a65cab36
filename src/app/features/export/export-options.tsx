import { create } from 'zustand';
import type * as ExportQueries from '../../../engine/queries/exports.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';

const queries = queriesOf<typeof ExportQueries>('exports');

const useOptions = create(() => ({
  // Where the decimal sign is a comma, Excel expects semicolons between cells.
  semicolons: (0.5).toLocaleString().includes(','),
  withGuesses: false,
  language: '',
  glossLanguage: '',
}));

export function chosenOptions(): Omit<ExportQueries.ExportOptions, 'side'> {
  const { semicolons, withGuesses, language, glossLanguage } = useOptions.getState();
  return {
    separator: semicolons ? ';' : ',',
    withGuesses,
    language: language.trim(),
    glossLanguage: glossLanguage.trim(),
  };
}

function Box({ name, children }: { name: 'semicolons' | 'withGuesses'; children: string }) {
  const checked = useOptions((options) => options[name]);
  return (
    <label className="option small">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => useOptions.setState({ [name]: target.checked })}
      />
      {children}
    </label>
  );
}

export const SemicolonsBox = () => (
  <Box name="semicolons">Semicolons in CSV, for Excel with decimal commas</Box>
);

export const GuessesBox = () => <Box name="withGuesses">Include guesses in the lexicon</Box>;

/** Left empty, a field shows the tag that the files will get. */
export function LanguageFields() {
  const { data: usual } = useQuery(queries.languages, undefined);
  const options = useOptions();
  const field = (name: 'language' | 'glossLanguage', label: string) => (
    <input
      type="text"
      aria-label={label}
      spellCheck={false}
      autoCapitalize="off"
      placeholder={usual?.[name]}
      value={options[name]}
      onChange={({ target }) => useOptions.setState({ [name]: target.value })}
    />
  );
  return (
    <div
      className="option small"
      title="The codes of your FLEx project’s writing systems, such as usp and es"
    >
      Language code {field('language', 'Language code of the texts')} glosses{' '}
      {field('glossLanguage', 'Language code of the glosses')}
    </div>
  );
}
