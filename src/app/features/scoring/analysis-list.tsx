import { Fragment } from 'react';
import './scoring.css';

/** A word's alternatives: cut like any word if they spell it, and otherwise as a row of labels. */
export function AnalysisList({ word, analyses }: { word: string; analyses: string[][] }) {
  return analyses.map((parts, at) => {
    const spells = parts.join('') === word;
    return (
      <Fragment key={at}>
        {at > 0 && <span className="muted"> or </span>}
        {spells ? (
          <bdi className="segmented">
            {parts.map((part, index) => (
              <Fragment key={index}>
                {index > 0 && <span className="cut" />}
                {part}
              </Fragment>
            ))}
          </bdi>
        ) : (
          parts.map((part, index) => (
            <Fragment key={index}>
              <bdi className="label">{part}</bdi>{' '}
            </Fragment>
          ))
        )}
      </Fragment>
    );
  });
}
