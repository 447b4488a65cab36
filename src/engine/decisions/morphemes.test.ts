import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { describeGrammar } from '../../grammar/description.ts';
import { rolesAround } from '../../grammar/role.ts';
import { fromCuts } from '../../methods/shared/from-cuts.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { wordAnalyser } from '../browse/word-analysis.ts';
import { wordClusters } from '../exports/listings.ts';
import { slotChoices } from '../queries/morpheme-decisions.ts';
import { chart } from '../queries/sketch.ts';
import { lastChange, preview } from '../queries/teaching.ts';
import { grammarOf, roleFinder } from '../run/grammar.ts';
import { Workspace } from '../run/workspace.ts';
import { decided } from './decided.ts';
import { applyRule, boundaryTest } from './rules.ts';

/** `x-STEM-ik`, with the stem in capitals. */
const parse = (text) => {
  const forms = text.split('-');
  const roles = rolesAround(
    forms.findIndex((form) => form !== form.toLowerCase()),
    forms.length,
  );
  return forms.map((form, at) => ({ form: form.toLowerCase(), role: roles[at] }));
};
const write = (morphs) =>
  morphs.map(({ form, role }) => (role === 'stem' ? form.toUpperCase() : form)).join('-');
const spelling = (morphs) => morphs.map(({ form }) => form).join('');

const STEMS = ['BAN', 'KOJ', 'TIJ', 'LOQ', 'MES', 'WAR'];
const ANALYSES = [
  ...STEMS.flatMap((stem) =>
    ['x-in-', 'x-qa-', 't-in-', 't-qa-', 'x-', 't-'].flatMap((prefixes) =>
      ['', '-ik', '-aj'].map((suffix) => prefixes + stem + suffix),
    ),
  ),
  ...['xin-PET', 'XINUL', 'xi-NOK-ik', 'BE', 'x-WENT'],
].map(parse);
const byWord = new Map(ANALYSES.map((morphs) => [spelling(morphs), morphs]));
const workspace = new Workspace(corpusOf([...byWord.keys()]));

function analyse(word) {
  let at = 0;
  return [(byWord.get(word) ?? []).slice(0, -1).map(({ form }) => (at += form.length))];
}
const run = await workspace.run({ method: 'given' }, task, {
  ...{ name: 'given', label: '', family: '', summary: '', parameters: [] },
  load: async () => ({
    learn: async ({ vocabulary }) => ({
      ...{ stages: [], notices: [], explain: () => [] },
      ...fromCuts(vocabulary, { analyse }, (word) => {
        const stem = byWord.get(word).find(({ role }) => role === 'stem').form;
        return [word.lastIndexOf(stem), word.lastIndexOf(stem) + stem.length];
      }),
      roles: (word) => byWord.get(word)?.map(({ role }) => role),
    }),
  }),
});
const plain = { workspace, run, task };

async function naming(session, { template, position }) {
  const sketch = await chart(session, { template });
  return (sketch.slots.find((slot) => slot.position === position) ?? sketch).naming;
}
const sessionWith = async (given) => ({
  ...plain,
  run: await decided(plain, { ...NO_DECISIONS, ...given }),
  earlier: { decisions: 1, run: async () => run },
});
const shown = async (session, ...words) => words.map(await roleFinder(session)).map(write);
const slotsOf = async (session) => describeGrammar(await grammarOf(session)).templates[0];

const XIN = { kind: 'letters', role: 'prefix', forms: ['x', 'in'] };

