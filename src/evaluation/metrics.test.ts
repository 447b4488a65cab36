import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readKey } from '../formats/keys/read-key.ts';
import { uninterrupted } from '../support/task.ts';
import { bootstrap } from './bootstrap.ts';
import { evaluate } from './evaluate.ts';
import { wordTally } from './metric.ts';
import { metricNamed, metricsFor } from './metrics.ts';
import { predictionsIn } from './predictions.ts';

/** Files are written on one line, with `;` between lines and `=` for a tab. */
const keyOf = (text) => readKey('key', text.replaceAll(';', '\n').replaceAll('=', '\t'));
const scored = (metric, predicted, gold, options?) =>
  evaluate(metric, predictionsIn(keyOf(predicted), metricNamed(metric)), keyOf(gold), options);
const near = (precision, recall) => ({
  precision: expect.closeTo(precision, 9),
  recall: expect.closeTo(recall, 9),
});
const clustersKey = (clusters) => ({ name: 'key', kind: 'clusters', clusters });

describe('bpr', () => {
  test('averages by word, and skips words of one letter', async () => {
    const result = await scored(
      'bpr',
      'unkindly=un kindly;cats=c a t s;𐐨=𐐨',
      'unkindly=un kind ly;cats=cat s;𐐨=𐐨',
    );
    expect(result).toMatchObject(near((1 + 1 / 3) / 2, (1 / 2 + 1) / 2));
  });

  test('takes the best alternative for precision and for recall separately', async () => {
    expect(await scored('bpr', 'abcd=a bcd, a b c d', 'abcd=a b cd')).toMatchObject(near(1, 1));
  });

  test('counts a word with no prediction as uncut, and says so', async () => {
    const result = await scored('bpr', 'cats=cat s', 'cats=cat s;dogs=dog s');
    expect(result).toMatchObject({ ...near(1, 1 / 2), figures: { words: 2, unpredicted: 1 } });
  });

  test('blames the affix at each odd cut', async () => {
    const result = await scored('bpr', 'unbounded=unbounde d;cats=cat s', 'unbounded=un bound ed;cats=cat s');
    expect(result.mistakes()).toMatchObject([{ word: 'unbounded', wrong: ['-d'], missed: ['un-', '-ed'] }]);
  });
});

describe('emma', () => {
  test('gives a label to only one of two allomorphs', async () => {
    const result = await scored(
      'emma',
      'cats=cat s;dogs=dog s;boxes=box es',
      'cats=CAT +PL;dogs=DOG +PL;boxes=BOX +PL',
    );
    expect(result).toMatchObject(near(5 / 6, 5 / 6));
    expect(result.relabelling().matches[0]).toEqual({ morph: 's', label: '+PL', words: 2, shared: 2 });
    expect(result.relabelling().words[1].relabelled).toEqual([['CAT', '+PL']]);
  });

  test('lets a morph without a label match nothing, even a label spelt like it', async () => {
    const result = await scored('emma', 'w1=x;w2=x;w3=a', 'w1=a;w2=a;w3=a');
    expect(result).toMatchObject(near(2 / 3, 2 / 3));
    expect(result.mistakes()).toMatchObject([{ word: 'w3', wrong: ['a'], missed: ['a'] }]);
  });

  test('divides by the number of alternatives on each side (equations 5 and 6)', async () => {
    expect(await scored('emma', 'w1=x, y;w2=x', 'w1=A;w2=A')).toMatchObject(near(3 / 4, 1));
    expect(await scored('emma', 'w1=x;w2=x', 'w1=A, B;w2=A')).toMatchObject(near(1, 3 / 4));
  });

  test('does not depend on the order of the key’s words or alternatives', async () => {
    const predicted = 'bit=bit;bits=bit s;bites=bite s';
    const first = await scored(
      'emma',
      predicted,
      'bit=BIT, BITE +PAST;bits=BIT +PL;bites=BITE +PL, BITE +3SG',
    );
    const second = await scored(
      'emma',
      predicted,
      'bites=BITE +3SG, BITE +PL;bits=BIT +PL;bit=BITE +PAST, BIT',
    );
    expect(second.relabelling().matches).toEqual(first.relabelling().matches);
  });
});

