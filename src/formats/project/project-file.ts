import type { SavedView } from './view-schema.ts';
import type { Work } from './work-schema.ts';

export const PROJECT_FORMAT = 'morphlattice-project';
export const PROJECT_VERSION = 2;
export const PROJECT_EXTENSION = '.morphlattice';

export interface Project {
  name: string;
  sample?: string;
  view: SavedView;
  work: Work;
  /** The corpus as JSON. */
  json: Blob;
}

/** One JSON object. The corpus is spliced in as it is, so that even a huge one is written at once. */
export function writeProject({ name, sample, view, work, json }: Project): Blob {
  const head = JSON.stringify({ format: PROJECT_FORMAT, version: PROJECT_VERSION, name, sample, view, work });
  return new Blob([head.slice(0, -1), ',\n"corpus":', json, '}\n'], { type: 'application/octet-stream' });
}
