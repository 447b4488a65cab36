/** Takes a lock for as long as this worker lives. False where the browser has no locks. */
export function holdLock(lock: string): Promise<boolean> {
  return new Promise((held) => {
    if (!navigator.locks) return held(false);
    navigator.locks.request(lock, () => new Promise(() => held(true))).catch(() => held(false));
  });
}
