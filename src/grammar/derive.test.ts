import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphabetOf } from '../corpus/alphabet.ts';
import { seededRandom } from '../support/random.ts';
import { uninterrupted } from '../support/task.ts';
import { describeCondition } from './conditions.ts';
import { deriveGrammar } from './derive.ts';
import { describeGrammar } from './description.ts';
import { tagged } from './role.ts';

/** Words are written with a hyphen at each cut. */
function grammarOf(written, options = {}) {
  const cutsIn = (text) => [...text.matchAll(/-/g)].map(({ index }, at) => index - at);
  const cuts = new Map(written.map((text) => [text.replaceAll('-', ''), cutsIn(text)]));
  const words = [...cuts.keys()];
  const segment = (text) => ({ cuts: cuts.get(text) ?? [] });
  return deriveGrammar({ words, cutsOf: (id) => cuts.get(words[id]), segment, ...options }, uninterrupted);
}

const formsOf = (grammar, id) =>
  grammar
    .morpheme(grammar.indexOf(id))
    .forms.map(({ text }) => text)
    .sort();
const conditionsOf = (grammar, id) =>
  Object.fromEntries(
    grammar
      .morpheme(grammar.indexOf(id))
      .forms.map(({ text, condition }) => [text, condition && describeCondition(condition)]),
  );
const slotsIn = (grammar, slots) =>
  slots.map(({ members }) =>
    members.map(({ morpheme }) => formsOf(grammar, grammar.idOf(morpheme))[0]).sort(),
  );

/** Different stems of two closed syllables, each with its vowels from one of the given sets. */
function stemsOf(count, vowelSets, seed, finals = 'lmnrzstk') {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const stems = new Set();
  while (stems.size < count) {
    const vowels = pick(vowelSets);
    stems.add(pick('bdgklmnrstz') + pick(vowels) + pick('bdgklmnrstz') + pick(vowels) + pick(finals));
  }
  return [...stems];
}

/** A seeded share of the words that take at most one affix from each slot. */
function wordsOf(stems, slots, attach, share = 0.4) {
  const random = seededRandom(stems.length);
  const all = slots.reduce(
    (words, slot) => words.flatMap((word) => [word, ...slot.map((affix) => attach(word, affix))]),
    stems,
  );
  return all.filter(() => random() < share);
}

