/**
 * Calls back when a worker fails or ends. One that dies tells nobody, but the browser releases its locks, so the
 * worker takes one and the page waits on it.
 */
export function onDeath(
  worker: Worker,
  remote: { hold(lock: string): Promise<boolean> },
  listener: (cause: string) => void,
): void {
  const lock = `morphlattice worker ${crypto.getRandomValues(new Uint32Array(2)).join()}`;
  worker.addEventListener('error', (event) => listener(event.message || 'its code could not be loaded'));
  void remote.hold(lock).then(async (held) => {
    if (held) await navigator.locks.request(lock, () => listener('it stopped without a word'));
  });
}
