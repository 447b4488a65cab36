import { expect, test } from 'vitest';
import { UNNAMED_KEPT, withRun } from './history.ts';

const runAt = (size) => ({ method: 'paramor', settings: { 'cluster-size': size } });

test('the history forgets old runs, but never a named one, and holds none twice', () => {
  let history = [{ id: 1, name: 'baseline', ...runAt(0) }];
  for (let size = 1; size <= 30; size++) history = withRun(history, runAt(size));
  expect(history).toHaveLength(UNNAMED_KEPT + 1);
  expect([history[0].id, history.at(-1).name]).toEqual([31, 'baseline']);
  expect(withRun(history, runAt(25))).toBeUndefined();
});
