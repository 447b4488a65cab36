import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { entropy } from '../../support/collections.ts';
import { uninterrupted } from '../../support/task.ts';

const run = async (words, settings = {}) =>
  (await new Workspace(corpusOf(words)).run({ method: 'harris', settings })).model;

describe('Figure 3 of Monson 2004', () => {
  const words =
    'rest rests resting retreat retreats retreating retry retries retrying roam roams roaming'.split(' ');

  it('has a branching factor of three after roam', async () => {
    const model = await run(words, { 'successor-variety': 3, 'predecessor-variety': 1 });
    const { places } = model.details.harrisProfile('roaming');
    expect(places.map((place) => place['successor-variety'])).toEqual([2, 1, 1, 3, 1, 1]);
    expect(places[3]['successor-entropy']).toBeCloseTo(Math.log2(3));
    expect(model.analyse('roaming')).toEqual([[4]]);
  });

  it('conflates equal sub-tries into one CIC', async () => {
    const { cics } = (await run(words)).details.harrisTrie('roaming');
    expect(cics.slice(0, 2).map(({ affixes, roots, stems }) => [affixes, roots, stems])).toEqual([
      [['', 'ing'], ['retry'], ['rest', 'retreat', 'retry', 'roam']],
      [
        ['', 'ing', 's'],
        ['rest', 'retreat', 'roam'],
        ['rest', 'retreat', 'roam'],
      ],
    ]);
  });
});

it('cuts castro wherever it cuts casa, when it counts successors alone (§4.2.1)', async () => {
  const model = await run(['casa', 'casas', 'caso', 'castro'], {
    'predecessor-variety': 1,
    peak: 'successor-variety',
  });
  expect([model.analyse('casa'), model.analyse('castro')]).toEqual([[[3]], [[3]]]);
});

it('agrees with counting over every word', async () => {
  const vocabularies = fc.uniqueArray(fc.stringMatching(/^[abc]{1,6}$/), {
    minLength: 1,
    maxLength: 50,
    size: 'max',
  });
  const thresholds = fc.record({
    'successor-variety': fc.integer({ min: 1, max: 4 }),
    'predecessor-variety': fc.integer({ min: 1, max: 4 }),
    'successor-entropy': fc.constantFrom(0, 0.9, 1.4),
    'predecessor-entropy': fc.constantFrom(0, 0.9, 1.4),
  });
  const passes = (letters, variety, bits) => {
    const counts = [...new Set(letters)].map((letter) => letters.filter((other) => other === letter).length);
    return counts.length >= variety && entropy(counts) >= bits;
  };
  await fc.assert(
    fc.property(vocabularies, thresholds, async (words, settings) => {
      const analysesOf = await (await run(words, settings)).analyseAll(uninterrupted);
      corpusOf(words).words.forEach((word, id) => {
        const cuts = [...Array(word.length).keys()].slice(1).filter((at) => {
          const after = words.filter((w) => w.startsWith(word.slice(0, at))).map((w) => w[at]);
          const before = words
            .filter((w) => w.endsWith(word.slice(at)))
            .map((w) => w.at(at - word.length - 1));
          return (
            passes(after, settings['successor-variety'], settings['successor-entropy']) &&
            passes(before, settings['predecessor-variety'], settings['predecessor-entropy'])
          );
        });
        expect(analysesOf(id)).toEqual([cuts]);
      });
    }),
  );
});
