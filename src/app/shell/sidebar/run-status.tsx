import { cancelRun, requestRun } from '../../state/runner.ts';
import { useApp } from '../../state/store.ts';

export function RunStatus() {
  const progress = useApp((state) => state.progress);
  const halted = useApp((state) => state.halted);
  const hasRun = useApp(({ run }) => run !== undefined);
  if (progress) {
    return (
      <div className="run-status running row small">
        <label className="grow">
          {progress.stage}…
          <progress value={progress.done} />
        </label>
        <button type="button" onClick={cancelRun}>
          Cancel
        </button>
      </div>
    );
  }
  if (!halted) return null;
  return (
    <div className="run-status row small" role="status">
      <p className="grow">
        Stopped. {hasRun ? 'The results shown are from earlier settings.' : 'There are no results yet.'}
      </p>
      <button type="button" onClick={requestRun}>
        Run
      </button>
    </div>
  );
}
