import { expect, test, vi } from 'vitest';
import { onceDone } from './collections.ts';

test('callers share work that is in flight, and its result afterwards', async () => {
  const compute = vi.fn(async (caller) => caller);
  const shared = onceDone(compute);
  expect(await Promise.all([shared('first'), shared('second')])).toEqual(['first', 'first']);
  expect(await shared('third')).toBe('first');
  expect(compute).toHaveBeenCalledOnce();
});

test('when the first caller is cancelled, one of those who wait starts again', async () => {
  const shared = onceDone(async (caller) => (caller === 'first' ? Promise.reject('cancelled') : caller));
  expect(await Promise.allSettled(['first', 'second', 'third'].map(shared))).toMatchObject([
    { reason: 'cancelled' },
    { value: 'second' },
    { value: 'second' },
  ]);
});
