import { useState } from 'react';
import type * as ParadigmQueries from '../../../engine/queries/paradigms.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { useDecisionOn } from '../../features/decisions/decide-paradigms.ts';
import { VerdictButtons } from '../../features/decisions/verdict-buttons.tsx';
import { inspect } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { paradigmName } from '../../ui/affix-label.ts';
import { FilterField } from '../../ui/filter-field.tsx';
import { GapList } from './gap-list.tsx';
import { TablePages } from './table-pages.tsx';

const paradigms = queriesOf<typeof ParadigmQueries>('paradigms');

/** One paradigm, in the whole of the main area: its table, or its gaps. */
export function TableView({ set }: { set: AffixSet }) {
  const showsGaps = useApp(({ view }) => view.gaps ?? false);
  const ownName = useDecisionOn(set)?.name;
  const [text, setText] = useState('');
  const { data: paradigm, isStale } = useQuery(paradigms.detail, set);
  const name = ownName ?? paradigmName(paradigm ?? set);
  return (
    <>
      <div className="toolbar">
        <button type="button" onClick={() => setView({ table: undefined, gaps: undefined })}>
          ‹ All paradigms
        </button>
        <h3 className="grow clip table-title">
          <bdi dir="ltr">{name}</bdi>
        </h3>
        <span className="row table-or-gaps" role="group" aria-label="Show">
          <button type="button" aria-pressed={!showsGaps} onClick={() => setView({ gaps: undefined })}>
            Table
          </button>
          <button type="button" aria-pressed={showsGaps} onClick={() => setView({ gaps: true })}>
            Gaps
          </button>
        </span>
        <FilterField
          size={12}
          label="Filter stems"
          placeholder="A stem or word"
          value={text}
          onChange={setText}
        />
        <span className="row wrap small">
          {paradigm && <VerdictButtons set={set} />}
          <button type="button" onClick={() => inspect({ kind: 'paradigm', ...set })}>
            Name, merge…
          </button>
        </span>
      </div>
      {!paradigm ? (
        <p className="empty" aria-busy={isStale}>
          {isStale
            ? 'Working…'
            : 'With these settings, no paradigm has just these affixes. Accept a paradigm to keep it under any settings.'}
        </p>
      ) : showsGaps ? (
        <GapList {...{ set, text, name }} />
      ) : (
        <TablePages {...{ set, text }} />
      )}
    </>
  );
}
