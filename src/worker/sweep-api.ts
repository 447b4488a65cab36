import type { Corpus } from '../corpus/corpus.ts';
import { scoringAt, type ScoringReference } from '../engine/scoring/key-references.ts';
import { createMeasurer, type Measurer } from '../engine/scoring/sweep/measure.ts';
import { type RunRequest, Workspace } from '../engine/run/workspace.ts';
import { holdLock } from './hold-lock.ts';

/** One thread of the pool. It never pauses: the page cancels by ending it. */
export class SweepApi {
  private workspace?: Workspace;
  private measurer?: Measurer;

  /** The corpus is read the first time only, so that cached stages outlive a sweep. */
  async prepare(corpus: Blob, run: RunRequest, reference?: ScoringReference): Promise<void> {
    const workspace = (this.workspace ??= new Workspace(JSON.parse(await corpus.text()) as Corpus));
    const scoring = reference && (await scoringAt(workspace, reference));
    this.measurer = createMeasurer(workspace, { run, scoring });
  }

  hold(lock: string): Promise<boolean> {
    return holdLock(lock);
  }

  private prepared(): Measurer {
    if (!this.measurer) throw new Error('The thread has no plan.');
    return this.measurer;
  }

  measure(...args: Parameters<Measurer['measure']>) {
    return this.prepared().measure(...args);
  }

  scoreHalf(...args: Parameters<Measurer['scoreHalf']>) {
    return this.prepared().scoreHalf(...args);
  }
}
