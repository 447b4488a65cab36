import { describe, expect, it } from 'vitest';
import { hasShared, sharedLines, sharedList, sharedText } from '../../../test/shared-data.ts';
import { corpusOf } from '../../corpus/corpus.ts';
import { vocabularyOf } from '../../corpus/vocabulary.ts';
import { wordClusters } from '../../engine/exports/listings.ts';
import { predictionsOf } from '../../engine/run/predictions.ts';
import { harmonising } from '../../engine/fixtures/harmony.ts';
import { Workspace } from '../../engine/run/workspace.ts';
import { evaluate } from '../../evaluation/evaluate.ts';
import { readKey } from '../../formats/keys/read-key.ts';
import { seededRandom } from '../../support/random.ts';
import { uninterrupted } from '../../support/task.ts';
import { createContext } from '../context.ts';
import { plainText } from '../phrase.ts';
import { learn } from './learn.ts';
import { learningSample } from './sample.ts';
import { vowelUnits } from './vowel-units.ts';

// The expected values are the grammars that make these words.
const random = seededRandom(7);
const pick = (letters) => letters[Math.floor(random() * letters.length)];
const CONSONANTS = 'bdfghlmnprstvz';
const stemWith = (vowels, last = pick(CONSONANTS)) =>
  pick(CONSONANTS) + pick(vowels) + pick(CONSONANTS) + pick(vowels) + last;
const several = (count, make) => [...new Set(Array.from({ length: count }, make))];

async function learnt(words, request = {}) {
  const workspace = new Workspace(corpusOf(words));
  const { model } = await workspace.run({ method: 'auto', ...request });
  const clusters = await wordClusters(workspace, model, uninterrupted);
  return { model, paradigms: await model.paradigms(uninterrupted), clusters };
}

describe('a language with two classes, in which c becomes qu before e', () => {
  const VERB = ['ar', 'aba', 'ando', 'e', 'emos', 'o', 'uste'];
  const NOUN = ['', 'ik', 'un'];
  const conjugate = (stem) => VERB.map((end) => (end[0] === 'e' ? stem.replace(/c$/, 'qu') : stem) + end);
  const alternating = several(25, () => stemWith('aeiou', 'c'));
  const verbs = [...several(120, () => stemWith('aeiou')), ...alternating];
  const nouns = several(150, () => pick('aeiou') + stemWith('aeiou'));
  const gapped = verbs.flatMap((stem, at) => conjugate(stem).filter((_, form) => at > 99 || form !== at % 7));
  const words = [...gapped, ...nouns.flatMap((stem) => NOUN.map((end) => stem + end))];

  it('has one paradigm for each class, whatever forms a stem lacks', async () => {
    const { paradigms, model } = await learnt(words);
    expect(paradigms.map(({ affixes }) => affixes)).toEqual([VERB.toSorted(), NOUN]);
    expect(plainText(model.notices[0])).toBe('The corpus is small, so these analyses are a guess.');
    expect(model.analyse('lomatemos')[0][0]).toBe('lomat'.length);
  });

  it('joins the two stems of a verb, and shows how they differ', async () => {
    const { paradigms, clusters } = await learnt(words);
    const [stem] = alternating;
    expect(clusters).toContainEqual(conjugate(stem).sort());
    expect(paradigms[0].alternations.map(({ endings }) => endings)).toEqual([['c', 'qu']]);
    expect(VERB.map((affix) => paradigms[0].formOf(stem, affix))).toEqual(conjugate(stem));
  });

  it('predicts a missing form with the stem that its suffix calls for', async () => {
    const [stem] = alternating;
    const missing = conjugate(stem).filter((form) => form.includes('que'));
    const { paradigms } = await learnt(words.filter((word) => !missing.includes(word)));
    expect(['e', 'emos'].map((affix) => paradigms[0].formOf(stem, affix))).toEqual(missing);
  });

  it('cuts just where its confidence reaches the slider', async () => {
    for (const confidence of [0.05, 0.5, 0.95]) {
      const { model } = await learnt(words.slice(0, 300), { settings: { confidence } });
      for (const word of words.slice(0, 40)) {
        const sure = model.confidences(word).flatMap((value, at) => (value >= confidence ? at + 1 : []));
        expect(model.analyse(word)).toEqual([sure]);
      }
    }
  });

  it('carries supplied cuts over to other words', async () => {
    const suppliedCuts = verbs.slice(100, 110).map((stem) => [`${stem}uste`, [5, 7]]);
    const other = `${verbs[111]}uste`;
    expect((await learnt(words)).model.analyse(other)[0]).not.toContain(7);
    expect((await learnt(words, { suppliedCuts })).model.analyse(other)).toEqual([[5, 7]]);
  });
});

