import { expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { wordClusters } from '../../engine/exports/listings.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

it.each([
  { direction: 'suffix', clusters: [['talked'], ['wal'], ['walk', 'walked']] },
  { direction: 'prefix', clusters: [['talked', 'walked'], ['wal'], ['walk']] },
])('clusters words by k letters at the far end from the $direction', async ({ direction, clusters }) => {
  const workspace = new Workspace(corpusOf(['wal', 'walk', 'walked', 'talked']));
  const { model } = await workspace.run({ method: 'truncate', settings: { 'stem-length': 4, direction } });
  expect(await wordClusters(workspace, model, uninterrupted)).toEqual(clusters);
});
