import { proxy, type Remote, wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { ReadOptions } from '../../../formats/read-options.ts';
import type { Preview } from '../../../worker/reader-preview.ts';
import type { Listener, ReaderApi } from '../../../worker/reader.ts';

const TYPING_MS = 200;

interface Reader {
  worker: Worker;
  remote: Remote<ReaderApi>;
  /** Settles if the worker fails, even before it is asked anything. */
  failure: Promise<{ refusal: string }>;
}

export interface Reading {
  /** The last one that succeeded, which stays on screen until there is another. */
  preview?: Preview;
  /** The preview is of a large file's beginning. */
  isGlimpse?: boolean;
  /** The corpus, once these very options have been read to the end. */
  json?: Blob;
  refusal?: string;
  done?: number;
}

function startReader(): Reader {
  const worker = new Worker(new URL('../../../worker/reader.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<{ refusal: string }>((resolve) => {
    worker.onerror = () =>
      resolve({ refusal: 'The reader stopped. Check your connection, or try a smaller file.' });
  });
  return { worker, remote: wrap(worker), failure };
}

let idle: Reader | undefined;

/** Starts a reader while the user is still choosing files. Returns the way to stop it. */
export function prepareReader(): () => void {
  idle ??= startReader();
  return () => {
    idle?.worker.terminate();
    idle = undefined;
  };
}

function sourcesOf(files: File[]) {
  return files
    .map((content) => ({ name: content.webkitRelativePath || content.name, content }))
    .map((file) => ({ ...file, optional: file.name.includes('/') }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const causeOf = ({ name, message }: Error): string =>
  name === 'Refusal' ? message : `The files could not be read: ${message}`;

/** Reads in a worker of its own. One that is still busy is ended, so the newest request wins and cancelling is instant. */
export function useReading(files: File[], options: ReadOptions): Reading {
  const [state, setState] = useState<Reading & { options?: ReadOptions }>({});

  useEffect(() => {
    let busy: Reader | undefined;
    let isWanted = true;
    const update = (news: Reading) => {
      if (!isWanted) return;
      setState(({ preview, isGlimpse }) => ({ preview, isGlimpse, options, ...news }));
    };
    const listener: Listener = (news) => {
      if (busy) update('glimpse' in news ? { preview: news.glimpse, isGlimpse: true } : news);
    };

    async function read() {
      const reader = (busy = idle ?? startReader());
      idle = undefined;
      const result = reader.remote
        .read(sourcesOf(files), options, proxy(listener))
        .catch((error: Error) => ({ refusal: causeOf(error) }));
      const outcome = await Promise.race([result, reader.failure]);
      if (!isWanted) return;
      [idle, busy] = [reader, undefined];
      update('refusal' in outcome ? outcome : { ...outcome, isGlimpse: false });
    }

    const timer = setTimeout(read, Object.keys(options).length === 0 ? 0 : TYPING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      busy?.worker.terminate();
    };
  }, [files, options]);

  return state.options === options ? state : { preview: state.preview, isGlimpse: state.isGlimpse };
}
