import { lazy, Suspense } from 'react';
import { Inspector } from '../features/inspector/inspector.tsx';
import { usePresenting } from '../features/teaching/presenting.ts';
import { Sidebar } from './sidebar/sidebar.tsx';
import { setView, useApp } from '../state/store.ts';
import { Boundary } from '../ui/boundary.tsx';
import { Header } from './header.tsx';
import { Importer } from '../features/import/importer.tsx';
import { Messages } from './messages.tsx';
import { TABS } from './tabs.ts';
import './shell.css';

const LessonPanel = lazy(async () => ({
  default: (await import('../features/lessons/lesson-panel.tsx')).LessonPanel,
}));
const Presenter = lazy(async () => ({
  default: (await import('../features/teaching/presenter.tsx')).Presenter,
}));

const waiting = <p className="empty">Working…</p>;

export function App() {
  const tabId = useApp(({ view }) => view.tab);
  const isReady = useApp(({ revision }) => revision > 0);
  const lesson = useApp(({ view, corpus }) => corpus && view.lesson);
  const isPresenting = usePresenting();
  const { id, label, View } = TABS.find((tab) => tab.id === tabId) ?? TABS[0];
  return (
    <div className={isPresenting ? 'app presenting' : 'app'}>
      <Header />
      <Boundary>
        <Suspense>{lesson !== undefined && <LessonPanel id={lesson} />}</Suspense>
      </Boundary>
      <Sidebar />
      <nav className="tabs" aria-label="Views">
        {TABS.map((tab) => (
          <button
            key={tab.id}
            type="button"
            aria-current={tab.id === id && 'page'}
            onClick={() => setView({ tab: tab.id, subject: undefined })}
          >
            {tab.label}
          </button>
        ))}
      </nav>
      <main>
        <h2 className="visually-hidden">{label}</h2>
        <Messages />
        <Boundary key={id}>
          <Suspense fallback={waiting}>{isReady ? <View /> : waiting}</Suspense>
        </Boundary>
        <Suspense>{isPresenting && <Presenter />}</Suspense>
      </main>
      {isReady && <Inspector />}
      <Importer />
    </div>
  );
}
