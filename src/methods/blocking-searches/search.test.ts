import { describe, expect, it } from 'vitest';
import { hasShared, sharedList } from '../../../test/shared-data.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';
import { SEARCHES_OF_2004 } from './method.ts';

async function run(corpus, name, settings = {}) {
  const method = SEARCHES_OF_2004.find((each) => each.name === name);
  const { model } = await new Workspace(corpus).run({ method: name, settings }, uninterrupted, method);
  const paradigms = await model.paradigms(uninterrupted);
  return { model, paradigms, notices: model.notices.map(plainText).join(' ') };
}

const forms = (stems: string, suffixes: string) =>
  stems.split(' ').flatMap((stem) => suffixes.split('.').map((suffix) => stem + suffix));

describe.skipIf(!hasShared)('on Spanish news', () => {
  // Counted by a separate, literal program.
  it.each([
    ['vertical', 105],
    ['left-blocking', 410],
    ['right-blocking', 415],
    ['right-blocking-recursive', 505],
    ['full-blocking', 229],
  ])('%s selects %i CICs', async (name, count) => {
    expect((await run(sharedList('data/corpora/spa-news.list'), name)).paradigms).toHaveLength(count);
  });

  it('selects the 2,126 CICs for which the literal search needs 666,868 visits', async () => {
    const settings = { 'l1-size': 27, ratio: 0.05, 'visit-budget': 10_000 };
    const { paradigms, notices } = await run(sharedList('data/corpora/spa-news.list'), 'vertical', settings);
    expect([paradigms.length, notices]).toEqual([2126, '']);
  });
});

describe('the evidence', () => {
  const participles = corpusOf([...forms('cit mir llam pas', 'ada.ado'), ...forms('viv', 'ida.ido')]);
  const settings = { 'l1-size': 3, 'horiz-size': 3, 'horiz-ratio': 0.5, 'top-size': 4 };
  const reasonFor = (model, suffix) =>
    plainText(model.dropped().find(({ affixes }) => affixes.join() === suffix).dropped.reason);

  it('says which letter blocked a CIC', async () => {
    const { model, paradigms } = await run(participles, 'left-blocking', settings);
    expect(paradigms.map(({ affixes }) => affixes)).toEqual([['ada', 'ado']]);
    expect(reasonFor(model, 'da')).toBe(
      '4 of its 5 stems end in a: 0.80, above the letter share of 0.5, so a probably belongs to the suffixes. The test applies because the CIC has more than 3 stems.',
    );
  });

  it('says which neighbour blocked a CIC', async () => {
    const { model } = await run(participles, 'right-blocking', { ...settings, 'horiz-ratio': 0.9 });
    expect(reasonFor(model, 'ada')).toMatch(
      /1 letter to the right, to da\. .* 4 of its 5 stems end in a: 0.80, not above/,
    );
  });

  it('says when nothing is selected', async () => {
    expect((await run(participles, 'vertical')).notices).toMatch(/no suffix has more than 192 stems/);
  });
});

describe.each(SEARCHES_OF_2004)('$name in the worst cases', ({ name, parameters }) => {
  const letter = (at: number) => String.fromCharCode(0x4e00 + at);
  const eachLackingOne = (n: number) =>
    corpusOf(
      Array.from({ length: n * n }, (_, at) => [Math.floor(at / n), at % n])
        .filter(([stem, suffix]) => stem !== suffix)
        .map(([stem, suffix]) => letter(stem) + letter(n + suffix) + letter(2 * n + suffix)),
    );

  it('stops at its budget, and says so, where every subset is closed', async () => {
    const horizontal = name === 'vertical' ? {} : { 'horiz-size': 3, 'horiz-ratio': 0.6 };
    const { model, paradigms, notices } = await run(eachLackingOne(40), name, {
      'l1-size': 3,
      'visit-budget': 2000,
      ...horizontal,
    });
    expect(notices).toMatch(/visit budget of 2,000 .* Raise the stem ratio/);
    expect(model.stages[1].count).toBeLessThanOrEqual(2000);
    expect(new Set(paradigms.map(({ affixes }) => affixes.length))).toEqual(new Set([38]));
  });

  it('ends with every slider at either end, on words that share a long beginning', async () => {
    const corpus = corpusOf(forms('a b c d e', '.s.ed.ing').map((word) => 'x'.repeat(60) + word));
    for (const parameter of parameters.filter(({ kind }) => kind === 'number')) {
      for (const value of [parameter.min, parameter.max]) {
        const { paradigms } = await run(corpus, name, { 'l1-size': 0, [parameter.name]: value });
        // Every stem has all four forms, so a CIC with only some of them has a parent that passes.
        expect(paradigms.filter(({ affixes }) => affixes.length % 4 !== 0)).toEqual([]);
      }
    }
  });
});
