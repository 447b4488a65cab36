import { parentPort } from 'node:worker_threads';
import { type Endpoint, expose } from 'comlink';
import { type AnyJob, JobApi, jobAmong } from '../worker/job-api.ts';

const files = import.meta.glob<AnyJob>('../**/*.job.ts', { import: 'job' });

// Node's ports are event targets, as a browser's are, though their types do not say so.
expose(new JobApi(jobAmong(files)), parentPort as unknown as Endpoint);
