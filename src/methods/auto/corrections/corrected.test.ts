import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withAllTrained, withWord } from '../../../corpus/checked-words.ts';
import { corpusOf } from '../../../corpus/corpus.ts';
import { NO_DECISIONS } from '../../../corpus/decisions.ts';
import { runWithWork } from '../../../engine/decisions/run-with-work.ts';
import { madeUpLanguage } from '../../../engine/fixtures/made-up-language.ts';
import { Workspace } from '../../../engine/run/workspace.ts';
import { rolesAround } from '../../../grammar/role.ts';
import { seededRandom } from '../../../support/random.ts';
import { uninterrupted } from '../../../support/task.ts';
import { morphsOf } from '../../shared/cuts.ts';

async function modelOf(workspace, checked, confidence = 0.5) {
  const work = { decisions: { ...NO_DECISIONS, ...checked } };
  return (await runWithWork(workspace, { method: 'auto', settings: { confidence } }, { work }, uninterrupted))
    .model;
}
const shown = (model, word) => `${model.analyse(word)[0]} ${model.roles(word)}`;
const changed = ({ corpus }, a, b) => corpus.words.filter((word) => shown(a, word) !== shown(b, word));

describe('in a sequence of corrections', () => {
  const correction = fc.record({
    word: fc.nat(),
    cuts: fc.uniqueArray(fc.nat(), { maxLength: 3 }),
    stem: fc.option(fc.nat()),
  });

  it('each comes out as given and changes at most 2.5% of the words, and confirming changes none', async () => {
    let others = 0;
    await fc.assert(
      fc.property(
        fc.nat(),
        fc.array(correction, { minLength: 10, maxLength: 14 }),
        fc.nat(9),
        fc.constantFrom(0.5, 0.5, 0.2),
        async (seed, corrections, trainedAt, confidence) => {
          const workspace = new Workspace(madeUpLanguage(seed));
          const { words } = workspace.corpus;
          let checked = NO_DECISIONS;
          for (const [turn, { word: pick, cuts: places, stem }] of corrections.entries()) {
            if (turn === trainedAt) checked = withAllTrained(checked);
            const before = await modelOf(workspace, checked, confidence);
            // Words that were trained on are corrected again too.
            const open = words.filter(
              (word) => !checked.wordDetails?.some((own) => own.word === word && own.local),
            );
            const word =
              turn === 9
                ? (open.find((each) => each === checked.words[0].join('')) ?? open[0])
                : open[pick % open.length];
            const cuts = [...new Set(places.map((at) => 1 + (at % (word.length - 1))))].sort((a, b) => a - b);
            const roles = stem === null ? undefined : rolesAround(stem % (cuts.length + 1), cuts.length + 1);
            checked = withWord(checked, word, morphsOf(word, cuts), { roles });
            const after = await modelOf(workspace, checked, confidence);
            expect(after.analyse(word)).toEqual([cuts]);
            if (roles) expect(after.roles(word)).toEqual(roles);
            const moved = changed(workspace, before, after);
            expect(moved.length).toBeLessThanOrEqual(0.025 * words.length);
            others += moved.filter((other) => other !== word).length;

            const right = moved.findLast((other) => other !== word);
            if (!right) continue;
            const answer = { roles: after.roles(right), confirmed: true };
            checked = withWord(checked, right, morphsOf(right, after.analyse(right)[0]), answer);
            expect(changed(workspace, after, await modelOf(workspace, checked, confidence))).toEqual([]);
          }
          // What was kept from earlier runs makes no difference.
          const afresh = await modelOf(new Workspace(workspace.corpus), checked, confidence);
          expect(changed(workspace, afresh, await modelOf(workspace, checked, confidence))).toEqual([]);
        },
      ),
      { numRuns: 3 },
    );
    expect(others).toBeGreaterThan(30);
  });
});

describe('in a language of 300 stems and six endings', () => {
  const random = seededRandom(3);
  const pick = (letters) => letters[Math.floor(random() * letters.length)];
  const syllable = () => pick('bdfghlmnprvz') + pick('aeiou');
  const stems = [...new Set(Array.from({ length: 300 }, () => syllable() + syllable() + pick('bdglmnprz')))];
  const ENDINGS = ['', 'ar', 'aba', 'ando', 'emos', 'ik'];
  const rare = stems.slice(0, 10).map((stem) => `${stem}uste`);
  const workspace = new Workspace(
    corpusOf([...stems.flatMap((stem) => ENDINGS.map((end) => stem + end)), ...rare]),
  );
  const stem = stems[20];
  const correct = (morphs, roles) => withWord(NO_DECISIONS, morphs.join(''), morphs, { roles });

  it('a cut in a stem reaches its other words, with its roles, and they stay one cluster', async () => {
    const model = await modelOf(
      workspace,
      correct([stem.slice(0, 2), stem.slice(2), 'aba'], ['prefix', 'stem', 'suffix']),
    );
    const forms = ENDINGS.map((end) => stem + end);
    expect(forms.map((word) => [model.analyse(word)[0][0], model.roles(word)[0]])).toEqual(
      forms.map(() => [2, 'prefix']),
    );
    const clusters = (await model.clusters(uninterrupted)).map((ids) =>
      ids.map((id) => workspace.corpus.words[id]).sort(),
    );
    expect(clusters).toContainEqual(forms.toSorted());
  });

  it('a change of roles alone reaches the words with the same morphs', async () => {
    const model = await modelOf(workspace, correct([stems[0], 'uste'], ['stem', 'stem']));
    expect(model.roles(rare[1])).toEqual(['stem', 'stem']);
    expect(model.roles(`${stem}aba`)).toEqual(['stem', 'suffix']);
  });

  it('a cut in an ending reaches the words with that ending, also outside the corpus', async () => {
    const model = await modelOf(workspace, correct([stems[0], 'us', 'te']));
    for (const word of [...rare, `${stem}uste`]) expect(model.analyse(word)[0]).toContain(7);
    expect(model.heldBack(rare[0])).toBe(0);
  });

  it('says how many words the limit left unchanged', async () => {
    const model = await modelOf(workspace, correct([stem, 'em', 'os']));
    const uncut = stems.filter((each) => !model.analyse(`${each}emos`)[0].includes(7));
    expect(uncut.length).toBeGreaterThan(200);
    expect(model.heldBack(`${stem}emos`)).toBe(uncut.length);
  });

  it('training on the corrections is the same as having them in a project that marks none as local', async () => {
    const words = stems.slice(20, 30).map((each) => [each, 'em', 'os']);
    const local = words.reduce((checked, morphs) => withWord(checked, morphs.join(''), morphs), NO_DECISIONS);
    const trained = await modelOf(workspace, withAllTrained(local));
    expect(changed(workspace, trained, await modelOf(workspace, { words }))).toEqual([]);
    expect(stems.filter((each) => !trained.analyse(`${each}emos`)[0].includes(7))).toEqual([]);
  });
});
