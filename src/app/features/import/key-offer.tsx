import { useState } from 'react';
import { setView, useApp } from '../../state/store.ts';
import { causeOf } from './use-reading.ts';

/** For a file that was opened as a corpus but looks like an answer key. */
export function KeyOffer({ file, onClose }: { file: File; onClose(): void }) {
  const corpus = useApp((state) => state.corpus?.name);
  const [problem, setProblem] = useState<string>();
  if (corpus === undefined) return null;

  async function adopt() {
    const { loadKey } = await import('../scoring/scoring.ts');
    await loadKey(file);
    setView({ tab: 'evaluate', subject: undefined });
    onClose();
  }

  return (
    <div className="note row">
      <p className="grow" role="status">
        {problem ?? (
          <>
            This looks like an answer key. It can score the open corpus, <bdi>{corpus}</bdi>, instead of
            replacing it.
          </>
        )}
      </p>
      <button type="button" onClick={() => adopt().catch((error: Error) => setProblem(causeOf(error)))}>
        Use as the answer key
      </button>
    </div>
  );
}
