import type { Work } from './work-schema.ts';

/**
 * Brings a project from a file or from the browser's storage up to the current version of the format.
 *
 * Version 2 only adds optional fields, with one default that differs: it learns from the analyses that came with the
 * texts. A version 1 project was decided on without that, so it opens with the results that it had.
 */
export function migrated<Saved extends { work: Work }>(saved: Saved, version: number): Saved {
  return version === 1 ? { ...saved, work: { ...saved.work, learnsFromFiles: false } } : saved;
}
