import { once } from './collections.ts';
import { nextTurn, type Task } from './task.ts';

/**
 * Work that any thread can do. It is the export `job` of a file `NAME.job.ts`, where a worker finds it by name.
 * The three types must be cloneable, and an output must depend on nothing but `shared` and its input.
 */
export interface Job<Shared, Input, Output> {
  name: string;
  /** Called once on each thread, which may keep working space in the closure. */
  prepare(shared: Shared, task: Task): (input: Input) => Output | Promise<Output>;
}

/** A worker that is lent to one job. Its calls are answered in order, and fail if it dies. */
export interface LentWorker {
  prepare(job: string, shared: unknown): Promise<void>;
  run(input: unknown): Promise<unknown>;
  /** Abandons the calls that are unanswered. */
  release(): void;
}

export interface Pool {
  /** As many as are free, up to `most`. */
  lend(most: number): Promise<LentWorker[]>;
}

let pool: Pool | undefined;

/** For the entry point of a program. Without a pool, every job runs on the thread that asks for it. */
export function setPool(next: Pool | undefined): void {
  pool = next;
}

/** So that a worker has its next input at hand while this thread is busy with one of its own. */
const QUEUED_PER_WORKER = 2;
const POLL_MS = 20;

/** Waits for a worker, while the task still reports progress and can be cancelled. */
export async function waitFor<T>(answer: Promise<T>, task: Task, stage: string, done = 0): Promise<T> {
  for (;;) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tick = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), POLL_MS)));
    const answered = await Promise.race([answer.then((value) => ({ value })), tick]).finally(() =>
      clearTimeout(timer),
    );
    if (answered) return answered.value;
    if (task.due()) await task.pause(stage, done);
  }
}

/** Divides work by its size alone. */
export const sharesOf = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

interface Member {
  worker: LentWorker;
  state: 'starting' | 'ready' | 'failed';
  unanswered: number;
}

/** This thread and the workers that were free, all prepared for one job. */
export class Team<Input, Output> {
  constructor(
    /** Does the job on this thread. */
    readonly here: (input: Input) => Promise<Output>,
    private readonly members: readonly Member[],
    private readonly task: Task,
  ) {}

  /** One function for each worker. What fails there is done again here, and so throws the error itself. */
  get workers(): ((input: Input) => Promise<Output>)[] {
    return this.members.map(
      (member) => async (input) => (await this.ask(member, input))?.output ?? this.here(input),
    );
  }

  private async ask(member: Member, input: Input): Promise<{ output: Output } | undefined> {
    member.unanswered++;
    try {
      return { output: (await member.worker.run(input)) as Output };
    } catch {
      member.state = 'failed';
      return undefined;
    } finally {
      member.unanswered--;
    }
  }

  /**
   * The outputs in the order of the inputs, whichever thread made each. For a result that is the same on any
   * number of threads, divide the work by its size alone, and combine the outputs in order.
   */
  async map(inputs: readonly Input[], stage: string): Promise<Output[]> {
    const { members, task } = this;
    const outputs = new Map<number, Output>();
    const given = new Map<number, { member: Member; answer: Promise<void> }>();
    const waiting = [...inputs.keys()];

    const giveOut = () => {
      for (let queued = 0; queued < QUEUED_PER_WORKER; queued++) {
        for (const member of members) {
          if (member.state === 'failed' || member.unanswered > queued) continue;
          if (waiting.length <= queued * members.length) return;
          const at = waiting.pop() as number;
          const answer = this.ask(member, inputs[at]).then((answered) => {
            if (answered && given.has(at)) outputs.set(at, answered.output);
            if (answered) given.delete(at);
          });
          given.set(at, { member, answer });
        }
      }
    };
    // A worker that has not yet started is not waited for.
    const takeBack = () => [...given].findLast(([, { member }]) => member.state !== 'ready')?.[0];

    while (outputs.size < inputs.length) {
      const done = outputs.size / inputs.length;
      const at = waiting.shift() ?? takeBack();
      if (at === undefined) {
        await waitFor(Promise.race([...given.values()].map(({ answer }) => answer)), task, stage, done);
        continue;
      }
      given.delete(at);
      giveOut();
      outputs.set(at, await this.here(inputs[at]));
      if (task.due()) await task.pause(stage, done);
      else if (members.length > 0) await nextTurn();
    }
    return inputs.map((_, at) => outputs.get(at) as Output);
  }
}

/**
 * Lends up to `mostWorkers` workers for the length of `work`, and copies `shared` to each once. A worker takes
 * some 50 ms to start and then runs uncompiled code, so ask for none where the work is short.
 */
export async function withTeam<Shared, Input, Output, T>(
  job: Job<Shared, Input, Output>,
  shared: Shared,
  { task, mostWorkers = Infinity }: { task: Task; mostWorkers?: number },
  work: (team: Team<Input, Output>) => Promise<T>,
): Promise<T> {
  const workers = pool && mostWorkers >= 1 ? await pool.lend(Math.floor(mostWorkers)) : [];
  const members = workers.map((worker) => {
    const member: Member = { worker, state: 'starting', unanswered: 0 };
    worker.prepare(job.name, shared).then(
      () => (member.state = 'ready'),
      () => (member.state = 'failed'),
    );
    return member;
  });
  const prepared = once(() => job.prepare(shared, task));
  try {
    return await work(new Team(async (input) => prepared()(input), members, task));
  } finally {
    for (const worker of workers) worker.release();
  }
}
