import { describe, expect, it } from 'vitest';
import { corpusOf, createEngine, readCorpus, Refusal } from '../index.ts';
import { formatAffixes, parseAffixes } from '../lattice/notation.ts';
import { seededRandom } from '../support/random.ts';

const stems = 'apoy llev tom lanz disput'.split(' ');
const words = [
  ...stems.flatMap((stem) => ['a', 'aba', 'ado', 'ar'].map((suffix) => stem + suffix)),
  ...'blanc negr alt baj ric lind'
    .split(' ')
    .flatMap((stem) => ['a', 'as', 'o', 'os'].map((suffix) => stem + suffix)),
];
const small = { method: 'paramor', preset: 'scaled' };

describe('the library', () => {
  it('reads, runs and answers in plain data', async () => {
    const { corpus } = await readCorpus([{ name: 'text', content: new Blob([words.join(' ')]) }]);
    const result = await createEngine(corpus).run(small);
    expect((await result.paradigms()).map(({ affixes }) => affixes.join('.'))).toEqual([
      '.s',
      'a.as.o.os',
      'a.aba.ado.ar',
    ]);
    expect(result.segment('Llevado')).toEqual([['llev', 'ado']]);
    expect(result.explain('llevado').find(({ cut }) => cut)).toMatchObject({
      at: 4,
      reasons: [expect.stringContaining('lleva ')],
    });
    expect((await result.segmentations()).size).toBe(words.length);
    expect(await result.clusters()).toContainEqual(['toma', 'tomaba', 'tomado', 'tomar']);
  });

  it('finds in mirrored words the mirror image of what it finds in the words', async () => {
    const mirrored = words.map((word) => [...word].reverse().join(''));
    const result = await createEngine(corpusOf(mirrored)).run({
      ...small,
      settings: { direction: 'prefix' },
    });
    expect(result.segment('odavell')).toEqual([['oda', 'vell']]);
    expect(result.explain('odavell').at(-1).reasons).toEqual(['No paradigm has the prefix odavel.']);
  });

  it('describes a CIC of Figure 1 with its neighbours', async () => {
    const engine = createEngine(
      corpusOf('blame blames blamed roams roamed roaming solve solves solving'.split(' ')),
    );
    expect(await engine.cic('e.es')).toEqual({
      suffixes: ['e', 'es'],
      stems: ['blam', 'solv'],
      parents: [
        { suffixes: ['e', 'ed', 'es'], stemCount: 1 },
        { suffixes: ['e', 'es', 'ing'], stemCount: 1 },
      ],
      children: [
        { suffixes: ['e'], stemCount: 2 },
        { suffixes: ['es'], stemCount: 2 },
      ],
      left: [
        { suffixes: ['me', 'mes'], stemCount: 1 },
        { suffixes: ['ve', 'ves'], stemCount: 1 },
      ],
      right: { suffixes: ['', 's'], stemCount: 2 },
    });
    await expect(engine.cic('e.s')).rejects.toThrow(/not a CIC/);
  });

  it.each([
    [{ method: 'porter' }, /no method "porter"/],
    [{ method: 'paramor', preset: 'huge' }, /no preset "huge"/],
    [{ method: 'paramor', settings: { ratio: 1 } }, /no setting "ratio"/],
    [{ method: 'paramor', settings: { 'stem-ratio': 2 } }, /from 0 to 1/],
  ])('refuses %j', async (options, cause) => {
    const error = await createEngine(corpusOf(words))
      .run(options)
      .catch((error) => error);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toMatch(cause);
  });

  it('can be cancelled, and then gives the same result as an engine that never was', async () => {
    const random = seededRandom(1);
    const word = () => Array.from({ length: 8 }, () => 'abcdef'[Math.floor(random() * 6)]).join('');
    const corpus = corpusOf(Array.from({ length: 12_000 }, word));
    const engine = createEngine(corpus);
    const controller = new AbortController();
    const cancelled = engine.run({
      method: 'paramor',
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
    expect((await engine.run({ method: 'paramor' })).stages).toEqual(
      (await createEngine(corpus).run({ method: 'paramor' })).stages,
    );
  });
});

describe('the notation for affix sets', () => {
  it('keeps the null affix, the letter Ø and a full stop apart', () => {
    for (const affixes of [
      ['', 's'],
      ['ø', 'Ø', ''],
      ['a.b', '\\'],
      ['0', 'NULL', '∅'],
    ]) {
      expect(parseAffixes(formatAffixes(affixes))).toEqual(affixes);
    }
    expect(['Ø.s', '0.s', '.s'].map(parseAffixes)).toEqual(Array(3).fill(['', 's']));
  });
});
