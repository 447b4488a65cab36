import { useState } from 'react';
import type { ParadigmDecision } from '../../../corpus/decisions.ts';
import type * as ParadigmQueries from '../../../engine/queries/paradigms.ts';
import { type AffixSet, affixSetOf, paradigmKey } from '../../../engine/run/summaries.ts';
import { plural } from '../../../support/text.ts';
import { showTable } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { paradigmName } from '../../ui/affix-label.ts';
import { Section } from '../../ui/section.tsx';
import { annotate, clearVerdict, pass, useDecisionOn, verdicts } from './decide-paradigms.ts';
import { effectOf } from './effect.ts';
import { VerdictButtons } from './verdict-buttons.tsx';

const paradigms = queriesOf<typeof ParadigmQueries>('paradigms');

function follow(made?: ParadigmDecision) {
  if (!made) return;
  const set = affixSetOf(made);
  setView({ subject: { kind: 'paradigm', ...set }, table: useApp.getState().view.table && set });
}

function Partners({ set }: { set: AffixSet }) {
  const [text, setText] = useState('');
  const { data } = useQuery(paradigms.partners, { ...set, text, most: 6 });
  return (
    <div className="section" role="group" aria-label="Merge with">
      <input
        type="search"
        dir="auto"
        aria-label="Find a paradigm to merge with"
        placeholder="Affixes, a stem or a name"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {data?.length === 0 && <p className="small muted">No other paradigm matches.</p>}
      {data?.map((other) => (
        <button
          key={paradigmKey(other)}
          type="button"
          className="partner"
          onClick={() => pass(verdicts.merge, [set, affixSetOf(other)]).then(follow)}
        >
          <bdi dir="ltr" className="clip">
            {other.decision?.name ?? paradigmName(other)}
          </bdi>{' '}
          <span className="small muted">
            shares {plural(other.shared, 'affix', 'affixes')} · {plural(other.stemCount, 'stem')}
          </span>
        </button>
      ))}
    </div>
  );
}

/** `isFound` is false for a paradigm that the current run lacks. */
export default function ParadigmDecisions({ set, isFound }: { set: AffixSet; isFound: boolean }) {
  const decision = useDecisionOn(set);
  const [merging, setMerging] = useState<string>();
  const isMerging = merging === paradigmKey(set);
  if (!isFound && !decision) return null;
  return (
    <Section title="Your decision">
      {isFound && (
        <p className="verdicts small">
          <VerdictButtons set={set} />
          <button
            type="button"
            aria-expanded={isMerging}
            onClick={() => setMerging(isMerging ? undefined : paradigmKey(set))}
          >
            Merge…
          </button>
          <button
            type="button"
            title="In its table, tick the affixes to split off"
            onClick={() => showTable(set)}
          >
            Split…
          </button>
        </p>
      )}
      {isMerging && <Partners set={set} />}
      {decision && (decision.verdict ?? decision.takenOut) && (
        <p className="small muted" role="status">
          {effectOf(decision)}{' '}
          {(!isFound || decision.verdict === 'replaced' || !decision.verdict) && (
            <button type="button" className="link" onClick={() => clearVerdict(set)}>
              Take it back
            </button>
          )}
        </p>
      )}
      <input
        dir="auto"
        aria-label="Paradigm name"
        placeholder="Name"
        value={decision?.name ?? ''}
        onChange={({ target }) => annotate(set, 'name', target.value)}
      />
      <textarea
        dir="auto"
        className="paradigm-note"
        aria-label="Note"
        placeholder="Note"
        value={decision?.note ?? ''}
        onChange={({ target }) => annotate(set, 'note', target.value)}
      />
    </Section>
  );
}
