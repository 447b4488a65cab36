export interface Progress {
  stage: string;
  /** From 0 to 1, within the stage. */
  done: number;
}

/**
 * Long work shares its thread with browsing and with the request to cancel it, so every long loop has
 * `if (task.due()) await task.pause('Searching', index / total)`.
 */
export interface Task {
  /** Reads the clock: in a loop of very short turns, ask every few hundred. */
  due(): boolean;
  /** Reports progress and lets other work in. Throws if the task was cancelled. */
  pause(stage: string, done: number): Promise<void>;
}

export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** For work that has its thread to itself. */
export const uninterrupted: Task = { due: () => false, pause: () => Promise.resolve() };

const SLICE_MS = 8;

// A message, unlike a timer, is not delayed when nested or when the tab is hidden.
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function createTask({ signal, onProgress }: TaskOptions): Task {
  if (!signal && !onProgress) return uninterrupted;
  signal?.throwIfAborted();
  let deadline = Date.now() + SLICE_MS;
  return {
    due: () => Date.now() >= deadline,
    async pause(stage, done) {
      onProgress?.({ stage, done });
      await nextTurn();
      signal?.throwIfAborted();
      deadline = Date.now() + SLICE_MS;
    },
  };
}

export const isCancellation = (error: unknown): boolean =>
  error instanceof Error && error.name === 'AbortError';

/**
 * Runs a loop of very short turns in batches, pausing between them. The loop stays in a plain function, which
 * engines compile sooner and better than the body of an async one.
 */
export async function inBatches(
  task: Task,
  stage: string,
  total: number,
  batch: (from: number, to: number) => void,
  batchSize = 1024,
): Promise<void> {
  for (let from = 0; from < total; from += batchSize) {
    if (task.due()) await task.pause(stage, from / total);
    batch(from, Math.min(total, from + batchSize));
  }
}
