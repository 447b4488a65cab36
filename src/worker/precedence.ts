import type { Task } from '../support/task.ts';

/** For so long a query goes before a run: someone is waiting to see its answer. */
const PRECEDENCE_MS = 250;
/** A long run also rests while the page draws an answer, which on two cores takes both. */
const DRAWING_MS = 40;
/** A younger run may be following a slider, and never rests. */
const LONG_RUN_MS = 400;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Makes a run give way to queries. */
export class Precedence {
  private readonly turns = new Set<Promise<unknown>>();
  private lastAnswer = -Infinity;

  give(answer: Promise<unknown>): void {
    const turn = Promise.race([Promise.allSettled([answer]), sleep(PRECEDENCE_MS)]).then(() => {
      this.turns.delete(turn);
      this.lastAnswer = performance.now();
    });
    this.turns.add(turn);
  }

  /** The task waits only for the queries that have come when it pauses, so no stream of them can stop it. */
  behindQueries({ due, pause }: Task): Task {
    const start = performance.now();
    return {
      due,
      pause: async (stage, done) => {
        await Promise.all(this.turns);
        const rest = this.lastAnswer + DRAWING_MS - performance.now();
        if (rest > 0 && this.lastAnswer - start > LONG_RUN_MS) await sleep(rest);
        await pause(stage, done);
      },
    };
  }
}
