import { describe, expect, it } from 'vitest';
import { corpusOf } from '../corpus/corpus.ts';
import { DEFAULT_ORTHOGRAPHY, letterSplitter } from '../corpus/orthography.ts';
import { clusterLines, paradigmLines, segmentationLines } from '../engine/exports/listings.ts';
import { Workspace } from '../engine/run/workspace.ts';
import { seededRandom, shuffle } from '../support/random.ts';
import { uninterrupted } from '../support/task.ts';
import { DEFAULT_METHOD, methodNamed, METHODS } from './methods.ts';
import { completeSettings } from './parameters.ts';
import { plainText } from './phrase.ts';

/** Two inflection classes with gaps, and a prefix on some stems. */
function inventedWords(seed, letters) {
  const random = seededRandom(seed);
  const piece = (length) =>
    Array.from({ length }, () => letters[Math.floor(random() * letters.length)]).join('');
  const classes = [1, 2].map(() => ['', piece(1), piece(2), piece(2), piece(3)]);
  const prefix = piece(2);
  const words = Array.from({ length: 50 }, (_, index) => piece(4 + (index % 3))).flatMap((stem, index) =>
    (index % 4 === 0 ? ['', prefix] : ['']).flatMap((start) =>
      classes[index % 2].map((end) => start + stem + end),
    ),
  );
  return [...new Set(words.filter(() => random() < 0.7))];
}

const MULTIGRAPHS = ['ch', 'll', "k'", 'tz'];
const lacking = (count) => [...'abcdefghijklmnop'.slice(0, count)];

const VOCABULARIES = [
  { name: 'invented words', words: inventedWords(1, [...'ptkmnslaeiou']), isRich: true },
  { name: 'astral letters', words: inventedWords(2, [...'𐐨𐐩𐐪𐐫𐐬𐐭𐐮aø\ue000']) },
  { name: 'multigraphs', words: inventedWords(3, [...MULTIGRAPHS, ...'aeiouclk']), letters: MULTIGRAPHS },
  { name: 'one word', words: ['word'] },
  { name: 'one-letter words', words: [...'abcdefg'] },
  {
    name: 'words like notation',
    words: ['Ø', 'a.b', 'a-b', '-', '--a-', '__proto__', 'constructor', 'aaaa', 'aaaaa'],
  },
  {
    name: 'one long beginning',
    words: inventedWords(4, [...'abc'])
      .slice(0, 60)
      .map((word) => 'x'.repeat(20) + word),
  },
  {
    name: 'stems each lacking one suffix',
    words: lacking(9).flatMap((own) =>
      lacking(9).flatMap((suffix) => (suffix === own ? [] : `stem${own}${suffix}`)),
    ),
  },
];

function workspaceOf({ words, letters = [] }) {
  const corpus = corpusOf(words);
  return new Workspace({ ...corpus, orthography: { ...DEFAULT_ORTHOGRAPHY, letters } });
}

async function listings(workspace, model) {
  return [
    ...(await segmentationLines(workspace, model, uninterrupted)),
    ...(await paradigmLines(model, uninterrupted)),
    ...(await clusterLines(workspace, model, uninterrupted)),
  ];
}

function placesBetweenLetters(word, orthography) {
  let at = 0;
  return letterSplitter(orthography)(word)
    .slice(0, -1)
    .map((letter) => (at += letter.length));
}

function expectSoundAnalyses(model, word, analyses, orthography, explain) {
  const places = placesBetweenLetters(word, orthography);
  expect(analyses.length, word).toBeGreaterThan(0);
  // Ascending, once each and between letters: so the morphs spell the word, and none is empty.
  expect(analyses, word).toEqual(analyses.map((cuts) => places.filter((at) => cuts.includes(at))));
  if (!explain) return;
  const explained = model.explain(word);
  expect(
    explained.map(({ at, cut }) => [at, cut]),
    word,
  ).toEqual(places.map((at) => [at, analyses.flat().includes(at)]));
  for (const { reasons } of explained) {
    expect(reasons.map(({ text }) => plainText(text)).join(), word).toMatch(/^(?!.*(undefined|NaN)).+$/);
  }
}

