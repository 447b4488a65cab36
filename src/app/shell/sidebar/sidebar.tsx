import { lazy, Suspense } from 'react';
import { methodNamed } from '../../../methods/methods.ts';
import { chooseMethod } from '../../state/actions.ts';
import { useApp } from '../../state/store.ts';
import { MethodSelect } from '../../ui/method-select.tsx';
import { locate } from '../places.ts';
import { Outcome } from './outcome.tsx';
import { PinnedWords } from './pinned-words.tsx';
import { RunStatus } from './run-status.tsx';
import { Thresholds } from './thresholds.tsx';
import './sidebar.css';

const TeachingPanel = lazy(() => import('../../features/decisions/teaching-panel.tsx'));
const KeyScore = lazy(() => import('../../features/scoring/key-score.tsx'));

export function Sidebar() {
  const isScored = useApp(({ run, view }) => run !== undefined && view.lesson === undefined);
  const hasQueue = useApp(
    ({ view }) => view.lesson === undefined && locate(view.tab).place.label === 'Grammar',
  );
  const hasDecisions = useApp(({ work }) => work.decisions !== undefined);
  const method = methodNamed(useApp(({ view }) => view.method));
  return (
    <aside id="settings" tabIndex={-1} className="sidebar" aria-label="Method and thresholds">
      <h2 className="visually-hidden">Method</h2>
      <div className="sidebar-body">
        <div className="section">
          <MethodSelect value={method.name} onChange={chooseMethod} />
          <p className="small muted method-summary">{method.summary}</p>
        </div>
        <Suspense>{(hasQueue || hasDecisions) && <TeachingPanel hasQueue={hasQueue} />}</Suspense>
        <Thresholds key={method.name} method={method} />
        <Outcome />
      </div>
      <Suspense>{isScored && <KeyScore />}</Suspense>
      <PinnedWords />
      <RunStatus />
    </aside>
  );
}