describe('a language with harmony, voicing, nouns and verbs', async () => {
  // A is a or e and I is u or i, by the last vowel. D is t after a voiceless consonant. A final p is b before a vowel.
  function attach(word, suffix) {
    const isBack = /[aou][^aeiou]*$/.test(word);
    const form = suffix
      .replaceAll('A', isBack ? 'a' : 'e')
      .replaceAll('I', isBack ? 'u' : 'i')
      .replace('D', /[ptks]$/.test(word) ? 't' : 'd');
    return `${/^[aeiou]/.test(form) ? word.replace(/p$/, 'b') : word}-${form}`;
  }
  const stems = stemsOf(300, ['aou', 'ei'], 1, 'lmnrzstkp');
  const [nouns, verbs] = [['kitap', ...stems.slice(0, 180)], stems.slice(180)];
  const grammar = await grammarOf([
    'kitap',
    'kitab-um',
    'kitap-lar',
    ...wordsOf(nouns, [['lAr'], ['Im', 'In'], ['DA', 'DAn']], attach),
    ...wordsOf(verbs, [['mAz'], ['gIl', 'sAk'], ['vAm', 'yIz']], attach),
  ]);

  test('joins the variants of each suffix, and no others', () => {
    expect(formsOf(grammar, '-ler')).toEqual(['lar', 'ler']);
    expect(formsOf(grammar, '-te')).toEqual(['da', 'de', 'ta', 'te']);
    expect(formsOf(grammar, '-dan')).toEqual(['dan', 'den', 'tan', 'ten']);
    expect(formsOf(grammar, '-im')).toEqual(['im', 'um']);
  });

  test('says what selects each form', () => {
    expect(conditionsOf(grammar, '-lar')).toEqual({
      lar: 'when the last vowel is a, o or u',
      ler: 'when the last vowel is e or i',
    });
    expect(conditionsOf(grammar, '-da').te).toBe('after k, p, s or t, when the last vowel is e or i');
    expect(conditionsOf(grammar, 'kitap')).toEqual({
      kitap: 'before a consonant or at the end of a word',
      kitab: 'before a vowel',
    });
  });

  test('joins the stems that alternate, and no others', () => {
    const joined = describeGrammar(grammar).morphemes.filter(
      ({ role, forms }) => role === 'stem' && forms.length > 1,
    );
    expect(joined.length).toBeGreaterThan(0.8 * nouns.filter((stem) => stem.endsWith('p')).length);
    for (const { forms } of joined)
      expect(forms.map((form) => form.replace(/b$/, 'p'))).toEqual([
        expect.stringMatching(/p$/),
        forms[0].replace(/b$/, 'p'),
      ]);
  });

  test('has a template for nouns and one for verbs, with their slots in order', () => {
    expect(grammar.templates.map(({ suffixes }) => slotsIn(grammar, suffixes))).toEqual([
      [['lar'], ['im', 'in'], ['da', 'dan']],
      [['maz'], ['gil', 'sak'], ['vam', 'yiz']],
    ]);
    expect(grammar.templates.flatMap(({ prefixes }) => prefixes)).toEqual([]);
    const { morphs, template } = grammar.analyse('kitabum');
    expect([template, morphs.map(({ slot }) => slot)]).toEqual([0, [0, 2]]);
  });

  test('spells any stem with any suffixes as the rules would', () => {
    for (const stem of nouns.filter((noun) => noun === 'kitap' || !noun.endsWith('p'))) {
      for (const [ids, suffixes] of [
        [['-da'], ['DA']],
        [
          ['-lar', '-dan'],
          ['lAr', 'DAn'],
        ],
        [
          ['-im', '-da'],
          ['Im', 'DA'],
        ],
      ]) {
        const forms = grammar.realise([stem, ...ids].map(grammar.indexOf));
        expect(forms.join('-')).toBe(suffixes.reduce(attach, stem));
      }
    }
  });
});

test('harmony passes over neutral vowels, and a suffix without it stays apart', async () => {
  const attach = (word, suffix) => `${word}-${suffix.replace('A', /[aou]/.test(word) ? 'a' : 'ä')}`;
  const grammar = await grammarOf(
    wordsOf(stemsOf(400, ['aouei', 'äyei'], 2), [['ssA', 'stA', 'llA', 'lle']], attach, 0.6),
  );
  expect(['-ssa', '-sta', '-lla', '-lle'].map((id) => formsOf(grammar, id))).toEqual([
    ['ssa', 'ssä'],
    ['sta', 'stä'],
    ['lla', 'llä'],
    ['lle'],
  ]);
  expect(conditionsOf(grammar, '-ssa').ssa).toBe('when the last vowel other than e or i is a, o or u');
});

test('suffixes that nothing in the spelling selects are not variants', async () => {
  const words = stemsOf(300, ['aeiou'], 3).flatMap((stem, at) => [
    `${stem}-o`,
    `${stem}-${at % 2 ? 'er' : 'ir'}`,
  ]);
  expect(formsOf(await grammarOf(words), '-er')).toEqual(['er']);
});

describe('a language with prefixes longer than its stems', async () => {
  const stems = [...new Set(stemsOf(200, ['aeiou'], 4).map((stem, at) => stem.slice(at % 3 ? 2 : 3)))];
  const attach = (word, prefix) => `${prefix.replace('A', /^[aeiou]/.test(word) ? '' : 'a')}-${word}`;
  const written = wordsOf(
    [...stems, 'yol', 'chol'],
    [
      ['qA', 'nuju'],
      ['xime', 'tawe'],
    ],
    attach,
    0.7,
  );
  const grammar = await grammarOf(written);

  test('finds every stem', () => {
    const found = written.map((word) =>
      grammar.analyse(word.replaceAll('-', '')).morphs.map(({ role }) => role),
    );
    expect(found.filter((roles) => roles.indexOf('stem') !== roles.length - 1)).toEqual([]);
  });

  test('orders the prefixes from left to right, and joins a form with its elided one', () => {
    const [{ prefixes }] = grammar.templates;
    expect(slotsIn(grammar, prefixes)).toEqual([
      ['tawe', 'xime'],
      ['nuju', 'q'],
    ]);
    expect(prefixes.map(({ position }) => position)).toEqual([-2, -1]);
    expect(conditionsOf(grammar, 'qa-')).toEqual({ qa: 'before a consonant', q: 'before a vowel' });
  });

  test('does not join stems that are merely alike', () => {
    expect(formsOf(grammar, 'yol')).toEqual(['yol']);
  });
});