async function expectContract(workspace, model) {
  const { words, orthography } = workspace.corpus;
  const analysesOf = await model.analyseAll(uninterrupted);
  expect(words.map((word) => model.analyse(word))).toEqual(words.map((_, id) => analysesOf(id)));
  words.forEach((word, id) => expectSoundAnalyses(model, word, analysesOf(id), orthography, id % 10 === 0));
  for (const unseen of ['z', `${words[0]}z𐑀`, `z${words[0]}`]) {
    expectSoundAnalyses(model, unseen, model.analyse(unseen), orthography, true);
  }

  expect(new Set((await model.clusters(uninterrupted)).flat())).toEqual(new Set(words.keys()));
  for (const { stems, stemCount } of await model.paradigms(uninterrupted))
    expect(stems().length).toBe(stemCount);
  for (const { dropped } of model.dropped().slice(0, 20)) expect(plainText(dropped.reason)).not.toBe('');
}

function endsOf(parameter) {
  if (parameter.kind === 'number') return [parameter.min, parameter.max];
  const values = parameter.kind === 'switch' ? [true, false] : parameter.choices.map(({ value }) => value);
  return values.filter((value) => value !== parameter.default);
}

/** Thresholds low enough that so few words give something to check. */
const LENIENT = {
  'shortest-word': 1,
  'cluster-size': 4,
  'l1-size': 3,
  ratio: 0.3,
  'horiz-size': 3,
  'smallest-cell': 2,
  'predecessor-variety': 4,
  'fewest-stems': 2,
  sweeps: 12,
};

it('lists each method once, the default among them', () => {
  expect(new Set(METHODS.map(({ name }) => name)).size).toBe(METHODS.length);
  expect(methodNamed(DEFAULT_METHOD)).toBe(METHODS[0]);
  expect(() => methodNamed('porter')).toThrow(/no method "porter".*paramor/);
});

describe.each(METHODS)('$name', (method) => {
  const names = method.parameters.map(({ name }) => name);
  const lenient = Object.fromEntries(Object.entries(LENIENT).filter(([name]) => names.includes(name)));
  const directions = names.includes('direction')
    ? ['suffix', 'prefix', 'both'].map((direction) => ({ direction }))
    : [{}];
  const run = async (workspace, settings) =>
    (await workspace.run({ method: method.name, settings: { ...lenient, ...settings } })).model;

  it.each(VOCABULARIES)('keeps the contract on $name', async (vocabulary) => {
    const workspace = workspaceOf(vocabulary);
    for (const direction of directions) await expectContract(workspace, await run(workspace, direction));
    if (!vocabulary.isRich) return;
    const model = await run(workspace, {});
    expect(vocabulary.words.some((word) => model.analyse(word).flat().length > 0)).toBe(true);
  });

  it('gives one result, whatever was run before and whatever the order of the words', async () => {
    const [vocabulary] = VOCABULARIES;
    const words = [...vocabulary.words];
    shuffle(words, seededRandom(5));
    const used = workspaceOf(vocabulary);
    for (const direction of directions) {
      const first = await listings(used, await run(used, direction));
      const fresh = workspaceOf({ words });
      expect(await listings(used, await run(used, direction))).toEqual(first);
      expect(await listings(fresh, await run(fresh, direction))).toEqual(first);
    }
  });

  it('finishes with each parameter at either end, and no stale stage answers for it', async () => {
    const [vocabulary] = VOCABULARIES;
    const used = workspaceOf(vocabulary);
    for (const parameter of method.parameters) {
      for (const value of endsOf(parameter)) {
        const settings = { [parameter.name]: value };
        const fresh = workspaceOf(vocabulary);
        await run(used, {});
        expect(await listings(used, await run(used, settings)), JSON.stringify(settings)).toEqual(
          await listings(fresh, await run(fresh, settings)),
        );
      }
    }
  });

  it('has defaults and presets within its ranges', () => {
    for (const types of [1, 5_000, 2_000_000]) {
      for (const settings of [{}, ...(method.presets ?? []).map((preset) => preset.settings(types))]) {
        expect(completeSettings(method, settings)).toMatchObject(settings);
      }
    }
  });
});
