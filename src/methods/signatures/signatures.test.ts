import { expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { paradigmLines } from '../../engine/exports/listings.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { uninterrupted } from '../../support/task.ts';
import { plainText } from '../phrase.ts';

const words = ['climb', 'jump', 'paint', 'shout', 'walk', 'ask']
  .flatMap((stem) => ['', 's', 'ed', 'ing'].map((suffix) => stem + suffix))
  .concat('walkabout');
const run = async (settings) =>
  (await new Workspace(corpusOf(words)).run({ method: 'signatures', settings })).model;

it('groups stems of four letters by their suffixes of up to four', async () => {
  const model = await run({});
  expect(await paradigmLines(model, uninterrupted)).toEqual(['Ø.ed.ing.s\t5\tclimb jump paint shout walk']);
  expect(model.dropped()).toEqual([]);
  expect(model.analyse('asked')).toEqual([[3]]);
});

it('drops a signature with too few stems, and says so', async () => {
  const model = await run({ 'longest-affix': 5 });
  expect(await model.paradigms(uninterrupted)).toEqual([]);
  expect(model.dropped().map(({ dropped }) => plainText(dropped.reason))).toEqual([
    'It has 4 stems, and a signature needs 5.',
    'It has 1 stem, and a signature needs 5.',
  ]);
});
