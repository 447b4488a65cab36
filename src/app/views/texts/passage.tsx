import type { GlossedMorph } from '../../../engine/browse/interlinear.ts';
import { type Column, columnsOf } from '../../../engine/browse/passage-columns.ts';
import type { PassageRow } from '../../../engine/browse/passage-rows.ts';
import { paperExample } from '../../../engine/exports/paper-examples.ts';
import { PaperMenu } from '../../features/export/paper-menu.tsx';
import { directionOf } from '../../ui/pieces.ts';
import { signedForms, timeOf } from './columns.ts';

const ORIGINS = { file: 'As analysed in the file', user: 'Checked by you', guess: 'A guess' };

const noteOn = ({ underlying, category, isGlossGuessed }: GlossedMorph) =>
  [underlying && `Underlying form: ${underlying}`, category, isGlossGuessed && 'Its gloss is a guess']
    .filter(Boolean)
    .join('. ') || undefined;

/** The text around it takes its clicks and keys. */
function Word({ column: { text, token }, current }: { column: Column; current?: string }) {
  if (!token) return <span className="word-line">{text}</span>;
  const { word, origin, morphs, gloss } = token;
  const hasGlosses = morphs.some((morph) => morph.gloss);
  const forms = signedForms(morphs);
  return (
    <span
      role="button"
      tabIndex={-1}
      data-word={word}
      aria-current={word === current || undefined}
      title={ORIGINS[origin]}
    >
      <span className="word-line">{text}</span>
      <span className="morphs">
        {morphs.map((morph, at) => (
          <span key={at} title={noteOn(morph)}>
            <bdi
              dir={directionOf(word)}
              className={origin === 'guess' ? 'morph guess' : 'morph'}
              data-role={morph.role}
              data-morph={morphs.length > 1 ? morph.morpheme : undefined}
            >
              {forms[at]}
            </bdi>
            {hasGlosses && (
              <bdi className={morph.isGlossGuessed ? 'gloss guess' : 'gloss'}>{morph.gloss}</bdi>
            )}
          </span>
        ))}
      </span>
      {gloss && !hasGlosses && <bdi className="gloss">{gloss}</bdi>}
      {origin === 'guess' && <span className="visually-hidden"> (a guess)</span>}
    </span>
  );
}

export function Passage({ row, current }: { row: PassageRow; current?: string }) {
  const { heading, line, reference, speaker, time, parts, translations = [], notes = [] } = row;
  const first = parts.find((part) => typeof part !== 'string');
  const source = [reference !== String(line) && reference, speaker, time?.map(timeOf).join('–')].filter(
    Boolean,
  );
  return (
    <>
      {heading && (
        <h3>
          <bdi>{heading}</bdi>
        </h3>
      )}
      <div className="passage" dir={first && directionOf(first.text)}>
        <span className="line-number small muted">{line}</span>
        <div>
          {source.length > 0 && (
            <p className="small muted">
              <bdi>{source.join(' · ')}</bdi>
            </p>
          )}
          <p className="interlinear">
            {columnsOf(parts).map((column, at) => (
              <Word key={at} column={column} current={current} />
            ))}
          </p>
          {translations.map(({ text, language, literal }, at) => (
            <p key={at} className="translation">
              {literal && <span className="small muted">literally </span>}
              <bdi>‘{text}’</bdi>
              {translations.length > 1 && language && <bdi className="small muted"> {language}</bdi>}
            </p>
          ))}
          {notes.map((note, at) => (
            <p key={at} className="small muted">
              Note: <bdi>{note}</bdi>
            </p>
          ))}
        </div>
        {first && (
          <div
            className="passage-menu small"
            dir="ltr"
            onKeyDown={(event) => event.key !== 'Escape' && event.stopPropagation()}
          >
            <PaperMenu
              label="Copy"
              title={`Copy line ${line ?? ''} as an example for a paper`}
              subject={() => ({ example: paperExample(row) })}
            />
          </div>
        )}
      </div>
    </>
  );
}
