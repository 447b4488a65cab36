import type { Vocabulary } from '../corpus/vocabulary.ts';
import { keepAsNewest } from '../support/collections.ts';
import type { Task } from '../support/task.ts';
import type { Context } from './method.ts';
import type { Label } from './model.ts';

/** Enough to move a slider back and forth, or to compare two runs, while memory stays flat. */
const KEPT_PER_STAGE = 3;

const caches = new WeakMap<Vocabulary, Map<string, Map<string, unknown>>>();

function cacheOf(vocabulary: Vocabulary, stage: string): Map<string, unknown> {
  const stages = caches.get(vocabulary) ?? new Map<string, Map<string, unknown>>();
  const cache = stages.get(stage) ?? new Map<string, unknown>();
  caches.set(vocabulary, stages.set(stage, cache));
  return cache;
}

export function createContext(
  vocabulary: Vocabulary,
  task: Task,
  labels: Iterable<readonly [string, Label]> = [],
  isTrial = false,
): Context {
  return {
    vocabulary,
    task,
    labels: [...labels],
    async stage<T>(name: string, inputs: readonly unknown[], compute: () => T | Promise<T>) {
      const cache = cacheOf(vocabulary, name);
      const key = JSON.stringify(inputs);
      // Only finished work is kept, so a cancelled run leaves nothing half done behind.
      const value = cache.has(key) ? (cache.get(key) as T) : await compute();
      if (!isTrial) keepAsNewest(cache, key, value, KEPT_PER_STAGE);
      return value;
    },
    // No method that learns from labels has a direction.
    mirrored: () => createContext(vocabulary.mirrored(), task, undefined, isTrial),
  };
}
