import { type Format, FORMATS, type ReadOptions } from '../../../formats/read-options.ts';
import type { Preview } from '../../../worker/reader-preview.ts';
import { SelectField, TextField, TiersField } from './fields.tsx';
import { OrthographyFields } from './orthography-fields.tsx';

const ENCODINGS = {
  'utf-8': 'Unicode',
  'utf-16le': 'Unicode',
  'utf-16be': 'Unicode',
  'utf-32le': 'Unicode',
  'utf-32be': 'Unicode',
  'windows-1252': 'Western',
  'iso-8859-15': 'Western',
  macintosh: 'Western',
  cp437: 'Western, DOS',
  cp850: 'Western, DOS',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European',
  'iso-8859-3': 'Maltese, Esperanto',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  'koi8-u': 'Cyrillic',
  ibm866: 'Cyrillic',
  'iso-8859-5': 'Cyrillic',
  'windows-1253': 'Greek',
  'iso-8859-7': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'iso-8859-6': 'Arabic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  gb18030: 'Chinese',
  big5: 'Chinese',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  'euc-kr': 'Korean',
};

const CHOICE_LABELS = {
  sheet: 'Sheet',
  column: 'Column of words',
  countColumn: 'Column of counts',
  marker: 'Marker',
  writingSystem: 'Writing system',
  language: 'Language',
};

interface Props {
  options: ReadOptions;
  preview?: Preview;
  refusal?: string;
  /** Texts that are added to a project take its orthography. */
  isAdding?: boolean;
  onChange(changes: ReadOptions): void;
}

const detected = (choice: unknown, found: string[] = []): [string, string] => [
  '',
  choice || found.length === 0
    ? 'Detect'
    : `${found.length > 1 ? `${found.length} kinds` : found[0]} (detected)`,
];

function Choices({ options, preview, refusal, onChange }: Props) {
  if (!preview && (refusal?.includes('no column') || options.column)) {
    return (
      <TextField
        label={CHOICE_LABELS.column}
        hint="Its heading or number."
        value={options.column}
        onChange={(column) => onChange({ column })}
      />
    );
  }
  return preview?.choices.map(({ option, available, chosen }) =>
    option === 'tiers' ? (
      <TiersField
        key={option}
        available={available}
        chosen={options.tiers ?? chosen}
        onChange={(tiers) => onChange({ tiers })}
      />
    ) : (
      <SelectField
        key={option}
        label={CHOICE_LABELS[option]}
        value={options[option] ?? chosen[0]}
        items={available.map(({ value, label, sample }) => [
          value,
          sample ? `${label}: ${sample.slice(0, 40)}` : label,
        ])}
        onChange={(value) =>
          onChange({
            ...(option === 'sheet' && { column: undefined, countColumn: undefined }),
            [option]: value,
          })
        }
      />
    ),
  );
}

export function ReadingSettings(props: Props) {
  const { options, preview, onChange } = props;
  return (
    <div className="import-settings stack" role="group" aria-label="Reading settings">
      <SelectField
        label="Format"
        value={options.format}
        items={[
          detected(
            options.format,
            preview?.formats.map((format) => FORMATS[format]),
          ),
          ...Object.entries(FORMATS),
        ]}
        onChange={(format) => onChange({ format: (format as Format) || undefined })}
      />
      {preview?.encodings.length !== 0 && (
        <SelectField
          label="Encoding"
          value={options.encoding}
          items={[
            detected(options.encoding, preview?.encodings),
            ...Object.entries(ENCODINGS).map(([name, use]): [string, string] => [name, `${use}: ${name}`]),
          ]}
          onChange={(encoding) => onChange({ encoding: encoding || undefined })}
        />
      )}
      <Choices {...props} />
      {!props.isAdding && <OrthographyFields options={options} onChange={onChange} />}
      {preview?.formats.includes('text') && (
        <>
          <TextField
            label="Document pattern"
            hint="Lines that start a document, such as ^Chapter."
            value={options.documentPattern}
            onChange={(documentPattern) => onChange({ documentPattern })}
          />
          <label>
            <input
              type="checkbox"
              checked={options.blankLineDocuments ?? false}
              onChange={({ target }) => onChange({ blankLineDocuments: target.checked })}
            />
            Blank lines separate documents
          </label>
          <label>
            <input
              type="checkbox"
              checked={!options.splitAtLineEnds}
              onChange={({ target }) => onChange({ splitAtLineEnds: !target.checked })}
            />
            Join words hyphenated at a line end
          </label>
        </>
      )}
    </div>
  );
}