describe('what the method knows', () => {
  const rolesOf = (grammar, id) => grammar.word(id).morphs.map(tagged).join(' ');

  test('a method for one end of the word has no affixes at the other', async () => {
    expect(rolesOf(await grammarOf(['ev-ler-de'], { sides: 'suffix' }), 0)).toBe('ev/STM ler/SUF de/SUF');
    expect(rolesOf(await grammarOf(['aba-ntu'], { sides: 'prefix' }), 0)).toBe('aba/PRE ntu/STM');
  });

  test('its own roles and stem variants stand, and one form in two roles is two morphemes', async () => {
    const roles = [['prefix', 'stem'], ['stem', 'suffix'], ['stem']];
    const grammar = await grammarOf(['under-go', 'under-s', 'went'], {
      rolesOf: (id) => roles[id],
      stemVariants: [['go', 'went', 'gone']],
    });
    expect([0, 1].map((id) => rolesOf(grammar, id))).toEqual(['under/PRE go/STM', 'under/STM s/SUF']);
    expect(describeGrammar(grammar).morphemes.map(({ id, forms }) => [id, ...forms].join(' '))).toEqual([
      'go go went',
      'under- under',
      'under under',
      '-s s',
    ]);
  });
});

test('a multigraph is one letter in a condition', async () => {
  const stems = stemsOf(200, ['aeiou'], 5, ['ch', 'sh', 'l', 'm', 'n']);
  const written = stems.flatMap((stem) => [
    stem,
    `${stem}-${stem.endsWith('h') ? 'ta' : 'da'}`,
    `${stem}-mu`,
  ]);
  const grammar = await grammarOf(written, { alphabet: alphabetOf(stems, { letters: ['ch', 'sh'] }) });
  expect(conditionsOf(grammar, '-ta')).toEqual({ ta: 'after ch or sh', da: 'after l, m or n' });
});

test('any cuts give morphs that spell the word, with a stem, distinct ids and true counts', async () => {
  const morph = fc.string({
    unit: fc.constantFrom('a', 'e', 'k', 't', ',', ' ', '%', '_', '\u00a0'),
    minLength: 1,
    maxLength: 3,
  });
  const words = fc.array(fc.array(morph, { minLength: 1, maxLength: 5 }), { maxLength: 60 });
  await fc.assert(
    fc.property(words, async (lists) => {
      const analyses = [
        ...new Map(
          lists
            .map((morphs) => morphs.map((form) => form.replaceAll('_', '-')))
            .map((morphs) => [morphs.join(''), morphs]),
        ),
      ];
      const cutsOf = (id) =>
        analyses[id][1].slice(1).map((_, at) => analyses[id][1].slice(0, at + 1).join('').length);
      const grammar = await deriveGrammar(
        { words: analyses.map(([word]) => word), cutsOf, segment: () => ({ cuts: [] }) },
        uninterrupted,
      );
      const found = analyses.map((_, id) => grammar.word(id).morphs);
      found.forEach((morphs, id) => {
        expect(morphs.map(({ form }) => form)).toEqual(analyses[id][1]);
        expect(morphs.map(({ role }) => role).join(' ')).toMatch(/^(prefix )*stem( stem| suffix)*$/);
      });
      describeGrammar(grammar).morphemes.forEach(({ id, words }, index) => {
        const having = [...found.keys()].filter((word) =>
          found[word].some(({ morpheme }) => morpheme === index),
        );
        expect(id).not.toMatch(/[\s,]/);
        expect([grammar.indexOf(id), words, [...grammar.wordsWith(index)]]).toEqual([
          index,
          having.length,
          having,
        ]);
      });
    }),
    { numRuns: 40 },
  );
});
