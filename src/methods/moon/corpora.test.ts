import { openAsBlob } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, sharedList, sharedPath } from '../../../test/shared-data.ts';
import { wordClusters } from '../../engine/exports/listings.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted } from '../../support/task.ts';

async function workspaceOf(...names) {
  const sources = names.map(async (name) => ({
    name,
    content: await openAsBlob(sharedPath(`data/corpora/${name}`)),
  }));
  return new Workspace((await readCorpus(await Promise.all(sources))).corpus);
}

describe.skipIf(!hasShared)('on real texts', () => {
  it.each([
    { corpus: 'spa-news', related: ['partido', 'partidos'] },
    { corpus: 'eng-web', related: ['question', 'questions'] },
  ])('relates fewer words of $corpus within its documents than across them', async ({ corpus, related }) => {
    const workspace = await workspaceOf(`${corpus}-dev.conllu`, `${corpus}-test.conllu`);
    const setsOf = async (settings) => {
      const { model } = await workspace.run({ method: 'moon', settings });
      expect(model.notices).toEqual([]);
      return (await wordClusters(workspace, model, uninterrupted)).filter(({ length }) => length > 1);
    };
    const [within, across] = [await setsOf({}), await setsOf({ clustering: 'global' })];
    expect(within).toContainEqual(expect.arrayContaining(related));
    expect(within.length).toBeLessThan(across.length);
  });

  it('puts each word in one cluster when sets are merged, in either or both directions', async () => {
    const workspace = new Workspace(sharedList('data/clusters/nyb.list'));
    const listed = async (settings) => {
      const { model } = await workspace.run({ method: 'moon', settings });
      return (await model.clusters(uninterrupted)).flat().length;
    };
    for (const direction of ['prefix', 'both']) {
      expect(await listed({ direction, 'smallest-cell': 2 })).toBeGreaterThan(workspace.corpus.words.length);
      expect(await listed({ direction, 'smallest-cell': 2, 'merge-sets': true })).toBe(
        workspace.corpus.words.length,
      );
    }
  });

  it('finds the aspect prefixes of Uspanteko, and suffixes too', async () => {
    const workspace = await workspaceOf('usp-interlinear.txt');
    const { model } = await workspace.run({ method: 'moon', settings: { direction: 'both' } });
    const paradigms = await model.paradigms(uninterrupted);
    const affixesOf = (side) =>
      paradigms.filter(({ direction }) => direction === side).map(({ affixes }) => affixes);
    expect(affixesOf('prefix')).toContainEqual(expect.arrayContaining(['t', 'x']));
    expect(affixesOf('suffix')).not.toEqual([]);
  });
});
