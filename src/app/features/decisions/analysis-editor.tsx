import { type CSSProperties, Fragment, type KeyboardEvent, useState } from 'react';
import { cutsBetween } from '../../../corpus/decisions.ts';
import { aroundStems, recut, withSpans } from '../../../grammar/recut.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { unionOf } from '../../../methods/shared/cuts.ts';
import { FormText } from '../../ui/morpheme.tsx';
import { directionOf } from '../../ui/pieces.ts';
import './decisions.css';

interface Props {
  letters: string[];
  morphs: RoledMorph[];
  onChange(morphs: RoledMorph[], what: 'cut' | 'stem'): void;
}

/** A word to cut and to choose the stem of. The arrow keys move between its letters, Space cuts, and a figure picks the stem. */
export function AnalysisEditor({ letters, morphs, onChange }: Props) {
  const forms = morphs.map(({ form }) => form);
  const [word, cuts, spans] = [forms.join(''), cutsBetween(forms), withSpans(morphs)];
  const direction = directionOf(word);
  const [caret, setCaret] = useState(1);

  const toggle = (at: number) =>
    onChange(
      recut(morphs, cuts.includes(at) ? cuts.filter((cut) => cut !== at) : unionOf(cuts, [at])),
      'cut',
    );

  /** A compound has several stems. */
  function chooseStem(chosen: number, isAdded: boolean) {
    const isStem = (at: number) =>
      isAdded ? (morphs[at].role === 'stem') !== (at === chosen) : at === chosen;
    if (forms.some((_, at) => isStem(at))) onChange(aroundStems(forms, isStem), 'stem');
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const places = event.currentTarget.querySelectorAll<HTMLElement>('.cut-editor > button');
    const step = direction === 'rtl' ? -1 : 1;
    const next = { ArrowLeft: caret - step, ArrowRight: caret + step, Home: 1, End: places.length }[
      event.key
    ];
    const figure = Number(/^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1]);
    if (next !== undefined) places[Math.max(1, Math.min(places.length, next)) - 1]?.focus();
    else if (figure <= forms.length) chooseStem(figure - 1, event.shiftKey);
    // A figure beyond the last morph must not reach the page's own shortcuts.
    else if (Number.isNaN(figure)) return;
    event.preventDefault();
  }

  return (
    <div className="analysis-editor" onKeyDown={onKeyDown}>
      <div
        className="cut-editor"
        dir={direction}
        role="group"
        aria-label="Cuts"
        style={{ '--letters': letters.length } as CSSProperties}
      >
        {letters.map((letter, index) => {
          const at = letters.slice(0, index).join('').length;
          return (
            <Fragment key={index}>
              {index > 0 && (
                <button
                  type="button"
                  aria-label={`Cut after ${word.slice(0, at)}`}
                  aria-pressed={cuts.includes(at)}
                  tabIndex={index === Math.min(caret, letters.length - 1) ? 0 : -1}
                  onFocus={() => setCaret(index)}
                  onClick={() => toggle(at)}
                />
              )}
              <span className={`form ${spans.find(({ to }) => at < to)?.role}`}>
                {letter.replace(/^(?=\p{M})/u, '◌')}
              </span>
            </Fragment>
          );
        })}
      </div>
      {morphs.length > 1 && (
        <div className="stem-choice row wrap small" role="group" aria-label="Stem">
          <span className="muted">Stem</span>
          <span className="row wrap" dir={direction}>
            {morphs.map((morph, at) => (
              <button
                key={at}
                type="button"
                aria-label={`${morph.form} is the stem`}
                aria-pressed={morph.role === 'stem'}
                title={`Make it the stem${at < 9 ? ` (${at + 1})` : ''}. With Shift, a further stem of a compound`}
                onClick={({ shiftKey }) => chooseStem(at, shiftKey)}
              >
                <FormText form={morph.form} role="stem" />
              </button>
            ))}
          </span>
        </div>
      )}
    </div>
  );
}
