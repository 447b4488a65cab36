import { describe, expect, it } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { plainText } from '../../methods/phrase.ts';
import { uninterrupted } from '../../support/task.ts';
import { Workspace } from '../run/workspace.ts';
import * as compare from './compare.ts';

const forms = (stems: string, suffixes: string) =>
  stems.split(' ').flatMap((stem) => suffixes.split('.').map((suffix) => stem + suffix));

// Five stems have Ø.s, three of them also ing; four have a.o.
const corpus = corpusOf([
  ...forms('walk jump read', '.ing.s'),
  ...forms('cat gun', '.s'),
  ...forms('bell fin mod pur', 'a.o'),
]);
const search = (settings) => ({
  method: 'left-blocking',
  settings: { 'l1-size': 2, 'top-size': 3, ...settings },
});
const range = { from: 0, to: 50 };

describe('one method with two settings', async () => {
  const workspace = new Workspace(corpus);
  const session = { workspace, run: await workspace.run(search({ ratio: 0.5 })), task: uninterrupted };
  // Adding ing to Ø.s keeps 3 stems of 5, and Ø.ing.s is no longer reached from ing, which has only 3.
  const other = search({ ratio: 0.7, 'l1-size': 3 });

  it('counts what is shared and what is not', async () => {
    expect(await compare.overview(session, { other })).toMatchObject({
      paradigms: { a: 1, b: 1, both: 1 },
      words: { a: 3, b: 0, both: 0 },
      cuts: { a: 3, b: 0, both: 13 },
    });
  });

  it('sets each paradigm beside its match, or beside the nearest', async () => {
    const { rows } = await compare.paradigms(session, { other, show: 'all', ...range });
    expect(rows.map(({ holder, a, b }) => [holder, a.affixes.join('.'), b.affixes.join('.')])).toEqual([
      ['a', '.ing.s', '.s'],
      ['b', '.ing.s', '.s'],
      ['both', 'a.o', 'a.o'],
    ]);
  });

  it('lists and filters the words that are cut differently', async () => {
    const listed = (filter) =>
      compare.words(session, { other, pattern: '', show: 'all', ...range, ...filter });
    expect((await listed({})).rows.map(({ word }) => word)).toEqual(['jumping', 'reading', 'walking']);
    expect((await listed({ pattern: 'W*' })).rows).toEqual([
      { word: 'walking', a: [[4]], b: [[]], roles: { a: ['stem', 'suffix'], b: ['stem'] } },
    ]);
    expect((await listed({ show: 'b' })).total).toBe(0);
  });

  it('gives both runs’ reasons where they disagree', async () => {
    const [{ a, b }, ...rest] = await compare.evidence(session, { other, word: 'walking' });
    expect([a.at, a.cut, b.cut, rest]).toEqual([4, true, false, []]);
    expect(plainText(b.reasons[0].text)).toBe('No paradigm has the suffix ing.');
  });

  it('finds no difference between a run and itself', async () => {
    const same = await compare.overview(session, { other: search({ ratio: 0.5 }) });
    expect([same.words, same.paradigms]).toEqual([
      { a: 0, b: 0, both: 0 },
      { a: 0, b: 0, both: 2 },
    ]);
  });
});

it('scores both runs on the words that A has not learnt from, and gives the key’s answers', async () => {
  const words = [['walk', 's'], ['jump', 'ing'], ['cat', 's'], ['read']].map((morphs) => [
    morphs.join(''),
    [morphs],
  ]);
  const workspace = new Workspace({ ...corpus, keys: [{ name: 'key', kind: 'segmentations', words }] });
  const truncated = (length) => ({ method: 'truncate', settings: { 'stem-length': length } });
  const run = { ...(await workspace.run(truncated(4))), learnt: new Set(['cats']) };
  const session = { workspace, run, task: uninterrupted };
  const input = { other: truncated(3), scoring: { key: { inCorpus: 0 }, metric: 'bpr' } };
  expect(await compare.scores(session, input)).toMatchObject({
    a: { f1: 1 },
    b: { precision: 0 },
    baseline: { f1: 0.5 },
  });

  const { rows } = await compare.words(session, {
    ...input,
    ...range,
    pattern: '',
    show: 'all',
    inKeyOnly: true,
  });
  expect(new Map(rows.map(({ word, answer }) => [word, answer.analyses]))).toEqual(new Map(words));
});
