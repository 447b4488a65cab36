import { type ReactNode, useState } from 'react';
import type { ReadOptions } from '../../../formats/read-options.ts';
import { REASONS, type SetAside } from '../../../formats/read-report.ts';
import { formatCount, plural } from '../../../support/text.ts';
import type { Letter, Preview } from '../../../worker/reader-preview.ts';
import { directionOf } from '../../ui/pieces.ts';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';

/** The first items, and a button for more of them. */
function useSome<T>(items: T[], first: number): [T[], ReactNode] {
  const [shown, setShown] = useState(first);
  const more = <ShowMore shown={shown} total={items.length} onMore={() => setShown(shown + 200)} />;
  return [items.slice(0, shown), more];
}

function LetterChip({ letter, types, example }: Letter) {
  const codes = Array.from(
    letter,
    (sign) => `U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
  ).join(' ');
  const shown = /^\p{C}/u.test(letter) ? codes : /^\p{M}/u.test(letter) ? `◌${letter}` : letter;
  return (
    <li title={`${codes}, as in ${example}`}>
      <bdi>{shown}</bdi> <span className="small muted">{formatCount(types)}</span>
    </li>
  );
}

function SetAsideGroup({ reason, count, entries, withFiles }: SetAside & { withFiles: boolean }) {
  const [shown, more] = useSome(entries, 5);
  return (
    <div>
      <table className="table">
        <caption>
          {REASONS[reason].replace(/^./, (first) => first.toUpperCase())} ({formatCount(count)})
        </caption>
        <tbody>
          {shown.map(({ file, line, text }, at) => (
            <tr key={at}>
              <th scope="row">
                {withFiles && (
                  <>
                    <bdi>{file}</bdi>,{' '}
                  </>
                )}
                line {formatCount(line)}
              </th>
              <td>
                <bdi>{text}</bdi>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      {count > entries.length && (
        <p className="small muted">The first {formatCount(entries.length)} can be listed.</p>
      )}
    </div>
  );
}

interface Props {
  preview: Preview;
  isGlimpse: boolean;
  /** Texts that are added to a project take its orthography, so no answer may change that. */
  isAdding: boolean;
  onChange(changes: ReadOptions): void;
}

export function PreviewPane({ preview, isGlimpse, isAdding, onChange }: Props) {
  const { types, tokens, counted, documents, files, keys, firstWords, setAside, linesCapped } = preview;
  const { questions, notes } = preview;
  const answersTo = (warning: string) =>
    (questions.find(({ text }) => text === warning)?.answers ?? []).filter(
      ({ options }) => !isAdding || !(options.wordChars ?? options.locale),
    );
  const [warnings, moreWarnings] = useSome(preview.warnings, 4);
  const [letters, moreLetters] = useSome(preview.letters, 150);
  const figures = {
    Types: formatCount(types),
    Tokens: counted ? formatCount(tokens) : 'No counts',
    Documents: documents > 0 ? formatCount(documents) : 'None',
    ...(preview.speakers > 0 && { Speakers: formatCount(preview.speakers) }),
    'Set aside': formatCount(setAside.reduce((sum, { count }) => sum + count, 0)),
  };
  return (
    <>
      {isGlimpse && <p className="note">This is the beginning of the file. The rest is still being read.</p>}
      <dl className="import-figures">
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt className="small muted">{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      {warnings.map((warning, at) => (
        <div key={at} className="note warn import-question">
          <span className="grow">{warning}</span>
          <div className="row">
            {answersTo(warning).map(({ label, options }) => (
              <button key={label} type="button" onClick={() => onChange(options)}>
                {label}
              </button>
            ))}
          </div>
        </div>
      ))}
      {moreWarnings}
      {notes.length > 0 && (
        <ul className="note plain-list import-notes" aria-label="Notes">
          {notes.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {keys.length > 0 && (
        <p className="note">
          Kept with the corpus: {keys.join(', and ')}.
          {preview.hasAnalyses &&
            ' The automatic method learns from these analyses, unless you switch that off in Grammar.'}
        </p>
      )}
      {linesCapped && (
        <p className="note">
          Every word is counted, but concordances will show only the beginning of the text.
        </p>
      )}
      <Section title="First words">
        <ol className="import-words plain-list" dir={directionOf(firstWords[0])} aria-label="First words">
          {firstWords.map((word, at) => (
            <li key={at}>
              <bdi>{word}</bdi>
            </li>
          ))}
        </ol>
      </Section>
      <Section
        title={`${plural(preview.letters.length, 'character')}, with the number of types that hold each`}
      >
        <ul className="import-letters plain-list" aria-label="Characters">
          {letters.map((letter) => (
            <LetterChip key={letter.letter} {...letter} />
          ))}
        </ul>
        {moreLetters}
      </Section>
      {setAside.length > 0 && (
        <Section title="Set aside">
          {setAside.map((group) => (
            <SetAsideGroup key={group.reason} {...group} withFiles={files > 1} />
          ))}
        </Section>
      )}
    </>
  );
}
