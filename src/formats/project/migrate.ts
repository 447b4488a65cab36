import type { SavedView } from './view-schema.ts';
import type { RunChoice, Work } from './work-schema.ts';

/**
 * Brings a project from a file or from the browser's storage up to the current version of the format.
 *
 * Version 2 only adds optional fields, with one default that differs: it learns from the analyses that came with the
 * texts. A version 1 project was decided on without that, so it opens with the results that it had. Run B of Compare
 * moves from the work to the view, of which links are made.
 */
export function migrated<Saved extends { view: SavedView; work: Work & { comparison?: RunChoice } }>(
  saved: Saved,
  version: number,
): Saved {
  if (version !== 1) return saved;
  const { comparison, ...work } = saved.work;
  const view = comparison ? { ...saved.view, comparison } : saved.view;
  return { ...saved, view, work: { ...work, learnsFromFiles: false } };
}
