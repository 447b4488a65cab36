import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import endpointOf from 'comlink/dist/esm/node-adapter';
import type { JobApi } from '../worker/job-api.ts';
import type { StartedWorker } from '../worker/job-pool.ts';

export function startWorker(script: URL): StartedWorker {
  const worker = new Worker(script);
  return {
    api: wrap<JobApi>(endpointOf(worker)),
    died: new Promise((_, reject) => worker.on('error', reject)),
    end: () => void worker.terminate(),
  };
}
