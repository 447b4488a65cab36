import type { Direction } from '../../../corpus/vocabulary.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { type Candidate, type Comparison, formatComparison, type Step } from '../../../methods/trace.ts';
import { formatCount } from '../../../support/text.ts';
import { formatScore } from '../../features/search-path/path-marks.ts';
import { showPath } from '../../state/actions.ts';
import { ContingencyTable } from '../../ui/contingency-table.tsx';
import { Inspect, Sentence } from '../../ui/mention.tsx';

const VERDICTS = { taken: '● taken', passed: '✓ passes', failed: '✕ fails', blocks: '● blocks it' };

/** Where it is not the score that failed, says what did. */
function verdictOf({ verdict, test, score }: Candidate): string {
  if (verdict !== 'failed' || !test || test.value === score) return VERDICTS[verdict];
  return test.units ? '✕ few stems' : '✕ low ratio';
}

function Test(test: Comparison) {
  return (
    <li className={test.passed ? 'chip' : 'chip warn'}>
      {test.passed ? '✓' : '✕'} {test.label}:{' '}
      <strong>{formatComparison({ ...test, units: undefined })}</strong>
    </li>
  );
}

/** Parents differ from one another in one affix, and that is all there is room to show. */
function addedBy({ affixes }: Candidate, { candidates, at }: Step): string | undefined {
  if (affixes.length < 2) return undefined;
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
              <td>{verdictOf(candidate)}</td>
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
      {step.candidates.length > 0 && !step.cluster && <Candidates step={step} side={side} />}
    </div>
  );
}
