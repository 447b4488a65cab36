export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function increment<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** In the order first seen. */
export function tallyOf<K>(keys: Iterable<K>): Map<K, number> {
  const counts = new Map<K, number>();
  for (const key of keys) increment(counts, key);
  return counts;
}

/** Computes on first use. */
export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Like `once`, and callers share work that is in flight. If it fails or is cancelled, the next starts it again. */
export function onceDone<A, T>(compute: (argument: A) => Promise<T>): (argument: A) => Promise<T> {
  let work: Promise<T> | undefined;
  return function result(argument): Promise<T> {
    if (work) return work.catch(() => result(argument));
    return (work = compute(argument).catch((error: unknown) => {
      work = undefined;
      throw error;
    }));
  };
}

/** For a large table that is read before it is written. The system would else be asked twice for each of its pages. */
export const zeros = (length: number): Int32Array<ArrayBuffer> => new Int32Array(length).fill(0);

/** The first index in [from, to) of a sorted array whose item is at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, from = 0, to = sorted.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The indices of the counts above 0, largest count first, by counting sort. */
export function ranked(counts: Int32Array): Int32Array {
  let most = 0;
  for (let at = 0; at < counts.length; at++) most = Math.max(most, counts[at]);
  const next = new Int32Array(most + 2);
  for (let at = 0; at < counts.length; at++) next[most - counts[at] + 1]++;
  for (let rank = 1; rank <= most; rank++) next[rank] += next[rank - 1];
  const order = new Int32Array(next[most]);
  for (let at = 0; at < counts.length; at++) if (counts[at] > 0) order[next[most - counts[at]]++] = at;
  return order;
}

/** Entropy in bits of the distribution that the counts describe. */
export function entropy(counts: Iterable<number>): number {
  const seen = [...counts].filter((count) => count > 0);
  const total = seen.reduce((sum, count) => sum + count, 0);
  return seen.reduce((bits, count) => bits + (count / total) * Math.log2(total / count), 0);
}

/** Drops the oldest entries beyond `most`. */
export function keepAsNewest<K, V>(cache: Map<K, V>, key: K, value: V, most: number): void {
  cache.delete(key);
  cache.set(key, value);
  for (const oldest of cache.keys()) {
    if (cache.size <= most) break;
    cache.delete(oldest);
  }
}

/** Keeps the `most` answers last asked for, for each owner. */
export function recentAnswers<T>(most: number) {
  const kept = new WeakMap<object, Map<string, T>>();
  return (owner: object, key: string, compute: () => T): T => {
    const answers = kept.get(owner) ?? new Map<string, T>();
    const answer = answers.has(key) ? (answers.get(key) as T) : compute();
    kept.set(owner, answers);
    keepAsNewest(answers, key, answer, most);
    return answer;
  };
}
