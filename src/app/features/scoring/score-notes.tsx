import { decimal } from '../../ui/charts/format.ts';

/** The difference between two scores as they are printed, so that the figures on screen add up. */
export function ScoreChange({ from, to }: { from: number; to: number }) {
  const change = Number(decimal(to)) - Number(decimal(from));
  if (change === 0) return <span className="muted">no change</span>;
  return (
    <span className={change > 0 ? 'accent' : 'warn'}>
      <span aria-hidden>{change > 0 ? '▲' : '▼'} </span>
      {change > 0 ? '+' : '−'}
      {decimal(Math.abs(change))}
    </span>
  );
}

/** `f1` is the best of the scores that it stands beside. */
export function Baseline({ f1, baseline }: { f1: number; baseline: number }) {
  return f1 > baseline || baseline === 0 ? (
    <span className="muted">Doing nothing scores {decimal(baseline)}.</span>
  ) : (
    <span className="warn">
      Doing nothing scores {decimal(baseline)}, {f1 < baseline ? 'which is better' : 'the same'}.
    </span>
  );
}
