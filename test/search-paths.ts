import * as fc from 'fast-check';
import type { Settings } from '../src/methods/parameters.ts';
import type { PathSummary, Search } from '../src/methods/trace.ts';

export const pathsOf = (search: Search): PathSummary[] =>
  Array.from({ length: search.pathCount }, (_, path) => search.summary(path));

const direction = fc.constantFrom('suffix', 'prefix');
const vertical = {
  direction,
  'l1-size': fc.integer({ min: 0, max: 4 }),
  'top-size': fc.integer({ min: 2, max: 4 }),
  ratio: fc.constantFrom(0.05, 0.25, 0.5, 0.75),
};
const blocking = fc.record({
  ...vertical,
  'horiz-ratio': fc.constantFrom(0.4, 0.5, 0.6, 0.75),
  'horiz-size': fc.integer({ min: 0, max: 8 }),
});

/** For each method that searches, settings low enough for `inflectedWords` to meet every kind of step. */
export const SEARCH_SETTINGS: Record<string, fc.Arbitrary<Settings>> = {
  paramor: fc.record({
    direction,
    'stem-ratio': fc.constantFrom(0.05, 0.25, 0.5, 0.75),
    'shortest-word': fc.constant(1),
    'cluster-size': fc.integer({ min: 0, max: 20 }),
    'boundary-entropy': fc.constantFrom(0.5, 1, 1.3, 1.55),
  }),
  vertical: fc.record(vertical),
  'left-blocking': blocking,
  'right-blocking': blocking,
  'right-blocking-recursive': blocking,
  'full-blocking': blocking,
  'chi-square': fc.record({
    direction,
    significance: fc.constantFrom(0.0001, 0.05),
    'stem-ratio': fc.constantFrom(0.05, 0.5, 0.75),
    'fewest-stems': fc.integer({ min: 2, max: 5 }),
    'shortest-word': fc.constant(1),
    'boundary-entropy': fc.constantFrom(0.5, 1, 1.3, 1.55),
    'boundary-search': fc.constantFrom(true, true, true, false),
  }),
};