it('joins the variants that vowel harmony makes, and predicts only those that suit a stem', async () => {
  const BACK = ['', 'lar', 'dan', 'ta', 'saz'];
  const FRONT = BACK.map((end) => end.replaceAll('a', 'e'));
  const [back, front] = ['aou', 'eiy'].map((vowels) => several(80, () => stemWith(vowels)));
  const words = [back, front].flatMap((stems, side) =>
    stems.flatMap((stem) => [BACK, FRONT][side].map((end) => stem + end)),
  );
  const { paradigms } = await learnt(words.filter((word) => word !== `${front[0]}ler`));
  expect(paradigms).toHaveLength(1);
  expect(paradigms[0].variants.map((forms) => forms.toSorted().join('~')).sort()).toEqual([
    'dan~den',
    'lar~ler',
    'saz~sez',
    'ta~te',
  ]);
  expect(['lar', 'ler'].map((affix) => paradigms[0].formOf(front[0], affix))).toEqual([
    undefined,
    `${front[0]}ler`,
  ]);
});

describe('a language that inflects with prefixes', () => {
  const PREFIXES = ['aba', 'isi', 'ku', 'umo'];
  const stemsOf = (syllables) =>
    several(450, () => Array.from({ length: syllables }, () => pick(CONSONANTS) + pick('aeiou')).join(''));
  const inflect = (stem) => PREFIXES.map((start) => start + stem);

  it('has a paradigm of them', async () => {
    const stems = stemsOf(3);
    const { paradigms, clusters, model } = await learnt(stems.flatMap(inflect));
    expect(plainText(model.notices[0])).toMatch(/builds words with prefixes/);
    expect(paradigms[0]).toMatchObject({ direction: 'prefix', affixes: PREFIXES });
    expect(clusters).toContainEqual(inflect(stems[0]));
  });

  it('does not take them for the stems, where those are hardly longer', async () => {
    const words = stemsOf(2).flatMap(inflect);
    const { model } = await learnt(words);
    expect(words.filter((word) => model.roles(word)[0] !== 'prefix')).toEqual([]);
  });
});

it('leaves roots of one fixed shape whole', async () => {
  // A root that ends like one of the suffixes can fairly be read both ways.
  const language = harmonising([['lar', 'dan', 'ta', 'saz']], 160).filter(
    ([stem]) => !/(l[ae]r|d[ae]n|s[ae]z)$/.test(stem),
  );
  const { model } = await learnt(language.map((morphs) => morphs.join('')));
  const miscut = language.filter(
    ([stem, ...rest]) => model.analyse(stem + rest.join(''))[0][0] < stem.length,
  );
  expect(miscut).toEqual([]);
});

it('takes words and labels of any length, on both sides of the longest that it learns from', async () => {
  const words = [1, 2, 39, 40, 41, 200].flatMap((length) =>
    ['ab', 'ba-'].map((unit) => unit.repeat(length).slice(0, length)),
  );
  const labels = words.slice(2).map((word) => [word, { cuts: [...word].map((_, at) => at).slice(1) }]);
  for (const given of [[], labels]) {
    const model = await learn(createContext(vocabularyOf(corpusOf(words)), uninterrupted, given), {
      confidence: 0.5,
    });
    for (const word of [...words, ...words.map((each) => `${each}c`)])
      expect(model.roles(word)).toHaveLength(model.analyse(word)[0].length + 1);
    for (const [word, { cuts }] of given) expect(model.analyse(word)).toEqual([cuts]);
  }
});

it('tells vowels from consonants', () => {
  const isVowel = vowelUnits(several(200, () => stemWith('aeiou')));
  expect([...CONSONANTS, ...'aeiou'].filter((letter) => isVowel[letter.charCodeAt(0)])).toEqual([...'aeiou']);
});

it('learns from the whole alphabet of a long list without counts', () => {
  const words = Array.from({ length: 6400 }, (_, id) => `w${id}`);
  const sample = learningSample({ words, counts: words.map(() => 1) }, 640);
  expect(sample).toHaveLength(640);
  expect(new Set(sample.map((id) => Math.floor(id / 1280))).size).toBe(5);
});

describe.skipIf(!hasShared)('on the benchmarks', () => {
  const peers = hasShared ? sharedLines('reference/benchmark.tsv').map((line) => line.split('\t')) : [];
  const quick = peers.filter(
    ([task, language]) =>
      ['lez', 'nyb'].includes(language) || (task === 'clusters' && ['eng', 'tam'].includes(language)),
  );

  it.each(quick)('beats the best peer at %s in %s', async (task, language, best) => {
    const path = `data/${task}/${language}`;
    const workspace = new Workspace(sharedList(`${path}.list`));
    const { model } = await workspace.run({ method: 'auto' });
    const [metric, reads] = task === 'clusters' ? ['best-match', 'clusters'] : ['bpr', 'analyses'];
    const predictions = await predictionsOf(workspace, model, reads, uninterrupted);
    const { f1 } = await evaluate(metric, predictions, readKey(path, sharedText(`${path}.gold`)));
    expect(100 * f1).toBeGreaterThan(Number(best));
  });
});
