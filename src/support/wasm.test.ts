import { afterEach, expect, it, vi } from 'vitest';
import { Refusal } from './refusal.ts';
import { instancesOf } from './wasm.ts';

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