describe('morpho-challenge', () => {
  test('credits a pair with the share of its common morphemes that the other side has', async () => {
    expect(await scored('morpho-challenge', 'w1=a b;w2=a b', 'w1=A X;w2=A Y')).toMatchObject(near(1 / 2, 1));
  });

  test('splits a word’s weight over its alternatives, and skips morphemes that no other word has', async () => {
    const result = await scored('morpho-challenge', 'w1=a, b;w2=a;w3=b;w4=c', 'w1=A;w2=A;w3=B;w4=C');
    expect(result).toMatchObject(near((1 / 2 + 1 + 0) / 3, 1));
  });

  test('draws partners evenly, by the seed, and reports the spread', async () => {
    const words = Array.from({ length: 400 }, (_, at) => `w${at}`);
    const files = [
      words.map((word) => `${word}=s`).join(';'),
      words.map((word, at) => `${word}=L${at % 4}`).join(';'),
    ];
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => scored('morpho-challenge', ...files, { seed })),
    );
    expect(Math.abs(first.precision - 99 / 399)).toBeLessThan(0.025);
    expect(again.f1).toBe(first.f1);
    expect(other.f1).not.toBe(first.f1);
    expect(first.figures.f1Spread).toBeGreaterThan(0);
  });
});

describe('best-match', () => {
  test('drops words that the key lacks, and stands unpredicted words alone', async () => {
    const result = await evaluate(
      'best-match',
      { clusters: [['a', 'b', 'c', 'z']] },
      clustersKey([
        ['a', 'b'],
        ['c', 'd'],
      ]),
    );
    expect(result).toMatchObject({ ...near(3 / 4, 3 / 4), figures: { unpredicted: 1 } });
  });

  test('blames the ending that keeps a word from its relatives', async () => {
    const result = await evaluate(
      'best-match',
      { clusters: [['walk', 'walks'], ['walked']] },
      clustersKey([['walk', 'walks', 'walked']]),
    );
    expect(result.mistakes().map(({ missed }) => missed)).toEqual([['-Ø'], ['-s'], ['-ed']]);
  });
});

test('conflation equals the sums of Moon, Erk and Baldridge, word by word', async () => {
  const clusterings = fc.array(
    fc.uniqueArray(fc.constantFrom(...'abcdefgh'), { minLength: 1, maxLength: 4 }),
    { maxLength: 5 },
  );
  await fc.assert(
    fc.property(clusterings, clusterings, async (clusters, gold) => {
      const joined = clusters.filter(({ length }) => length > 1);
      const counted = [...new Set(gold.flat())].filter((word) => joined.flat().includes(word));
      const holding = (sets, word) =>
        sets.filter((set) => set.includes(word)).map((set) => set.filter((each) => counted.includes(each)));
      let [correct, inserted, deleted] = [0, 0, 0];
      for (const word of counted) {
        for (const x of holding(joined, word)) {
          for (const y of holding(gold, word)) {
            const shared = x.filter((each) => y.includes(each)).length;
            correct += shared / y.length;
            inserted += (x.length - shared) / y.length;
            deleted += (y.length - shared) / y.length;
          }
        }
      }
      const result = await evaluate('conflation', { clusters }, clustersKey(gold));
      expect(result).toMatchObject(
        near(correct / (correct + inserted) || 0, correct / (correct + deleted) || 0),
      );
      expect(result.figures.coverage).toBe(counted.length / new Set(gold.flat()).size || 0);
    }),
  );
});

test('paradigms counts suffixes in CICs that lie within a class, and each CIC once', async () => {
  const result = await scored(
    'paradigms',
    'a.o;o.a;a.as;Ø.s.mente',
    'adjective=a.as.o.os;verb=a.ar.o;noun=Ø.s',
  );
  expect(result).toMatchObject({
    ...near(3 / 6, 3 / 7),
    figures: { selected: 3, fragmentation: 2 / 3, suffixRecall: 5 / 7 },
  });
  expect(result.mistakes()[0]).toMatchObject({ wrong: ['-mente'], expected: [['', 's']] });
});

