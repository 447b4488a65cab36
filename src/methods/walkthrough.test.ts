import { describe, expect, it } from 'vitest';
import { corpusOf } from '../corpus/corpus.ts';
import { mirror } from '../corpus/vocabulary.ts';
import { settingsWithPreset } from '../engine/run/presets.ts';
import { Workspace } from '../engine/run/workspace.ts';
import { uninterrupted } from '../support/task.ts';
import { METHODS, methodNamed } from './methods.ts';
import { plainText } from './phrase.ts';

const STEMS = ['walk', 'jump', 'read', 'call', 'form'];
const WORDS = STEMS.flatMap((stem) => ['', 's', 'ed', 'ing'].map((suffix) => stem + suffix));

async function follow(name, word, given = {}, words = WORDS) {
  const method = methodNamed(name);
  const preset = method.presets?.find((each) => each.name === 'scaled')?.name;
  const settings = settingsWithPreset(method, preset, given, words.length);
  const { model } = await new Workspace(corpusOf(words)).run({ method: name, settings });
  const stages = await model.walkthrough(word, uninterrupted);
  return stages.map((stage) => ({ ...stage, word: plainText(stage.word) }));
}

const named = (stages, name) => stages.find((stage) => stage.name === name);

describe.each(METHODS)('$name', ({ name, sources }) => {
  it('cites a paper, and follows any word through stages of its own', async () => {
    expect(sources.join()).toMatch(/\(\d{4}\)/);
    for (const word of ['walking', 'walk', 'talking', 'z']) {
      const stages = await follow(name, word);
      expect(new Set(stages.map((stage) => stage.name)).size).toBe(stages.length);
      for (const text of stages.flatMap(Object.values)) expect(text).toMatch(/^(?!.*(undefined|NaN)).+$/);
      expect(named(stages, 'Cutting words').corpus).toMatch(/^\d+ of 20 words cut$/);
    }
  });
});

it.each(['paramor', 'vertical', 'full-blocking', 'chi-square', 'signatures', 'zeman'])(
  '%s names the paradigm that covers the word, and the word’s cluster',
  async (name) => {
    const stages = await follow(
      name,
      'walking',
      name === 'zeman' ? { 'first-analysis': 'shortest-stem' } : {},
    );
    expect(stages.map(({ word }) => word).join()).toContain('Ø.ed.ing.s (as walk + ing)');
    expect(named(stages, 'Cutting words')).toMatchObject({
      corpus: '15 of 20 words cut',
      word: expect.stringMatching(/^It(s first analysis is| is cut as) walk \+ ing\./),
    });
    expect(named(stages, 'Clustering words')).toMatchObject({
      corpus: '5 clusters of two or more words',
      word: 'Its cluster also has walk, walked and walks.',
    });
  },
);

it('says which filter took the word’s paradigm, and why', async () => {
  const stages = await follow('signatures', 'walking', { 'fewest-stems': 6 });
  expect(named(stages, 'Enough stems').word).toBe(
    'This removes the word’s only signature, Ø.ed.ing.s (as walk + ing). It has 5 stems, and a signature needs 6.',
  );
  expect(named(stages, 'Cutting words').word).toBe('It is left whole.');
});

it('reads from left to right for prefixes', async () => {
  const stages = await follow('paramor', 'gniklaw', { direction: 'prefix' }, WORDS.map(mirror));
  expect(named(stages, 'Cutting words').word).toBe('It is cut as gni + klaw.');
  expect(stages.map(({ rule }) => rule).join()).not.toContain('suffix');
});
