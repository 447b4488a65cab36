import type { Corpus } from '../../../corpus/corpus.ts';
import type { Job } from '../../../support/jobs.ts';
import { Workspace } from '../../run/workspace.ts';
import { createMeasurer, type Measurer, type SweepPlan } from './measure.ts';

type Call = { measure: Parameters<Measurer['measure']> } | { scoreHalf: Parameters<Measurer['scoreHalf']> };

/** The runs of a sweep. Each thread indexes the corpus for itself. */
export const job: Job<{ corpus: Corpus; plan: SweepPlan }, Call, unknown> = {
  name: 'measure',
  prepare({ corpus, plan }, task) {
    const measurer = createMeasurer(new Workspace(corpus), plan, task);
    return (call) =>
      'measure' in call ? measurer.measure(...call.measure) : measurer.scoreHalf(...call.scoreHalf);
  },
};

export const measurerOver = (thread: (call: Call) => Promise<unknown>): Measurer => ({
  measure: (...measure) => thread({ measure }) as ReturnType<Measurer['measure']>,
  scoreHalf: (...scoreHalf) => thread({ scoreHalf }) as ReturnType<Measurer['scoreHalf']>,
});
