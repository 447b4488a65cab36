import { describe, expect, it } from 'vitest';
import { increment } from '../../support/collections.ts';
import { seededRandom } from '../../support/random.ts';
import { Caches } from './caches.ts';
import { CATEGORIES, NONE, PREFIX, PREFIX_RUN, STEM, SUBMORPH, SUFFIX, SUFFIX_RUN } from './categories.ts';
import { Chart } from './chart.ts';
import { logSeating } from './hyperparameters.ts';
import { analysisOf } from './tally.ts';

const WORDS = ['ab', 'aba', 'abab', 'cab', 'caba', 'bc', 'bca', 'cbca', 'a', 'cc', 'abca', 'bab'];
const LETTERS = WORDS.join('');
const ALPHABET = 4;
const encode = (word) => Uint16Array.from(word, (letter) => letter.charCodeAt(0) - 97);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Caches after some sweeps, with the tables that the words use. */
function sampled(seed) {
  const random = seededRandom(seed);
  const caches = new Caches(encode(LETTERS), ALPHABET);
  for (let category = 0; category < CATEGORIES; category++) {
    caches.discount[category] = random();
    caches.concentration[category] = 0.5 + 4 * random();
  }
  const chart = new Chart(caches, random);
  const used = WORDS.map(() => []);
  for (let sweep = 0; sweep < 5; sweep++) {
    WORDS.forEach((word, index) => {
      const from = WORDS.slice(0, index).join('').length;
      for (const table of used[index]) caches.release(table);
      chart.parseWord(caches.text, from, from + word.length);
      chart.drawWord();
      used[index] = [0, 1, 2].map(() => chart.derivation.seat(caches, from));
    });
    if (sweep === 2) caches.prune();
  }
  return { caches, chart, used: used.flat() };
}

function tablesIn(caches) {
  const textOf = (id) => LETTERS.slice(caches.startOf(id), caches.startOf(id) + caches.lengthOf(id));
  const tables = [];
  for (let id = caches.tableAfter(NONE); id !== NONE; id = caches.tableAfter(id)) {
    const partIds = [];
    caches.forEachPart(id, (part) => partIds.unshift(part));
    const category = caches.categoryOf(id);
    const parts = category === SUBMORPH ? [...textOf(id)] : partIds.map(textOf);
    tables.push({ id, category, uses: caches.usesOf(id), text: textOf(id), parts, partIds });
  }
  return tables;
}

const splitsOf = (text) =>
  text === ''
    ? [[]]
    : [...text].flatMap((_, at) =>
        splitsOf(text.slice(at + 1)).map((rest) => [text.slice(0, at + 1), ...rest]),
      );

