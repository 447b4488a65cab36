import { formatCount } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';

export function DraftNote({ draftTypes }: { draftTypes: number }) {
  const types = useApp(({ corpus }) => corpus?.types ?? 0);
  return (
    <p className="note warn draft-note" role="status" aria-label="First sketch">
      <strong>This first sketch is still improving.</strong> It is drawn from the {formatCount(draftTypes)}{' '}
      commonest of your {formatCount(types)} words, and will be replaced when all have been analysed. Your
      corrections, glosses and names are kept.
    </p>
  );
}
