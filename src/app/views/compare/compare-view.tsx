import { useState } from 'react';
import type { Holder } from '../../../engine/browse/comparison.ts';
import type { Overview } from '../../../engine/queries/compare.ts';
import { formatCount } from '../../../support/text.ts';
import { useScoring } from '../../features/scoring/scoring.ts';
import { Sentence } from '../../ui/mention.tsx';
import { ParadigmPairs } from './paradigm-pairs.tsx';
import { RunCards } from './run-cards.tsx';
import { RunScores } from './run-scores.tsx';
import { Shares } from './shares.tsx';
import { useComparison, useRunB } from './use-comparison.ts';
import { WordPairs } from './word-pairs.tsx';
import './compare.css';

type Show = Holder | 'all';

const CHOICES: Record<'words' | 'paradigms', Record<Show, string>> = {
  words: { all: 'Any difference', a: 'A cuts more', b: 'B cuts more', both: 'Each has its own cuts' },
  paradigms: { all: 'All paradigms', both: 'In both', a: 'Only in A', b: 'Only in B' },
};

function Differences({ overview }: { overview: Overview }) {
  const { other, types } = overview;
  const [list, setList] = useState<keyof typeof CHOICES>('words');
  const [shows, setShows] = useState<Record<typeof list, Show>>({ words: 'all', paradigms: 'all' });
  const [pattern, setPattern] = useState('');
  const [inKeyOnly, setInKeyOnly] = useState(false);
  const current = useScoring();
  const [wordKey, classKey] =
    current?.key?.kind === 'classes' ? [undefined, current.scoring] : [current?.scoring];
  const { a, b, both } = overview[list];
  const counts = { a, b, both, all: a + b + both };
  const differing = overview.words.a + overview.words.b + overview.words.both;
  return (
    <>
      <div className="compare-summary">
        {overview.notices.map((notice, at) => (
          <p key={at} className="note">
            <strong>Run B.</strong> <Sentence phrase={notice} />
          </p>
        ))}
        <Shares title="Paradigms" counts={overview.paradigms} />
        <Shares title="Cuts" counts={overview.cuts} />
        <p className="small">
          The runs agree on {formatCount(types - differing)} of {formatCount(types)} words.
        </p>
        {current && <RunScores other={other} current={current} />}
      </div>
      <div className="toolbar">
        <div className="row" role="group" aria-label="List">
          <button type="button" aria-pressed={list === 'words'} onClick={() => setList('words')}>
            Words cut differently
          </button>
          <button type="button" aria-pressed={list === 'paradigms'} onClick={() => setList('paradigms')}>
            Paradigms
          </button>
        </div>
        <select
          aria-label="Show"
          value={shows[list]}
          onChange={({ target }) => setShows({ ...shows, [list]: target.value })}
        >
          {Object.entries(CHOICES[list]).map(([value, label]) => (
            <option key={value} value={value}>
              {label} ({formatCount(counts[value as Show])})
            </option>
          ))}
        </select>
        {list === 'words' && (
          <input
            type="search"
            dir="auto"
            className="grow"
            aria-label="Search the words"
            placeholder="Search (* and ? are wildcards)"
            value={pattern}
            onChange={({ target }) => setPattern(target.value)}
          />
        )}
        {list === 'words' && wordKey && (
          <label className="small">
            <input
              type="checkbox"
              checked={inKeyOnly}
              onChange={({ target }) => setInKeyOnly(target.checked)}
            />
            Only words in the key
          </label>
        )}
      </div>
      {list === 'words' ? (
        <WordPairs
          other={other}
          show={shows.words}
          pattern={pattern}
          scoring={wordKey}
          inKeyOnly={inKeyOnly}
        />
      ) : (
        <ParadigmPairs other={other} show={shows.paradigms} scoring={classKey} />
      )}
    </>
  );
}

export default function CompareView() {
  const b = useRunB();
  const { overview, progress, problem, cancel, retry } = useComparison(b);
  return (
    <div className="compare" aria-busy={progress !== undefined}>
      <RunCards b={b} />
      <div className="compare-body">
        {progress && (
          <div className="compare-status working row small">
            <label className="row grow">
              {progress.stage}… <progress className="grow" value={progress.done} />
            </label>
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </div>
        )}
        {problem && (
          <div className="compare-status row small" role="status">
            <p className="grow">
              {problem} {overview && 'The comparison shown is an earlier one.'}
            </p>
            <button type="button" onClick={retry}>
              Run
            </button>
          </div>
        )}
        {overview ? (
          <Differences overview={overview} />
        ) : (
          <p className="empty">The comparison appears when both runs have ended.</p>
        )}
      </div>
    </div>
  );
}
