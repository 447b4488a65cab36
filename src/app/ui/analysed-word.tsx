import { Fragment } from 'react';
import type { WordRow } from '../../engine/queries/words.ts';
import { inspect, togglePin } from '../state/actions.ts';
import { useApp } from '../state/store.ts';
import { Segmented, subjectAt } from './segmented.tsx';

type Props = Pick<WordRow, 'word' | 'analyses' | 'confidences'> & Partial<Pick<WordRow, 'roles'>>;

export function Analyses({ word, analyses, confidences, roles }: Props) {
  return analyses.map((cuts, at) => (
    <Fragment key={at}>
      {at > 0 && <span className="muted"> or </span>}
      <Segmented word={word} cuts={cuts} confidences={confidences} roles={at === 0 ? roles : undefined} />
    </Fragment>
  ));
}

/** A word with all its analyses. A click on a morph opens its morpheme; the keyboard opens the word, which lists them. */
export function AnalysedWord(props: Props) {
  const current = useApp(({ view: { subject } }) =>
    subject?.kind === 'word'
      ? subject.text === props.word
      : subject?.kind === 'morpheme' && subject.word === props.word,
  );
  return (
    <button
      type="button"
      className="link mention word"
      aria-current={current}
      onClick={({ target }) => inspect(subjectAt(target, props.word))}
    >
      <Analyses {...props} />
    </button>
  );
}

export function PinButton({ word }: { word: string }) {
  const isPinned = useApp(({ view }) => view.pinned.includes(word));
  const action = isPinned ? 'Unpin' : 'Pin';
  return (
    <button
      type="button"
      className="quiet"
      aria-label={`${action} ${word}`}
      title={action}
      onClick={() => togglePin(word)}
    >
      <svg
        width="13"
        height="13"
        viewBox="0 0 16 16"
        aria-hidden
        stroke="currentColor"
        strokeWidth="1.3"
        strokeLinejoin="round"
      >
        <path
          d="M5 1.5h6l-1 1.5v3.5l2.5 3.5h-9L6 6.5V3zM8 10v5.5"
          fill={isPinned ? 'currentColor' : 'none'}
        />
      </svg>
    </button>
  );
}