describe('stems', () => {
  const key = [
    'unlocked=un/PRE lock/STM ed/SUF, unlock/STM ed/SUF',
    'evler=ev/STM ler/SUF',
    'doghouses=dog/STM house/STM s/SUF',
    'cats=cat/STM s/SUF',
    'of=of/STM',
  ].join(';');

  test('counts exact and misplaced stems, over the stretch from the first stem to the last', async () => {
    const predicted =
      'unlocked=unlock/STM ed/SUF;evler=ev/PRE ler/STM;doghouses=doghouse/STM s/SUF;cats=cats/STM';
    const result = await scored('stems', predicted, key);
    expect(result).toMatchObject(near(2 / 5, 2 / 5));
    expect(result.figures).toEqual({ exact: 2 / 5, misplaced: 2 / 5, words: 5, unpredicted: 1 });
    expect(result.mistakes()[0]).toMatchObject({ word: 'evler', wrong: ['ler'], missed: ['ev'] });
  });

  test('refuses a key or an output without roles', async () => {
    await expect(scored('stems', key, 'cats=cat s')).rejects.toThrow(/has no roles.*supports: bpr, emma/);
    expect(() => scored('stems', 'cats=cat s', key)).toThrow(/has no roles.*segment --roles/);
  });
});

describe('order', () => {
  const key = keyOf('xabc=x/STM a/SUF b/SUF c/SUF;xab=x/STM a/SUF b/SUF;pqxaa=p/PRE q/PRE x/STM a/SUF a/SUF');
  const suffixes = (...slots) => ({ prefixes: [], suffixes: slots });
  const figuresOf = async (...templates) => (await evaluate('order', { templates }, key)).figures;

  test('takes the pairs allowed swapped from those allowed in order', async () => {
    const template = { prefixes: [['p', 'q']], suffixes: [['a', 'c'], ['z'], ['b']] };
    expect(await figuresOf(template)).toEqual({
      order: 1 / 4,
      right: 2 / 4,
      swapped: 1 / 4,
      forms: 6,
      pairs: 4,
    });
    expect(await evaluate('order', { templates: [template] }, key)).toMatchObject(near(1 / 4, 1 / 4));
  });

  test('gives nothing for allowing both orders, for a seventh template, or for over 400 forms', async () => {
    const right = suffixes(['a'], ['b']);
    expect(await figuresOf(right, suffixes(['b'], ['a']))).toMatchObject({ order: 0, right: 0.5 });
    expect(await figuresOf(...Array(6).fill(suffixes()), right)).toMatchObject({ order: 0, right: 0 });
    const filler = (length) => suffixes(Array.from({ length }, (_, at) => `f${at}`));
    expect(await figuresOf(right, filler(398))).toMatchObject({ order: 0.5 });
    expect(await figuresOf(right, filler(399))).toMatchObject({ order: 0 });
  });
});

test.each(['cats=cat s;dogs=dog s, dogs', 'cats=CAT +PL;dogs=DOG +PL', 'cat;cats;;dog;dogs', 'noun=Ø.s'])(
  'every metric that "%s" supports scores it perfectly against itself',
  async (text) => {
    const scores = await Promise.all(
      metricsFor(keyOf(text)).map(async ({ name }) => (await scored(name, text, text)).f1),
    );
    expect(new Set(scores)).toEqual(new Set([1]));
  },
);

test('a metric refuses a key or an output that it cannot use, and names those that can', async () => {
  await expect(scored('emma', 'cats=cat s', 'noun=Ø.s')).rejects.toThrow(
    /holds inflection classes.*supports: paradigms/,
  );
  await expect(scored('bpr', 'cats=cat s', 'dogs=dog s;cats=kat s')).rejects.toThrow(
    'key, line 2: "kat s" does not spell "cats"',
  );
  expect(() => scored('best-match', 'cats=cat s', 'a;;b')).toThrow(/holds segmentations.*bpr, emma/);
});

test('the bootstrap interval of a proportion is near the normal one', async () => {
  const tallies = Array.from({ length: 400 }, (_, at) => wordTally(String(at), at % 2, 1));
  const { precision, recall } = await bootstrap(tallies, uninterrupted);
  const margin = 1.96 * Math.sqrt(0.25 / 400);
  expect(precision).toEqual([expect.closeTo(0.5 - margin, 2), expect.closeTo(0.5 + margin, 2)]);
  expect(recall).toEqual([1, 1]);
});
