import { lazy, Suspense, useState } from 'react';
import { countDecisions } from '../../../corpus/decisions.ts';
import { useDecisions } from './change.ts';

const DecisionsDialog = lazy(() => import('./decisions-dialog.tsx'));

export function DecisionsButton() {
  const count = countDecisions(useDecisions());
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Your decisions{count > 0 && ` (${count})`}
      </button>
      <Suspense>{isOpen && <DecisionsDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
