import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { formatAnalyses } from '../../engine/exports/listings.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';

const forms = (stems, suffixes) =>
  stems.split(' ').flatMap((stem) => suffixes.split('.').map((suffix) => stem + suffix));
const run = async (words, settings = {}) =>
  (await new Workspace(corpusOf(words)).run({ method: 'zeman', settings })).model;
const listed = (paradigms) =>
  paradigms.map(({ affixes, stems }) => `${affixes.join('.')}: ${stems().toSorted().join(' ')}`);
const learnt = async (words, settings) => listed(await (await run(words, settings)).paradigms(uninterrupted));

describe('the examples of Zeman 2007', () => {
  it('keeps the Finnish paradigm A and drops B, C and D (§2.1)', async () => {
    const stems =
      'erikokoisi funktionaalisi logistisi mustavalkoisi objektiivisi rajallisi subjektiivisi tuotannollisi uudenlaisi';
    const model = await run(forms(stems, 'a.in.ksi.lla.lle.n.na.ssa.sta'));
    expect(listed(await model.paradigms(uninterrupted))).toContain(`a.in.ksi.lla.lle.n.na.ssa.sta: ${stems}`);
    const dropped = model
      .dropped()
      .filter(({ affixes, stemCount }) => affixes.length === 9 && stemCount === 9);
    expect(dropped.map(({ affixes, dropped }) => [affixes.join('.'), dropped.stage]).sort()).toEqual([
      ['ia.iin.iksi.illa.ille.in.ina.issa.ista', 'Border letter'],
      ['isia.isiin.isiksi.isilla.isille.isin.isina.isissa.isista', 'Border letter'],
      ['sia.siin.siksi.silla.sille.sin.sina.sissa.sista', 'Border letter'],
    ]);
  });

  // The Czech examples have fewer stems than suffixes, and are about the second filter alone.
  const borderOnly = { 'few-stems-filter': false, 'merge-subsets': false };

  it('keeps a paradigm that one suffix saves from the border filter (§2.1.2)', async () => {
    expect(await learnt(forms('kouř nos pád', 'il.ila.ili.ilo.ily.ů'), borderOnly)).toContain(
      'il.ila.ili.ilo.ily.ů: kouř nos pád',
    );
  });

  it('prefers the shorter suffixes, which gain a stem (§2.1.2)', async () => {
    const model = await run(forms('kouři nosi pádi sedě', 'l.la.li.lo.ly'), borderOnly);
    expect(listed(model.dropped())).toContain('il.ila.ili.ilo.ily: kouř nos pád');
    expect(listed(model.dropped())).toContain('l.la.li.lo.ly: kouři nosi pádi sedě');
    // These all begin with l, so the filter moves that letter to the stem too.
    expect(listed(await model.paradigms(uninterrupted))).toEqual(['.a.i.o.y: kouřil nosil pádil seděl']);
  });

  it('merges B, C and D into A, though D is a subset of both B and C (§2.1.3)', async () => {
    const all = 'ou.á.é.ého.ém.ému.ý.ých.ým.ými';
    const model = await run(
      [
        ...forms('italsk', all),
        ...forms('mlad', 'ou.á.é.ého.ém.ému.ý.ých.ým'),
        ...forms('nov', 'ou.á.é.ého.ém.ý.ých.ým.ými'),
        ...forms('star', 'ou.á.é.ého.ém.ý.ých.ým'),
      ],
      { 'few-stems-filter': false },
    );
    expect(listed(await model.paradigms(uninterrupted))).toContain(`${all}: italsk mlad nov star`);
    const merges = model.details.zemanMerges(0).sets;
    expect(merges.map(({ affixes }) => affixes.length)).toEqual([10, 9, 9, 8]);
  });
});

describe('segmentation (§3)', () => {
  const words = [...forms('walk jump pull', '.s.ed'), ...forms('bak lov hop', 'e.es.ing')];
  const analysed = async (word) => formatAnalyses(word, (await run(words)).analyse(word));

  it('joins a known stem and a known suffix from different paradigms', async () => {
    expect(await analysed('walking')).toBe('walk ing');
  });

  it('falls back on one known half, the suffix with most stems first', async () => {
    expect(await analysed('singing')).toBe('singing, sing ing');
  });

  it('says which filter lost a stem', async () => {
    const [, , place] = (await run(words)).explain('walked');
    expect(plainText(place.reasons[0].text)).toMatch(/wal is unknown.*3 suffixes but only 1 stem/);
  });
});

/** The paper, word for word, on strings. */
function literal(words, on) {
  const suffixesOf = new Map();
  for (const word of words) {
    for (let at = 1; at <= word.length; at++) {
      suffixesOf.set(
        word.slice(0, at),
        [...(suffixesOf.get(word.slice(0, at)) ?? []), word.slice(at)].sort(),
      );
    }
  }
  let paradigms = [...new Set([...suffixesOf.values()].map(String))].map((key) => ({
    suffixes: key.split(','),
    stems: [...suffixesOf.keys()].filter((stem) => String(suffixesOf.get(stem)) === key),
  }));
  if (on[0]) paradigms = paradigms.filter(({ suffixes, stems }) => suffixes.length <= stems.length);
  if (on[1])
    paradigms = paradigms.filter(({ suffixes }) => !suffixes.every((f) => f && f[0] === suffixes[0][0]));
  for (const subset of on[2] ? paradigms.toSorted((a, b) => b.suffixes.length - a.suffixes.length) : []) {
    const supersets = paradigms.filter(
      (p) => p !== subset && subset.suffixes.every((f) => p.suffixes.includes(f)),
    );
    const closest = supersets.filter((p) => supersets.every((q) => p.suffixes.length <= q.suffixes.length));
    if (closest.length !== 1) continue;
    closest[0].stems.push(...subset.stems);
    paradigms = paradigms.filter((p) => p !== subset);
  }
  if (on[3]) paradigms = paradigms.filter(({ suffixes }) => suffixes.length > 1);
  return paradigms.map(({ suffixes, stems }) => `${suffixes.join('.')}: ${stems.sort().join(' ')}`);
}

it('agrees with pairwise comparison under every choice of filters', async () => {
  const vocabularies = fc.uniqueArray(fc.stringMatching(/^[abc]{1,5}$/), {
    minLength: 1,
    maxLength: 90,
    size: 'max',
  });
  const names = ['few-stems-filter', 'border-letter-filter', 'merge-subsets', 'single-affix-filter'];
  await fc.assert(
    fc.property(vocabularies, fc.tuple(...names.map(() => fc.boolean())), async (words, on) => {
      const settings = Object.fromEntries(names.map((name, at) => [name, on[at]]));
      expect((await learnt(words, settings)).sort()).toEqual(literal(words, on).sort());
    }),
  );
});

it('can list the shortest stem first, and then clusters by it', async () => {
  // Each of walk and walks is a known stem, so walks is analysed both whole and cut.
  const words = forms('walk jump read call', '.s');
  const first = async (settings) => {
    const model = await run(words, settings);
    return [formatAnalyses('walks', model.analyse('walks')), (await model.clusters(uninterrupted)).length];
  };
  expect(await first({})).toEqual(['walks, walk s', 8]);
  expect(await first({ 'first-analysis': 'shortest-stem' })).toEqual(['walk s, walks', 4]);
});
