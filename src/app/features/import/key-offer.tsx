import { useState } from 'react';
import { setView, useApp } from '../../state/store.ts';
import { causeOf } from './use-reading.ts';

/** For a file that was opened as a corpus but looks like an answer key. */
export function KeyOffer({ file, onClose }: { file: File; onClose(): void }) {
  const corpus = useApp((state) => state.corpus?.name);
  const [problem, setProblem] = useState<string>();
  if (corpus === undefined) return null;

  async function adopt(isLearnt: boolean) {
    const { loadKey } = await import('../scoring/scoring.ts');
    await loadKey(file, { isLearnt });
    setView({ tab: isLearnt ? 'sketch' : 'evaluate', subject: undefined });
    onClose();
  }
  const offer = (label: string, isLearnt: boolean) => (
    <button type="button" onClick={() => adopt(isLearnt).catch((error: Error) => setProblem(causeOf(error)))}>
      {label}
    </button>
  );

  return (
    <div className="note row wrap">
      <p className="grow" role="status">
        {problem ?? (
          <>
            This looks like an answer key. It can teach or score the open corpus, <bdi>{corpus}</bdi>, instead
            of replacing it.
          </>
        )}
      </p>
      {offer('Learn from it', true)}
      {offer('Use as the answer key', false)}
    </div>
  );
}
