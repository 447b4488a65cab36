import { groups } from 'd3-array';
import { Fragment } from 'react';
import type { ParadigmsFound } from '../../../engine/queries/thresholds.ts';
import type { RunSummary } from '../../../engine/run/summaries.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';
import { useParadigmsFound } from '../../state/use-paradigms-found.ts';
import { Inspect, Sentence } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';

const signed = (change: number) => `${change > 0 ? '+' : '−'}${formatCount(Math.abs(change))}`;

/** A run in both directions names each stage after its side. */
const SIDE = /^(Suffixes|Prefixes): /;
const bySide = (stages: RunSummary['stages']) => groups(stages, ({ name }) => SIDE.exec(name)?.[1] ?? '');

function Stages({ stages }: { stages: RunSummary['stages'] }) {
  const most = Math.max(1, ...stages.map(({ count }) => count));
  return (
    <ol className="bars stages plain-list small">
      {stages.map(({ name, caption, count, change }) => (
        <li key={name}>
          <span>
            <strong>{formatCount(count)}</strong> {caption ?? name.replace(SIDE, '').toLowerCase()}
            {change !== 0 && <span className="muted"> ({signed(change)})</span>}
          </span>
          <span className="bar" style={{ width: `${(100 * count) / most}%` }} />
        </li>
      ))}
    </ol>
  );
}

function LastChange({ change }: { change: NonNullable<ParadigmsFound['change']> }) {
  const kinds = (['added', 'removed'] as const).filter((kind) => change[kind].count > 0);
  return (
    <div className="small" role="status" aria-label="Last change">
      {kinds.length === 0 && <p className="muted">The last change added and removed no paradigm.</p>}
      {kinds.map((kind) => (
        <p key={kind}>
          <strong>
            {kind === 'added' ? 'Added' : 'Removed'} {plural(change[kind].count, 'paradigm')}:
          </strong>{' '}
          {change[kind].first.map((paradigm, at) => (
            <Fragment key={at}>
              {at > 0 && ', '}
              <Inspect subject={{ kind: 'paradigm', ...paradigm }} most={18} />
            </Fragment>
          ))}
          {change[kind].count > change[kind].first.length && ' …'}
        </p>
      ))}
    </div>
  );
}

/** The count at each stage, and what the last change did. */
export function Outcome() {
  const run = useApp((state) => state.run);
  const found = useParadigmsFound();
  if (!run) return null;
  const hasStages = run.stages.length > 1;
  const stages =
    hasStages || !found ? run.stages : [...run.stages, { name: 'Paradigms', count: found.count, change: 0 }];
  return (
    <Section title={hasStages ? 'Stage by stage' : 'What it found'}>
      {bySide(stages).map(([side, own]) => (
        <Fragment key={side}>
          {side && <h4 className="small">{side}</h4>}
          <Stages stages={own} />
        </Fragment>
      ))}
      {found?.change && <LastChange change={found.change} />}
      {run.notices.map((notice, at) => (
        <p key={at} className="note">
          <Sentence phrase={notice} />
        </p>
      ))}
    </Section>
  );
}
