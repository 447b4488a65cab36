import { lazy, Suspense } from 'react';
import { Menu } from '../../ui/menu.tsx';

const ExportChoices = lazy(async () => ({ default: (await import('./export-choices.tsx')).ExportChoices }));

export function ExportMenu() {
  return (
    <Menu label="Export" align="end">
      <Suspense fallback={<p>Loading…</p>}>
        <ExportChoices />
      </Suspense>
    </Menu>
  );
}
