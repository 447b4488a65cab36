import { methodNamed } from '../../../methods/methods.ts';
import { chooseMethod } from '../../state/actions.ts';
import { useApp } from '../../state/store.ts';
import { MethodSelect } from '../../ui/method-select.tsx';
import { Outcome } from './outcome.tsx';
import { PinnedWords } from './pinned-words.tsx';
import { RunStatus } from './run-status.tsx';
import { Thresholds } from './thresholds.tsx';
import './sidebar.css';

export function Sidebar() {
  const method = methodNamed(useApp(({ view }) => view.method));
  return (
    <aside id="settings" tabIndex={-1} className="sidebar" aria-label="Method and thresholds">
      <h2 className="visually-hidden">Method</h2>
      <div className="sidebar-body">
        <div className="section">
          <MethodSelect value={method.name} onChange={chooseMethod} />
          <p className="small muted method-summary">{method.summary}</p>
        </div>
        <Thresholds key={method.name} method={method} />
        <Outcome />
      </div>
      <PinnedWords />
      <RunStatus />
    </aside>
  );
}
