import { useState } from 'react';
import { Pager } from '../../ui/pager.tsx';
import { useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { PatternHelp } from '../../features/concordance/pattern-help.tsx';
import { manageTexts } from '../../features/project/managing-texts.ts';
import { Concordance } from './concordance.tsx';
import { RunningText } from './running-text.tsx';
import { showText, text } from '../../features/concordance/text-queries.ts';
import '../../features/concordance/text.css';

/** Browsers cannot scroll further than about 17 million pixels, so a longer text comes in parts. */
const PART = 20_000;
const DOCUMENTS_LISTED = 2000;

function WordSearch({ word = '' }: { word?: string }) {
  const [typed, setTyped] = useState(word);
  return (
    <form className="row" action={() => showText({ word: typed.trim() || undefined })}>
      <input
        type="search"
        dir="auto"
        size={22}
        aria-label="Word or pattern for the concordance"
        placeholder="A word, *ing, -ed, gloss:PL"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button>Concordance</button>
    </form>
  );
}

export default function TextView() {
  const corpus = useApp((state) => state.corpus);
  const { word, passage = 0 } = useApp(({ view }) => view.reading) ?? {};
  const { data: outline } = useQuery(text.outline, DOCUMENTS_LISTED);
  if (!corpus?.hasText) {
    return (
      <div className="empty stack">
        <p>
          {corpus?.linesCapped
            ? 'The first line of this corpus is longer than the limit on kept text, so there is none to show.'
            : 'This corpus is a word list, so it has no running text and no concordance. Open a text, or a sample such as English speeches.'}
        </p>
        <p>
          <button type="button" onClick={() => setView({ tab: 'words' })}>
            See its words segmented
          </button>{' '}
          <button type="button" onClick={manageTexts}>
            Add texts…
          </button>
        </p>
      </div>
    );
  }
  if (!outline) return <p className="empty">Working…</p>;

  const { passages, documents } = outline;
  const wanted = Math.min(passage, passages - 1);
  const first = wanted - (wanted % PART);
  return (
    <>
      <div className="toolbar">
        {word !== undefined && (
          <button type="button" onClick={() => showText(undefined)}>
            ‹ Whole text
          </button>
        )}
        <WordSearch key={word} word={word} />
        <PatternHelp />
        {word === undefined && documents.length > 1 && (
          <select
            aria-label="Go to a document"
            className="documents"
            value=""
            onChange={({ target }) => showText({ passage: Number(target.value) })}
          >
            <option value="" disabled>
              Go to a document…
            </option>
            {documents.map(({ name, passage: start }) => (
              <option key={start} value={start}>
                {name}
              </option>
            ))}
          </select>
        )}
        {word === undefined && (
          <>
            <button type="button" onClick={manageTexts}>
              Add or remove texts…
            </button>
            <span className="interlinear-key small muted">
              <span className="guess">Dotted</span> morphs and glosses are guesses.
            </span>
            <Pager
              noun="passages"
              from={first}
              size={PART}
              total={passages}
              onMove={(to) => showText({ passage: to })}
            />
          </>
        )}
      </div>
      {corpus.linesCapped && (
        <p className="note warn">
          The corpus is long, so only its first part was kept for this view and for concordances. Every word
          of it was counted and analysed.
        </p>
      )}
      {word === undefined ? (
        <RunningText key={first} first={first} count={Math.min(PART, passages - first)} wanted={wanted} />
      ) : (
        <Concordance pattern={word} />
      )}
    </>
  );
}
