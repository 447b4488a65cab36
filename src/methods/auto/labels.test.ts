import { describe, expect, it } from 'vitest';
import { hasShared, sharedLines, sharedList } from '../../../test/shared-data.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

describe.skipIf(!hasShared)('on a field corpus', () => {
  const workspace = hasShared && new Workspace(sharedList('data/segmentation/lez.list'));
  const key = (hasShared ? sharedLines('data/segmentation/lez.gold') : []).map((line) => {
    const [word, analyses] = line.split('\t');
    let at = 0;
    const morphs = analyses.split(', ')[0].split(' ');
    return [word, morphs.slice(0, -1).map(({ length }) => (at += length))];
  });
  const modelWith = async (suppliedCuts) => (await workspace.run({ method: 'auto', suppliedCuts })).model;
  const isRight =
    (model) =>
    ([word, cuts]) =>
      model.analyse(word)[0].join() === cuts.join();
  const recut = (before, after) =>
    workspace.corpus.words.filter((word) => before.analyse(word).join() !== after.analyse(word).join());

  it('changes nothing for labels that it already agreed with', async () => {
    const base = await modelWith([]);
    expect(recut(base, await modelWith(key.filter(isRight(base)).slice(0, 50)))).toEqual([]);
  });

  it('recuts few words for one correction, and none for a confirmation after it', async () => {
    const base = await modelWith([]);
    const wrong = key.find((line) => !isRight(base)(line));
    const corrected = await modelWith([wrong]);
    expect(recut(base, corrected)).toContain(wrong[0]);
    expect(recut(base, corrected).length).toBeLessThanOrEqual(0.03 * workspace.corpus.words.length);
    const right = key.findLast(isRight(corrected));
    expect(recut(corrected, await modelWith([wrong, [...right, { confirmed: true }]]))).toEqual([]);
  });

  it('gets more of the other words right with labels, and suggests words that it has wrong', async () => {
    const base = await modelWith([]);
    const taught = await modelWith(key.filter((_, at) => at % 20 === 0));
    const others = key.filter((_, at) => at % 20 > 0);
    expect(others.filter(isRight(taught)).length).toBeGreaterThan(others.filter(isRight(base)).length);

    const { words } = workspace.corpus;
    const lineOf = new Map(key.map((line) => [line[0], line]));
    const ids = await base.suggestions(40, (id) => lineOf.has(words[id]), uninterrupted);
    const shareRight = (lines) => lines.filter(isRight(base)).length / lines.length;
    expect(new Set(ids).size).toBe(40);
    expect(shareRight(ids.map((id) => lineOf.get(words[id])))).toBeLessThan(shareRight(key));
  });
});
