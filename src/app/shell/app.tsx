import { lazy, Suspense } from 'react';
import { Inspector } from '../features/inspector/inspector.tsx';
import { usePresenting } from '../features/teaching/presenting.ts';
import { Sidebar } from './sidebar/sidebar.tsx';
import { useApp } from '../state/store.ts';
import { Boundary } from '../ui/boundary.tsx';
import { CurrentView } from './current-view.tsx';
import { Header } from './header.tsx';
import { Importer } from '../features/import/importer.tsx';
import { useManagingTexts } from '../features/project/managing-texts.ts';
import { Messages } from './messages.tsx';
import { Views } from './navigation.tsx';
import { locate } from './places.ts';
import { SkipLinks } from './skip-links.tsx';
import { Welcome } from './welcome.tsx';
import './shell.css';
import './narrow.css';

const LessonPanel = lazy(async () => ({
  default: (await import('../features/lessons/lesson-panel.tsx')).LessonPanel,
}));
const TextsDialog = lazy(() => import('../features/texts/texts-dialog.tsx'));
const Presenter = lazy(async () => ({
  default: (await import('../features/teaching/presenter.tsx')).Presenter,
}));

export function App() {
  const tabId = useApp(({ view }) => view.tab);
  const isReady = useApp(({ revision }) => revision > 0);
  const lesson = useApp(({ view, corpus }) => corpus && view.lesson);
  const isManagingTexts = useManagingTexts();
  const isPresenting = usePresenting();
  const isInspecting = useApp(({ view }) => view.subject !== undefined);
  const { entry } = locate(tabId);
  return (
    <div className={isPresenting ? 'app presenting' : isInspecting ? 'app inspecting' : 'app'}>
      <SkipLinks />
      <Header />
      <Welcome />
      <Boundary>
        <Suspense>{lesson !== undefined && <LessonPanel place={lesson} />}</Suspense>
      </Boundary>
      <Sidebar />
      <Views />
      <main id="view" tabIndex={-1}>
        <h2 className="visually-hidden">{entry.label}</h2>
        <Messages />
        <Boundary key={entry.id}>
          <CurrentView entry={entry} />
        </Boundary>
        <Suspense>{isPresenting && <Presenter />}</Suspense>
      </main>
      {isReady && <Inspector />}
      <Importer />
      <Boundary>
        <Suspense>{isManagingTexts && <TextsDialog />}</Suspense>
      </Boundary>
    </div>
  );
}
