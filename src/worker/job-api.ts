import type { Job } from '../support/jobs.ts';
import { uninterrupted } from '../support/task.ts';

export type AnyJob = Job<unknown, unknown, unknown>;

/** Loads a job from among the files that `import.meta.glob` found. */
export const jobAmong =
  (files: Record<string, () => Promise<AnyJob>>) =>
  (name: string): Promise<AnyJob> => {
    const path = Object.keys(files).find((each) => each.endsWith(`/${name}.job.ts`));
    if (path === undefined) throw new Error(`There is no file ${name}.job.ts.`);
    return files[path]();
  };

/** One worker of the pool. It never pauses: it is cancelled by being ended. */
export class JobApi {
  private prepared?: Promise<ReturnType<AnyJob['prepare']>>;
  private previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly load: (name: string) => Promise<AnyJob>) {}

  async prepare(name: string, shared: unknown): Promise<void> {
    await (this.prepared = this.load(name).then((job) => job.prepare(shared, uninterrupted)));
  }

  /** One input at a time, since a job may have a single working space. */
  run(input: unknown): Promise<unknown> {
    const { prepared } = this;
    if (!prepared) throw new Error('The worker has no job.');
    return (this.previous = this.previous.then(async () => (await prepared)(input)));
  }

  /** Frees the job's data. */
  forget(): void {
    this.prepared = undefined;
    this.previous = Promise.resolve();
  }
}