/** The grammar read literally: every analysis of a word with its probability, from the list of tables alone. */
function enumerate(caches, word) {
  const tables = tablesIn(caches);
  const of = (...categories) => tables.filter(({ category }) => categories.includes(category));
  function lengthProbability(alike, length) {
    const stops = alike.filter(({ parts }) => parts.length > 0).length;
    const parts = sum(alike.map((table) => table.parts.length));
    const stop = (stops + 1) / (parts + 2);
    return (1 - stop) ** (length - 1) * stop;
  }
  const total = (category) => sum(of(category).map(({ uses }) => uses)) + caches.concentration[category];
  const anew = (category) =>
    (caches.concentration[category] + caches.discount[category] * of(category).length) / total(category);
  const reused = (category, text) =>
    of(category)
      .filter((table) => table.text === text)
      .map(({ parts, uses }) => ({ parts, p: (uses - caches.discount[category]) / total(category) }));
  const adapted = (category, text, base) =>
    sum(reused(category, text).map(({ p }) => p)) + anew(category) * base;
  const product = (items, probability) => items.reduce((p, item) => p * probability(item), 1);

  const spelt = of(SUBMORPH).flatMap(({ parts }) => parts);
  const letter = (one) => (spelt.filter((each) => each === one).length + 1) / (spelt.length + ALPHABET);
  const submorph = (text) =>
    adapted(SUBMORPH, text, lengthProbability(of(SUBMORPH), text.length) * product([...text], letter));
  const built = (parts) =>
    lengthProbability(of(PREFIX, STEM, SUFFIX), parts.length) * product(parts, submorph);
  const morph = (role, text) => adapted(role, text, sum(splitsOf(text).map(built)));
  function runs(run, role, text) {
    const empty = (of(run).filter((table) => table.text === '').length + 1) / (of(run).length + 2);
    const base = (parts) =>
      text === ''
        ? empty
        : (1 - empty) *
          lengthProbability(of(run), parts.length) *
          product(parts, (part) => morph(role, part));
    return [...reused(run, text), ...splitsOf(text).map((parts) => ({ parts, p: anew(run) * base(parts) }))];
  }

  const analyses = new Map();
  for (let from = 0; from < word.length; from++) {
    for (let to = from + 1; to <= word.length; to++) {
      const stem = morph(STEM, word.slice(from, to));
      for (const before of runs(PREFIX_RUN, PREFIX, word.slice(0, from))) {
        for (const after of runs(SUFFIX_RUN, SUFFIX, word.slice(to))) {
          const name = [
            ...before.parts.map(({ length }) => `prefix${length}`),
            `stem${to - from}`,
            ...after.parts.map(({ length }) => `suffix${length}`),
          ].join();
          analyses.set(name, (analyses.get(name) ?? 0) + before.p * stem * after.p);
        }
      }
    }
  }
  return analyses;
}

describe.each([1, 2, 3])('with the caches of seed %i', (seed) => {
  const { caches, chart, used } = sampled(seed);

  it.each(['a', 'd', 'ab', 'caba', 'abdca', 'cbcaba'])('gives %s the sum of its analyses', (word) => {
    const expected = sum([...enumerate(caches, word).values()]);
    expect(chart.parseWord(encode(word), 0, word.length) / expected).toBeCloseTo(1, 10);
  });

  it('draws each analysis as often as it is probable', () => {
    const [word, draws] = ['caba', 20_000];
    const total = chart.parseWord(encode(word), 0, word.length);
    const seen = new Map();
    const tags = new Uint8Array(word.length);
    for (let draw = 0; draw < draws; draw++) {
      chart.drawWord();
      chart.derivation.tag(caches, tags, 0);
      const { cuts, roles } = analysisOf(tags);
      increment(
        seen,
        roles.map((role, at) => `${role}${(cuts[at] ?? word.length) - (cuts[at - 1] ?? 0)}`).join(),
      );
    }
    for (const [name, probability] of enumerate(caches, word)) {
      const expected = (draws * probability) / total;
      expect(Math.abs((seen.get(name) ?? 0) - expected), name).toBeLessThan(4 * Math.sqrt(expected) + 2);
    }
  });

  it('counts a use of a table for each word or table that is built from it', () => {
    const tables = tablesIn(caches);
    const uses = [...used, ...tables.flatMap(({ partIds }) => partIds)];
    for (const table of tables) {
      expect(table.uses).toBe(uses.filter((id) => id === table.id).length);
      expect(table.parts.join('')).toBe(table.text);
    }
  });
});

it('gives a seating the probability of seating its uses one by one', () => {
  const [discount, concentration, sizes] = [0.37, 2.5, [1, 1, 1, 2, 5, 5, 40, 300, ...Array(30).fill(1)]];
  let [expected, seated] = [0, 0];
  sizes.forEach((size, table) => {
    for (let use = 0; use < size; use++) {
      expected += Math.log(
        (use === 0 ? concentration + discount * table : use - discount) / (concentration + seated++),
      );
    }
  });
  const counts = new Map();
  for (const size of sizes) increment(counts, size);
  expect(logSeating(counts, discount, concentration)).toBeCloseTo(expected, 6);
});
