import { describe, expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { type Decisions, NO_DECISIONS, type ParadigmDecision } from '../../corpus/decisions.ts';
import type { Method } from '../../methods/method.ts';
import { DIRECTION } from '../../methods/parameters.ts';
import { fromParadigms } from '../../methods/shared/from-paradigms.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { formatAnalyses, paradigmLines, wordClusters } from '../exports/listings.ts';
import * as tables from '../queries/tables.ts';
import { accept, merge, reject, split, trim } from '../queries/verdicts.ts';
import type { Session } from '../run/session.ts';
import { Workspace } from '../run/workspace.ts';
import { decided } from './decided.ts';
import { decisionKeys } from './decision-keys.ts';

const WORDS = 'walk walks walked walking jump jumps jumped cat cats dog dogs red ring tall taller tallest';
const workspace = new Workspace(corpusOf(WORDS.split(' ')));

const TABLES = {
  verbs: { affixes: ['', 'ed', 'ing', 's'], stems: ['walk', 'jump'] },
  nouns: { affixes: ['', 's'], stems: ['cat', 'dog', 'walk'] },
  adjectives: { affixes: ['', 'er', 'est'], stems: ['tall'] },
};
const [verbs, nouns, adjectives] = Object.values(TABLES).map(({ affixes }) => ({
  affixes,
  direction: 'suffix' as const,
}));

/** Cuts by ParaMor's sibling rule with just these tables. */
const finding = (...found: (typeof TABLES.verbs)[]): Method => ({
  ...{ name: 'given', label: '', family: '', summary: '', parameters: [DIRECTION] },
  load: async () => ({
    learn: async ({ vocabulary }) => ({
      ...{ stages: [], notices: [] },
      ...fromParadigms(
        vocabulary,
        found.map(({ affixes, stems }) => ({
          affixes,
          stems: () => stems,
          stemCount: stems.length,
          covers: 0,
        })),
      ),
    }),
  }),
});
const ALL = finding(...Object.values(TABLES));

async function sessionWith(given: Partial<Decisions>, method = ALL): Promise<Session> {
  const run = await workspace.run({ method: method.name }, task, method);
  const decisions = { ...NO_DECISIONS, ...given };
  return { workspace, task, run: await decided({ workspace, run, task }, decisions) };
}

const plain = await sessionWith({});
const cut = ({ run }: Session, words: string) =>
  words
    .split(' ')
    .map((word) => formatAnalyses(word, run.model.analyse(word)).replaceAll(' ', '-'))
    .join(' ');
const listed = ({ run }: Session) => paradigmLines(run.model, task);
const after = async (made: Promise<ParadigmDecision[]>, method?: Method) =>
  sessionWith({ paradigms: await made }, method);

describe('a verdict', () => {
  test('to accept keeps the table and its cuts under a method that finds nothing', async () => {
    const session = await after(accept(plain, verbs), finding());
    expect(await listed(session)).toEqual(['Ø.ed.ing.s\t2\twalk jump']);
    expect((await session.run.model.paradigms(task))[0].covers).toBe(7);
    expect(cut(session, 'walked jumping cats red')).toBe('walk-ed jump-ing cats red');
    expect(await wordClusters(workspace, session.run.model, task)).toContainEqual([
      'jump',
      'jumped',
      'jumps',
    ]);
  });

  test('to reject withdraws the cuts that no other table has, beyond its own stems too', async () => {
    expect(cut(plain, 'walked walks jumps red')).toBe('walk-ed walk-s jump-s r-ed');
    const session = await after(reject(plain, verbs));
    expect(cut(session, 'walked walks jumps red cats')).toBe('walked walk-s jumps red cat-s');
    expect(await listed(session)).toHaveLength(2);
    expect(session.run.model.dropped()).toMatchObject([{ ...verbs, dropped: { stage: 'Your decision' } }]);
    expect(await wordClusters(workspace, session.run.model, task)).toContainEqual(['walk', 'walks']);
  });

  test('to reject holds when other settings find a paradigm like it', async () => {
    const similar = finding({ affixes: ['', 'ed', 'ing'], stems: ['walk'] });
    expect(cut(await sessionWith({}, similar), 'walked')).toBe('walk-ed');
    expect(cut(await after(reject(plain, verbs), similar), 'walked')).toBe('walked');
  });

  test('to merge puts one table in the place of two, with their name', async () => {
    const named = await sessionWith({ paradigms: [{ ...adjectives, name: 'Grades' }] });
    const session = await after(merge(named, [nouns, adjectives]));
    expect(await listed(session)).toEqual(['Ø.er.est.s\t4\tcat dog walk tall', 'Ø.ed.ing.s\t2\twalk jump']);
    expect((await session.run.model.paradigms(task))[0].decision?.name).toBe('Grades');
  });

  test('to split gives each part the stems that alternate in it, and joins a part to its twin', async () => {
    expect(await listed(await after(split(plain, { ...verbs, part: ['ed', 'ing'] })))).toEqual([
      'ed.ing\t1\twalk',
      'Ø.s\t4\tcat dog walk jump',
      'Ø.er.est\t1\ttall',
    ]);
    await expect(split(plain, { ...verbs, part: verbs.affixes })).rejects.toThrow('not all');
  });

  test('to trim withdraws the cuts of the rows and columns taken out', async () => {
    const session = await after(trim(plain, { ...verbs, without: { affixes: ['ing'], stems: ['jump'] } }));
    expect((await listed(session))[0]).toBe('Ø.ed.s\t1\twalk');
    expect(cut(session, 'walked walking jumped')).toBe('walk-ed walking jumped');
  });
});

test('taking a stem out of a table says nothing of the others', async () => {
  const made = await trim(plain, { ...nouns, without: { affixes: [], stems: ['dog'] } });
  const session = await sessionWith({ paradigms: made });
  expect(await listed(session)).toContain('Ø.s\t2\tcat walk');
  expect(cut(session, 'cats dogs')).toBe('cat-s dogs');
  expect((await session.run.model.paradigms(task))[1].decision?.verdict).toBeUndefined();
  const elsewhere = await sessionWith({ paradigms: made }, finding());
  expect([await listed(elsewhere), cut(elsewhere, 'cats')]).toEqual([[], 'cats']);
});

test('an accepted table keeps its variants, alternations and spellings under another method', async () => {
  const cells = { 'try ed': 'tried', 'try es': 'tries', 'try s': undefined, 'walk es': undefined };
  const table = {
    ...{ affixes: ['', 'ed', 'es', 's'], stems: () => ['try', 'walk'], stemCount: 2, covers: 0 },
    variants: [['es', 's']],
    alternations: [{ endings: ['y', 'i'], examples: [['try', 'tri']] }],
    formOf: (stem, affix) => (`${stem} ${affix}` in cells ? cells[`${stem} ${affix}`] : stem + affix),
  };
  const finder = {
    ...plain,
    run: { ...plain.run, model: { ...plain.run.model, paradigms: async () => [table] } },
  };
  const saved = JSON.parse(
    JSON.stringify(await accept(finder, { affixes: table.affixes, direction: 'suffix' })),
  );
  const session = await sessionWith({ paradigms: saved }, finding());
  const [kept] = await session.run.model.paradigms(task);
  expect(kept).toMatchObject({ variants: table.variants, alternations: table.alternations });
  for (const stem of table.stems())
    for (const affix of table.affixes) expect(kept.formOf?.(stem, affix)).toBe(table.formOf(stem, affix));
  expect(cut(session, 'tried tries walks trys')).toBe('tri-ed tri-es walk-s trys');
});

test('a table of prefixes cuts at the other end', async () => {
  const paradigms: ParadigmDecision[] = [
    { affixes: ['', 'un'], direction: 'prefix', verdict: 'accepted', stems: ['tall'] },
  ];
  expect(cut(await sessionWith({ paradigms }), 'untall uncat')).toBe('un-tall uncat');
});

test('a corrected word outranks an accepted table, and every way of asking agrees', async () => {
  const session = await sessionWith({
    paradigms: await accept(plain, verbs),
    words: [['wal', 'ked'], ['red']],
  });
  const { model } = session.run;
  expect(cut(session, 'walked red')).toBe('wal-ked red');
  expect(model.explain('walked')[3].reasons.map(({ source }) => source)).toEqual([
    'Your decision',
    'Overruled',
  ]);
  const all = await model.analyseAll(task);
  workspace.corpus.words.forEach((word, id) => {
    expect(all(id)).toEqual(model.analyse(word));
    expect(model.explain(word).flatMap(({ at, cut }) => (cut ? at : []))).toEqual(all(id)[0]);
  });
  expect((await model.clusters(task)).flat().sort((a, b) => a - b)).toEqual([
    ...workspace.corpus.words.keys(),
  ]);
});

test('decisions serve as answer keys', async () => {
  const paradigms = [...(await accept(plain, adjectives)), ...(await reject(plain, nouns))];
  expect(decisionKeys(workspace, { ...NO_DECISIONS, paradigms, words: [['cat', 's']] })).toMatchObject([
    { kind: 'segmentations', words: [['cats', [['cat', 's']]]] },
    { kind: 'classes', classes: [{ name: 'Ø.er.est', affixes: ['', 'er', 'est'] }] },
    { kind: 'clusters', clusters: [['tall', 'taller', 'tallest']] },
  ]);
  expect(decisionKeys(workspace)).toEqual([]);
});

test('a table counts its forms and lists its gaps', async () => {
  const session = await sessionWith({ glosses: [{ affix: 'ing', direction: 'suffix', gloss: 'PROG' }] });
  const filter = { ...verbs, text: '', order: 'fullest' } as const;
  expect(await tables.page(session, { ...filter, from: 0, to: 9 })).toMatchObject({
    attested: [2, 2, 1, 2],
    rows: [{ stem: 'jump' }],
  });
  const lines = (await (await tables.gapsFile(session, filter)).text()).trim().split('\r\n');
  expect(lines.slice(1)).toEqual([expect.stringMatching(/^jumping,jump,ing,PROG,jump,/)]);
});
