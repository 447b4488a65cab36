import { Fragment } from 'react';
import type { WordPair } from '../../../engine/queries/compare.ts';
import type { Analyses } from '../../../methods/model.ts';
import { morphsOf } from '../../../methods/shared/cuts.ts';
import { AnalysisList } from '../../features/scoring/analysis-list.tsx';

const FORMS_LISTED = 8;

/** Marks a run whose first analysis is one of the key's. */
export function Agrees({ pair: { word, answer }, analyses }: { pair: WordPair; analyses: Analyses }) {
  const own = JSON.stringify(morphsOf(word, analyses[0]));
  const agrees =
    answer && 'analyses' in answer && answer.analyses.some((morphs) => JSON.stringify(morphs) === own);
  return agrees ? (
    <span className="accent" role="img" aria-label="as in the key" title="As in the key">
      {' '}
      ✓
    </span>
  ) : null;
}

export function KeyAnswer({ word, answer }: WordPair) {
  if (!answer)
    return (
      <span className="muted" title="Not in the key">
        –
      </span>
    );
  if ('analyses' in answer) return <AnalysisList word={word} analyses={answer.analyses} />;
  const others = [...new Set(answer.clusters.flat())].filter((other) => other !== word);
  return (
    <span className="small" title={others.join(', ')}>
      <span className="muted">{others.length > 0 ? 'with ' : 'alone'}</span>
      {others.slice(0, FORMS_LISTED).map((other, at) => (
        <Fragment key={other}>
          {at > 0 && ', '}
          <bdi>{other}</bdi>
        </Fragment>
      ))}
      {others.length > FORMS_LISTED && '…'}
    </span>
  );
}
