import { describe, expect, it } from 'vitest';
import { hasShared, sharedLines, sharedList } from '../../../test/shared-data.ts';
import { segmentationLines } from '../../engine/exports/listings.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

describe.skipIf(!hasShared)('ParaMor against Monson’s own program', () => {
  it.each([
    { list: 'spa-news', types: 7548, stages: [635, 606, 23, 8, 5] },
    { list: 'spa-50k', types: 39693, stages: [6105, 5259, 146, 60, 41] },
  ])('segments every word of $list alike', async ({ list, types, stages }) => {
    const workspace = new Workspace(sharedList(`data/corpora/${list}.list`));
    const { model } = await workspace.run({ method: 'paramor' });
    expect(model.lattice.types.used).toBe(types);
    expect(model.stages.map(({ count }) => count)).toEqual(stages);
    const lines = [...(await segmentationLines(workspace, model, uninterrupted))];
    expect(lines).toEqual(sharedLines(`reference/paramor-${list}.tsv`));
  });
});
