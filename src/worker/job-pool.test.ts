import { expose, wrap } from 'comlink';
import { afterEach, expect, test } from 'vitest';
import { setPool, waitFor, withTeam } from '../support/jobs.ts';
import { Refusal } from '../support/refusal.ts';
import { createTask, uninterrupted } from '../support/task.ts';
import { JobApi } from './job-api.ts';
import { JobPool } from './job-pool.ts';

const never = () => new Promise(() => {});
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const multiply = (onInput = () => {}) => ({
  name: 'multiply',
  prepare: (factors) => async (at) => {
    onInput();
    await sleep(1);
    if (at >= factors.length) throw new Refusal(`No factor ${at}.`);
    return at * factors[at];
  },
});

const factors = Int32Array.from({ length: 40 }, (_, at) => at + 1);
const inputs = [...factors.keys()];
const products = inputs.map((at) => at * (at + 1));
const multiplied = (given = inputs) =>
  withTeam(multiply(), factors, { task: uninterrupted }, (team) => team.map(given, 'Multiplying'));

let pool;

/** Workers on this thread, behind real message ports. */
function poolOf(threads, { load, died = never } = {}) {
  const seen = { started: 0, ended: 0, inputs: 0 };
  pool = new JobPool(threads, async () => {
    seen.started++;
    const { port1, port2 } = new MessageChannel();
    expose(new JobApi(load ?? (async () => multiply(() => seen.inputs++))), port1);
    return { api: wrap(port2), died: died(), end: () => (seen.ended++, port2.close()) };
  });
  setPool(pool);
  return seen;
}

afterEach(() => {
  pool?.close();
  setPool(undefined);
});

test('without a pool, a job runs on the thread that asks', async () => {
  expect(await multiplied()).toEqual(products);
});

test.each([1, 2, 3, 8])('%i threads give the same outputs in the same order', async (threads) => {
  const seen = poolOf(threads);
  expect(await multiplied()).toEqual(products);
  expect(seen.started).toBe(threads - 1);
  expect(seen.inputs > 0).toBe(threads > 1);
});

test('a worker serves the next job too, and ends with the pool', async () => {
  const seen = poolOf(2);
  await multiplied();
  await multiplied();
  expect(seen).toMatchObject({ started: 1, ended: 0 });
  pool.close();
  expect(seen.ended).toBe(1);
});

test('a worker that never starts is not waited for', async () => {
  const seen = poolOf(3, { load: never });
  expect(await multiplied()).toEqual(products);
  expect(seen.ended).toBe(2);
});

test('the work of a worker that dies is done again', async () => {
  poolOf(2, {
    load: async () => ({ prepare: () => never }),
    died: () => sleep(100).then(() => Promise.reject(new Error('Out of memory'))),
  });
  expect(await multiplied()).toEqual(products);
});

test('a refusal in a worker reaches the caller as a refusal', async () => {
  poolOf(2);
  await expect(multiplied([...inputs, 99])).rejects.toThrow(Refusal);
});

test('cancelling ends a busy worker', async () => {
  const seen = poolOf(2, { load: async () => ({ prepare: () => never }) });
  const controller = new AbortController();
  const task = createTask({ signal: controller.signal, onProgress: () => controller.abort() });
  await expect(
    withTeam(multiply(), factors, { task }, ({ workers }) => waitFor(workers[0](1), task, 'Multiplying')),
  ).rejects.toThrow(/abort/i);
  expect(seen.ended).toBe(1);
});
