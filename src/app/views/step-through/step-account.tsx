import type { Direction } from '../../../corpus/vocabulary.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import type { Candidate, Comparison, Step } from '../../../methods/trace.ts';
import { formatAgainst, formatCount } from '../../../support/text.ts';
import { FAILS, formatScore } from '../../features/search-path/path-marks.ts';
import { showPath } from '../../state/actions.ts';
import { ContingencyTable } from '../../ui/contingency-table.tsx';
import { Inspect, Sentence } from '../../ui/mention.tsx';

const VERDICTS = { taken: '● taken', passed: '✓ passes', failed: '✕ fails' };

function Test({ label, value, needs, threshold, passed }: Comparison) {
  const shown =
    Number.isInteger(value) || value >= 100
      ? formatCount(Math.round(value))
      : formatAgainst(value, threshold);
  return (
    <li className={passed ? 'chip' : 'chip warn'}>
      {passed ? '✓' : '✕'} {label}:{' '}
      <strong>
        {shown} {passed ? needs : FAILS[needs]} {formatCount(Number(threshold.toPrecision(6)))}
      </strong>
    </li>
  );
}

/** Parents differ from one another in one affix, and that is all there is room to show. */
function addedBy({ affixes }: Candidate, { kind, candidates, at }: Step): string | undefined {
  if (kind === 'merge' || affixes.length < 2) return undefined;
  const others = [at, ...candidates.map((candidate) => candidate.affixes)];
  const own = affixes.filter((affix) => !others.every((other) => other.includes(affix)));
  return own.length === 1 ? own[0] : undefined;
}

function Candidates({ step, side }: { step: Step; side: Direction }) {
  return (
    <table className="small candidates">
      <thead>
        <tr className="muted">
          <th>
            {step.unlisted ? `Best of ${formatCount(step.candidates.length + step.unlisted)}` : 'Candidates'}
          </th>
          <th className="number">stems</th>
          <th className="number">{step.scoreName ?? 'score'}</th>
          <th>
            <span className="visually-hidden">Verdict</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {step.candidates.map((candidate, at) => {
          const added = addedBy(candidate, step);
          return (
            <tr key={at} className={candidate.verdict === 'taken' ? 'accent' : undefined}>
              <td>
                <Inspect subject={{ kind: 'cic', affixes: candidate.affixes, direction: side }} most={18}>
                  {added === undefined ? undefined : (
                    <>
                      + <bdi>{formatAffix(added)}</bdi>
                    </>
                  )}
                </Inspect>
              </td>
              <td className="number">{formatCount(candidate.stems)}</td>
              <td className="number">{formatScore(candidate.score)}</td>
              <td>{VERDICTS[candidate.verdict]}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** One step in words and numbers. */
export function StepAccount({ step, side }: { step: Step; side: Direction }) {
  const { continuesAs } = step;
  return (
    <div className="account" tabIndex={0} role="group" aria-label="This step">
      <div className="stack">
        <p role="status">
          <strong>
            <Sentence phrase={step.headline} />
          </strong>{' '}
          <Sentence phrase={step.reason} />{' '}
          {continuesAs !== undefined && (
            <button type="button" className="link" onClick={() => showPath(side, { id: continuesAs })}>
              Follow that path
            </button>
          )}
        </p>
        <ul className="row wrap plain-list">
          {step.comparisons.map((comparison, at) => (
            <Test key={at} {...comparison} />
          ))}
        </ul>
      </div>
      {step.contingency && <ContingencyTable {...step.contingency} />}
      {step.candidates.length > 0 && <Candidates step={step} side={side} />}
    </div>
  );
}
