import { describe, expect, it } from 'vitest';
import { hasShared, sharedLines, sharedList } from '../../test/shared-data.ts';
import { pathsOf } from '../../test/search-paths.ts';
import { corpusOf } from '../corpus/corpus.ts';
import { mirror } from '../corpus/vocabulary.ts';
import { METHODS } from '../methods/methods.ts';
import { plainText } from '../methods/phrase.ts';
import { uninterrupted } from '../support/task.ts';
import { settingsWithPreset } from './run/presets.ts';
import { Workspace } from './run/workspace.ts';

const STEMS = 'hamb fund theng bon sebenz phek dlal cul vuk lal'.split(' ');
const words = ['ngi', 'u', 'si'].flatMap((prefix) =>
  STEMS.flatMap((stem) => ['a', 'ile', 'e'].map((suffix) => prefix + stem + suffix)),
);

describe.each(METHODS.filter(({ family }) => family === 'Lattice searches'))('$name', (method) => {
  async function run(vocabulary: string[], direction: string) {
    const settings = settingsWithPreset(method, 'scaled', { direction }, vocabulary.length);
    return (await new Workspace(corpusOf(vocabulary)).run({ method: method.name, settings })).model;
  }

  it('finds prefixes as it finds suffixes in mirrored words', async () => {
    const [byPrefix, bySuffix] = [await run(words, 'prefix'), await run(words.map(mirror), 'suffix')];
    const affixes = async (model) =>
      (await model.paradigms(uninterrupted)).map((paradigm) => paradigm.affixes);
    expect(await affixes(byPrefix)).toEqual((await affixes(bySuffix)).map((each) => each.map(mirror).sort()));
    expect(await affixes(byPrefix)).toContainEqual(expect.arrayContaining(['ngi', 'si', 'u']));
    for (const word of words) {
      const turned = bySuffix.analyse(mirror(word))[0].map((cut) => word.length - cut);
      expect(byPrefix.analyse(word)).toEqual([turned.reverse()]);
    }
  });

  it('joins the cuts of both directions', async () => {
    const cutsOf = async (direction) => (await run(words, direction)).analyse('ngifundile')[0];
    const joined = new Set([...(await cutsOf('prefix')), ...(await cutsOf('suffix'))]);
    expect(await cutsOf('both')).toEqual([...joined].sort((a, b) => a - b));
    expect([...joined]).toEqual(expect.arrayContaining([3, 7]));
  });

  it('speaks only of prefixes when it looks for them', async () => {
    const model = await run(words, 'prefix');
    const steps = pathsOf(model.search).flatMap((_, path) => model.search.steps(path));
    const text = [
      ...steps.flatMap(({ headline, reason, comparisons }) => [
        headline,
        reason,
        comparisons.map(({ label }) => `${label} `),
      ]),
      ...model.dropped().map(({ dropped }) => dropped.reason),
      ...model.explain('ngifundile').flatMap(({ reasons }) => reasons.map((reason) => reason.text)),
    ].map(plainText);
    expect(text.join(' ')).toMatch(/prefix/);
    expect(text.filter((sentence) => /suffix|final|ending|ends? (in|with)/i.test(sentence))).toEqual([]);
  });
});

it.skipIf(!hasShared)('prefix ParaMor finds the prefixes of Zulu', async () => {
  const key = sharedLines('data/segmentation/zul.gold').map((line) =>
    line.split('\t')[1].split(', ')[0].split(' '),
  );
  const counts = new Map();
  for (const [first, ...rest] of key) if (rest.length > 0) counts.set(first, (counts.get(first) ?? 0) + 1);
  const commonest = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, 20);

  const workspace = new Workspace(sharedList('data/segmentation/zul.list'));
  const { model } = await workspace.run({ method: 'paramor', settings: { direction: 'prefix' } });
  const found = new Set((await model.paradigms(uninterrupted)).flatMap(({ affixes }) => affixes));
  expect(commonest.filter((prefix) => found.has(prefix)).length).toBeGreaterThanOrEqual(18);
});
