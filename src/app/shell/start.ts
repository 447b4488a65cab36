import { lastProject } from '../state/last-project.ts';
import { recordRuns } from '../features/scoring/history.ts';
import { FIRST_SAMPLE } from '../state/samples.ts';
import { openSample } from '../state/corpus.ts';
import { connect } from '../state/engine.ts';
import { report } from '../state/messages.ts';
import { startRunning } from '../state/runner.ts';
import { startUndo } from '../state/undo.ts';
import { useApp } from '../state/store.ts';
import { locate } from './places.ts';
import { startShortcuts } from './shortcuts.ts';
import { welcome } from './welcome.tsx';

function startEarlySketchOnceWanted(): void {
  const stop = useApp.subscribe(({ view }) => {
    if (locate(view.tab).place !== locate('sketch').place) return;
    stop();
    import('../features/early-sketch/early-sketch.ts').then(
      ({ startEarlySketch }) => startEarlySketch(),
      report,
    );
  });
}

export function start(): void {
  // The worker loads while the corpus does.
  connect();
  startRunning();
  startUndo();
  recordRuns();
  startShortcuts();
  startEarlySketchOnceWanted();
  // A first visit waits for neither storage nor the code that reads links.
  const isReturning = location.hash.length > 1 || lastProject() !== undefined;
  if (!isReturning) {
    welcome();
    openSample(FIRST_SAMPLE).catch(report);
  }
  import('./start-projects.ts').then(({ startProjects }) => startProjects(isReturning)).catch(report);
}
