import { type AffixSet, affixSetOf } from '../../../engine/run/summaries.ts';
import { VerdictButtons } from '../../features/decisions/verdict-buttons.tsx';
import { affixLabel } from '../../ui/affix-label.ts';
import { showTable } from '../../state/actions.ts';

export function RowActions({ paradigm }: { paradigm: AffixSet }) {
  return (
    <span className="row-actions">
      <VerdictButtons set={affixSetOf(paradigm)} inRow />
      <button
        type="button"
        className="quiet"
        aria-label={`Table of ${affixLabel(paradigm.affixes, 40)}`}
        title="Open its table"
        onClick={() => showTable(paradigm)}
      >
        <svg
          width="13"
          height="13"
          viewBox="0 0 14 14"
          aria-hidden
          fill="none"
          stroke="currentColor"
          strokeWidth="1.2"
        >
          <path d="M1 1h12v12H1zM1 5h12M1 9h12M5 1v12" />
        </svg>
      </button>
    </span>
  );
}
