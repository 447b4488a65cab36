import type { ParadigmDecision } from '../../../corpus/decisions.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { plural } from '../../../support/text.ts';
import { pass, verdicts } from '../../features/decisions/decide-paradigms.ts';
import { showTable } from '../../state/actions.ts';
import type { Ticked } from './work-table.tsx';

export function TickedBar({ set, ticked, onDone }: { set: AffixSet; ticked: Ticked; onDone(): void }) {
  const { affixes, stems } = ticked;
  const follow = (made?: ParadigmDecision) => {
    if (!made) return;
    onDone();
    showTable(made);
  };
  const isEmpty = affixes.length + stems.length === 0;
  const counts = [
    affixes.length > 0 && plural(affixes.length, 'affix', 'affixes'),
    stems.length > 0 && plural(stems.length, 'stem'),
  ];
  return (
    <span className="row small">
      <span className="muted" role="status">
        {isEmpty ? 'Tick affixes or stems to' : `${counts.filter(Boolean).join(' and ')}:`}
      </span>
      <button
        type="button"
        title="Make the ticked affixes a paradigm of their own"
        disabled={affixes.length === 0 || stems.length > 0}
        onClick={() => pass(verdicts.split, { ...set, part: affixes }).then(follow)}
      >
        Split off
      </button>
      <button
        type="button"
        title="Remove them from the table, and rule out their cuts"
        disabled={isEmpty}
        onClick={() => pass(verdicts.trim, { ...set, without: ticked }).then(follow)}
      >
        Take out
      </button>
    </span>
  );
}
