import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasShared, sharedList } from '../../../test/shared-data.ts';
import { madeUpLanguage } from '../../engine/fixtures/made-up-language.ts';
import { grammarOf } from '../../engine/run/grammar.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';

const differsBy = (a, b, [x, y]) =>
  [...Array(a.length + 1).keys()].some(
    (at) => a.startsWith(x, at) && a.slice(0, at) + y + a.slice(at + x.length) === b,
  );

/** Gives how many cells it checked. */
async function check(corpus, confidence, suppliedCuts = []) {
  const workspace = new Workspace(corpus);
  const { model } = await workspace.run({ method: 'auto', settings: { confidence }, suppliedCuts });
  const grammar = await grammarOf({ workspace, run: { model }, task: uninterrupted });
  const stemsOf = (id) =>
    grammar.word(id).morphs.flatMap(({ role, morpheme }) => (role === 'stem' ? morpheme : []));
  const apart = (await model.clusters(uninterrupted)).filter(
    (ids) => !stemsOf(ids[0]).some((stem) => ids.every((id) => stemsOf(id).includes(stem))),
  );
  expect(apart.map((ids) => ids.map((id) => corpus.words[id]))).toEqual([]);

  const words = new Set(corpus.words);
  const [uncut, unexplained] = [[], []];
  let cells = 0;
  for (const { affixes, stems, formOf, direction, alternations } of await model.paradigms(uninterrupted)) {
    const changes = alternations.flatMap(({ endings }) => [endings, endings.toReversed()]);
    for (const stem of stems()) {
      for (const affix of affixes) {
        const form = formOf(stem, affix);
        if (form === undefined) continue;
        cells++;
        const at = direction === 'suffix' ? form.length - affix.length : affix.length;
        const [own, ending] =
          direction === 'suffix' ? [form.slice(0, at), form.slice(at)] : [form.slice(at), form.slice(0, at)];
        if (affix !== '' && words.has(form) && !model.analyse(form)[0].includes(at)) uncut.push(form);
        if (ending !== affix || (own !== stem && !changes.some((change) => differsBy(stem, own, change))))
          unexplained.push([stem, affix, form]);
      }
    }
  }
  expect({ uncut, unexplained }).toEqual({ uncut: [], unexplained: [] });
  return cells;
}

describe('tables and clusters follow from the analyses of the words', () => {
  it('in made-up languages, at any confidence and with any labels', async () => {
    let cells = 0;
    await fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(0.5, 0.5, 0.1, 0.8),
        fc.nat(3),
        async (seed, confidence, labels) => {
          const corpus = madeUpLanguage(seed);
          cells += await check(corpus, confidence, [
            ...corpus.words.slice(0, labels).map((word) => [word, [3]]),
            ...corpus.words
              .slice(9, 15)
              .map((word, at) => [word, [word.length - 1 - (at % 4)], { local: true }]),
          ]);
        },
      ),
      { numRuns: 8 },
    );
    expect(cells).toBeGreaterThan(500);
  });

  it.skipIf(!hasShared).each(['usp'])('in %s', async (name) => {
    expect(await check(sharedList(`data/clusters/${name}.list`), 0.5)).toBeGreaterThan(500);
  });
});