describe('a rule', () => {
  const isBoundary = boundaryTest((text) => text.replaceAll('ng', 'ŋ'));
  test.each([
    ['xin-PET', XIN, 'x-in-PET'],
    ['XINUL', XIN, 'x-in-UL'],
    ['XI-nok', XIN, 'x-in-OK'],
    ['XIN', XIN, 'XIN'],
    ['XINGA', XIN, 'XINGA'],
    ['XINUL', { ...XIN, kind: 'morphs' }, 'XINUL'],
    ['ma-xin-PET', { ...XIN, kind: 'morphs' }, 'ma-x-in-PET'],
    ['a-t-KOJ', { kind: 'morphs', role: 'prefix', forms: ['at'] }, 'at-KOJ'],
    ['EVL-erin', { kind: 'letters', role: 'suffix', forms: ['ler', 'in'] }, 'EV-ler-in'],
    ['XBA-nik', { kind: 'letters', role: 'stem', forms: ['ban'] }, 'x-BAN-ik'],
    ['UNKIND-ly', { kind: 'morphs', role: 'stem', forms: ['un', 'kind'], stem: 1 }, 'un-KIND-ly'],
    ['KITAP-ı-n-da', { kind: 'reject', role: 'suffix', forms: ['n'] }, 'KITAP-ın-da'],
    ['re-AD', { kind: 'reject', role: 'prefix', forms: ['re'] }, 'READ'],
    ['R-ed-s', { kind: 'reject', role: 'stem', forms: ['r'] }, 'RED-s'],
    ['un-R', { kind: 'reject', role: 'stem', forms: ['r'] }, 'UNR'],
  ])('makes of %s under %j: %s', (before, rule, after) => {
    expect(write(applyRule(parse(before), rule, isBoundary) ?? parse(before))).toBe(after);
  });

  test('leaves morphs that spell the word and have a stem', async () => {
    const forms = fc.array(fc.stringMatching(/^[ab]{1,2}$/), { minLength: 1, maxLength: 4 });
    const rule = fc.record({
      kind: fc.constantFrom('letters', 'morphs', 'reject'),
      role: fc.constantFrom('prefix', 'stem', 'suffix'),
      forms,
      stem: fc.nat(4),
    });
    const holds = (own, stem, rule) => {
      const roles = rolesAround(stem % own.length, own.length);
      const before = own.map((form, at) => ({ form, role: roles[at] }));
      const after = applyRule(before, rule, () => true) ?? before;
      return (
        spelling(after) === own.join('') &&
        after.every(({ form }) => form) &&
        after.some(({ role }) => role === 'stem')
      );
    };
    await fc.assert(fc.property(forms, fc.nat(), rule, holds), { seed: 1, numRuns: 2000 });
  });

  test('changes just the words of its preview, and those are reported', async () => {
    const { rows } = await preview(plain, { rule: { ...XIN, forms: ['X', 'in'] }, most: 9 });
    expect(rows.map(({ after }) => write(after))).toEqual(['x-in-OK-ik', 'x-in-PET', 'x-in-UL']);
    const session = await sessionWith({ rules: [XIN] });
    expect(await lastChange(session, 9)).toMatchObject({ total: 3, rows });
    expect(session.run.model.explain('xinul')[0].reasons[0].text.join()).toMatch(/xin-.* is always .*x-in-/);
  });

  test('yields to its exceptions and to a corrected word', async () => {
    const session = await sessionWith({ rules: [{ ...XIN, except: ['xinul'] }], words: [['xinp', 'et']] });
    expect(await shown(session, 'xinul', 'xinpet', 'xinokik')).toEqual(['XINUL', 'xinp-ET', 'x-in-OK-ik']);
    expect((await preview(session, { rule: XIN, most: 9 })).given).toBe(1);
  });

  test('that rejects a morpheme takes it out of the grammar and the tables', async () => {
    const session = await sessionWith({ rules: [{ kind: 'reject', role: 'suffix', forms: ['aj'] }] });
    expect((await grammarOf(session)).indexOf('-aj')).toBe(-1);
    const affixes = async ({ run }) =>
      (await run.model.paradigms(task)).map((each) => each.affixes.join('.'));
    expect([await affixes(plain), await affixes(session)]).toEqual([['.aj.ik'], ['.ik']]);
  });
});

test('a word’s stem can be set, and the word follows it to its cluster', async () => {
  const session = await sessionWith({
    words: [['t', 'in', 'ban']],
    wordDetails: [{ word: 'tinban', roles: ['prefix', 'stem', 'suffix'] }],
  });
  expect(await shown(session, 'tinban')).toEqual(['t-IN-ban']);
  expect(await wordClusters(workspace, session.run.model, task)).toContainEqual(['tinban']);
});

