import { afterEach, expect, it, vi } from 'vitest';
import { newInstance as newRealInstance } from '../methods/auto/assembly-exports.ts';
import { Refusal } from './refusal.ts';
import { instancesOf, withInstance } from './wasm.ts';

const EMPTY_MODULE = btoa('\0asm\x01\0\0\0');

afterEach(() => vi.unstubAllGlobals());

it('says what is missing where WebAssembly is turned off', () => {
  const newInstance = instancesOf(EMPTY_MODULE);
  vi.stubGlobal('WebAssembly', undefined);
  expect(newInstance).toThrow(Refusal);
  expect(newInstance).toThrow(/needs WebAssembly/);
  vi.unstubAllGlobals();
  expect(newInstance()).not.toBe(newInstance());
});

it('lends memory again with nothing left in it, and never to two pieces of work at once', async () => {
  const BYTES = 200_000;
  const scribble = async (instance) => {
    const bytes = instance.view(Uint8Array, instance.exports.allocate(BYTES), BYTES);
    expect(bytes.every((byte) => byte === 0)).toBe(true);
    bytes.fill(7);
    await Promise.resolve();
    return instance.exports.memory;
  };
  const lend = () => withInstance(newRealInstance, scribble);
  const first = await lend();
  const [second, third] = await Promise.all([lend(), lend()]);
  expect(second).toBe(first);
  expect(third).not.toBe(first);
});
