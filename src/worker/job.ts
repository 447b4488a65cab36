import { expose } from 'comlink';
import { type AnyJob, JobApi, jobAmong } from './job-api.ts';

// Not the engine's jobs: the page has its own pool for sweeps, and they would bring a copy of every method.
const files = import.meta.glob<AnyJob>('../{methods,grammar}/**/*.job.ts', { import: 'job' });

expose(new JobApi(jobAmong(files)));
