import { lazy, Suspense, useState } from 'react';
import { Menu } from '../../ui/menu.tsx';
import { useSaving } from '../../state/held-projects.ts';
import './project.css';

const ProjectItems = lazy(() => import('./project-items.tsx'));
const ProjectsDialog = lazy(() => import('./projects-dialog.tsx'));

const STATUS = { untouched: '', saving: 'saving', saved: 'saved', failed: 'not saved' };

export function ProjectMenu() {
  const status = useSaving((saving) => saving.status);
  const [isListing, setListing] = useState(false);
  const label = (
    <>
      Project{' '}
      <span className={`save-status small ${status === 'failed' ? 'warn' : 'muted'}`}>{STATUS[status]}</span>
    </>
  );
  return (
    <>
      <Menu label={label} title="Save, share and reopen your work">
        <Suspense fallback={<p>Loading…</p>}>
          <ProjectItems onList={() => setListing(true)} />
        </Suspense>
      </Menu>
      <Suspense>{isListing && <ProjectsDialog onClose={() => setListing(false)} />}</Suspense>
    </>
  );
}
