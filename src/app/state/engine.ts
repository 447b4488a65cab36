import { proxy, type Remote } from 'comlink';
import type { Progress } from '../../support/task.ts';
import type { EngineApi } from '../../worker/engine-api.ts';
import { Connection } from './connection.ts';
import { report, tell } from './messages.ts';
import { useApp } from './store.ts';

/** A second crash this soon is taken to have the same cause, and the run is not tried again unasked. */
const CRASH_LOOP_MS = 30_000;

let connection: Connection | undefined;
/** Set for a worker that had to be given the corpus again. */
let ready: Promise<unknown> | undefined;
let lastCrash = -Infinity;
const restartListeners: ((isRepeat: boolean) => void)[] = [];

function onCrash(cause: string) {
  connection = undefined;
  const isRepeat = performance.now() - lastCrash < CRASH_LOOP_MS;
  lastCrash = performance.now();
  const advice = isRepeat ? ' It has stopped twice, so try other settings before you run again.' : '';
  tell({
    kind: 'error',
    text: `The engine crashed (${cause}) and was restarted. Your corpus and settings are kept.${advice}`,
  });
  for (const listener of restartListeners) listener(isRepeat);
}

export const onRestart = (listener: (isRepeat: boolean) => void): void =>
  void restartListeners.push(listener);

/** Starts the worker if there is none, and gives it the open corpus again. */
export function connect(): Connection {
  if (connection) return connection;
  connection = new Connection(onCrash);
  const { corpus, work } = useApp.getState();
  ready = corpus && connection.call((engine) => engine.open(corpus.json, work.decisions)).catch(report);
  return connection;
}

export async function callEngine<T>(send: (engine: Remote<EngineApi>) => Promise<T>): Promise<T> {
  const current = connect();
  // Without a wait the worker begins before the page draws the change, and the two overlap.
  if (ready) await ready;
  return current.call(send);
}

export function cancelChannel(channel: string): void {
  connection?.call((engine) => engine.cancel(channel)).catch(report);
}

export const progressTo = (listener?: (progress: Progress) => void) => listener && proxy(listener);
