import { type AffixSet, affixSetOf } from '../../../engine/run/summaries.ts';
import { VerdictButtons } from '../../features/decisions/verdict-buttons.tsx';
import { affixLabel } from '../../ui/affix-label.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { showTable } from '../../state/actions.ts';

export function RowActions({ paradigm }: { paradigm: AffixSet }) {
  return (
    <span className="row-actions">
      <VerdictButtons set={affixSetOf(paradigm)} inRow />
      <IconButton
        label={`Table of ${affixLabel(paradigm.affixes, 40)}`}
        title="Open its table"
        icon="M1 1h12v12H1zM1 5h12M1 9h12M5 1v12"
        onClick={() => showTable(paradigm)}
      />
    </span>
  );
}
