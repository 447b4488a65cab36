import { lazy, Suspense } from 'react';
import { Menu } from '../../ui/menu.tsx';
import type { PaperSubject } from './paper-choices.tsx';

const PaperChoices = lazy(async () => ({ default: (await import('./paper-choices.tsx')).PaperChoices }));

interface Props {
  label?: string;
  title?: string;
  /** Called only when the menu is open. */
  subject(): PaperSubject;
}

/** Copies or saves the table or example beside it. */
export function PaperMenu({ label = 'For a paper', title, subject }: Props) {
  return (
    <Menu label={label} title={title} align="end">
      <Suspense fallback={<p>Loading…</p>}>
        <PaperChoices subject={subject} />
      </Suspense>
    </Menu>
  );
}