test('joined forms are one morpheme, with one gloss and one cluster', async () => {
  const session = await sessionWith({
    variants: [
      { role: 'stem', forms: ['be', 'went'] },
      { role: 'suffix', forms: ['ik', 'aj'] },
    ],
    stemGlosses: [{ stem: 'be', gloss: 'go' }],
    glosses: [{ affix: 'aj', direction: 'suffix', gloss: 'SC' }],
  });
  const analyse = await wordAnalyser(session);
  expect(analyse('xwent').morphs[1]).toMatchObject({ morpheme: 'be', gloss: 'go', glossOrigin: 'user' });
  expect(analyse('xbanik').morphs[2]).toMatchObject({ morpheme: '-ik', gloss: 'SC' });
  expect(await wordClusters(workspace, session.run.model, task)).toContainEqual(['be', 'xwent']);
  expect(await lastChange(session, 9)).toMatchObject({ total: 0, regrouped: 37 });
});

test('one form is two morphemes with two glosses, by word', async () => {
  const session = await sessionWith({
    glosses: [{ affix: 'in', direction: 'prefix', gloss: 'E1S' }],
    homonyms: [{ role: 'prefix', forms: ['in'], number: 2, gloss: 'A1S', words: ['xinwar', 'tinwar'] }],
  });
  const analyse = await wordAnalyser(session);
  expect(analyse('xinwar').morphs[1]).toMatchObject({ morpheme: 'in#2-', gloss: 'A1S' });
  expect(analyse('xinban').morphs[1]).toMatchObject({ morpheme: 'in-', gloss: 'E1S' });
  const { morpheme, indexOf } = await grammarOf(session);
  expect(['in-', 'in#2-'].map((id) => morpheme(indexOf(id)).forms)).toEqual([
    [{ text: 'in', words: 34 }],
    [{ text: 'in', words: 2 }],
  ]);
});

test('a morpheme moves to another slot or a new one, and names stay with their slots', async () => {
  // These two never meet another prefix, so either slot suits them.
  const placed = (slots) => slots.map((slot) => slot.filter((id) => !['xi-', 'xin-'].includes(id)).sort());
  expect(placed((await slotsOf(plain)).prefixes)).toEqual([
    ['t-', 'x-'],
    ['in-', 'qa-'],
  ]);
  const [
    {
      slots: [inner, outer],
    },
  ] = await slotChoices(plain, 'qa-');
  const names = [
    { ...(await naming(plain, { template: 0 })).anchor, name: 'Verb' },
    { ...(await naming(plain, { template: 0, position: -2 })).anchor, name: 'Aspect' },
  ];
  const moved = await slotsOf(await sessionWith({ moves: [{ morpheme: 'qa-', ...outer.anchor }] }));
  expect(placed(moved.prefixes)).toEqual([['qa-', 't-', 'x-'], ['in-']]);

  const session = await sessionWith({ names, moves: [{ morpheme: 'qa-', ...inner.anchor, opens: true }] });
  const opened = await slotsOf(session);
  expect(opened).toMatchObject({ name: 'Verb', slotNames: { '-3': 'Aspect' } });
  expect(placed(opened.prefixes)).toEqual([['t-', 'x-'], ['qa-'], ['in-']]);
  expect(opened.prefixes.flat()).toEqual(expect.arrayContaining(['xi-', 'xin-']));
  expect((await grammarOf(session)).analyse('xqaban').morphs.map(({ slot }) => slot)).toEqual([-3, -2, 0]);
  expect((await naming(session, { template: 0, position: -3 })).replaced).toEqual([names[1]]);
});

test('typing a gloss does not derive the grammar again', async () => {
  const withGloss = (gloss) => sessionWith({ rules: [XIN], stemGlosses: [{ stem: 'ban', gloss }] });
  expect(await grammarOf(await withGloss('d'))).toBe(await grammarOf(await withGloss('do')));
});

test('the changed words are those with other cuts, and those with only other roles', async () => {
  const session = await sessionWith({
    words: [
      ['b', 'e'],
      ['x', 'ban'],
      ['t', 'koj'],
    ],
    wordDetails: [{ word: 'xban', roles: ['stem', 'suffix'] }],
  });
  const { rows } = await lastChange(session, 9);
  expect(rows.map(({ word }) => word).sort()).toEqual(['be', 'xban']);
});
