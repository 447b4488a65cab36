import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { inTurn } from './turns.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function engine() {
  const log = [];
  const ask = (turn, ms, name = turn) =>
    inTurn(turn, async () => {
      log.push(`${name} asked`);
      await new Promise((resolve) => setTimeout(resolve, ms));
      log.push(`${name} answered`);
    });
  return { log, ask };
}

test('queries of one render are sent in the order of their turns, after those that a view asks next', async () => {
  const { log, ask } = engine();
  void ask('last', 100);
  void ask('next', 100);
  void ask('view', 100).then(() => setTimeout(() => ask('view', 100, 'table'), 10));
  void ask('first', 100);
  await vi.runAllTimersAsync();
  const order = ['first', 'view', 'table', 'next', 'last'];
  expect(log).toEqual(order.flatMap((name) => [`${name} asked`, `${name} answered`]));
});

test('neither a slow query nor a failed one holds up the view', async () => {
  const { log, ask } = engine();
  const failure = inTurn('first', () => Promise.reject(new Error('refused'))).catch(({ message }) => message);
  void ask('first', 10_000);
  void ask('view', 100);
  await vi.runAllTimersAsync();
  expect(log).toEqual(['first asked', 'view asked', 'view answered', 'first answered']);
  expect(await failure).toBe('refused');
});
