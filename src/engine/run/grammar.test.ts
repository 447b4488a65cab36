import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { createTask, uninterrupted } from '../../support/task.ts';
import { decided } from '../decisions/decided.ts';
import { grammarLines, morphemeLines, roleLines } from '../exports/grammar-listings.ts';
import { createEngine } from '../library.ts';
import { grammarOf, roleFinder } from './grammar.ts';
import { Workspace } from './workspace.ts';

const corpus = corpusOf(new Map(['evler', 'evde', 'eller', 'elde', 'ev'].map((word) => [word, 1])), 'words');
const request = (direction) => ({ method: 'truncate', settings: { 'stem-length': 2, direction } });

async function linesOf(lines, direction = 'suffix') {
  const workspace = new Workspace(corpus);
  const { model } = await workspace.run(request(direction));
  return [...(await lines(workspace, model, uninterrupted))];
}

test('the stem is at the end that the method keeps, however short it is', async () => {
  expect(await linesOf(roleLines)).toContain('evler\tev/STM ler/SUF');
  expect(await linesOf(roleLines, 'prefix')).toContain('evler\tevl/PRE er/STM');
  expect(await linesOf(morphemeLines)).toEqual([
    'elde\tel -de',
    'eller\tel -ler',
    'ev\tev',
    'evde\tev -de',
    'evler\tev -ler',
  ]);
});

test('the library gives what the command prints', async () => {
  const result = await createEngine(corpus).run(request('suffix'));
  const grammar = await result.grammar();
  expect(JSON.parse((await linesOf(grammarLines)).join('\n'))).toEqual(grammar);
  expect(grammar.templates).toEqual([
    { prefixes: [], suffixes: [['-de', '-ler']], stems: ['ev', 'el'], words: 5 },
  ]);
  expect(await result.analyse('Atler')).toEqual([
    { form: 'at', role: 'stem', morpheme: 'at' },
    { form: 'ler', role: 'suffix', morpheme: '-ler' },
  ]);
  expect((await result.analyses()).get('evde')).toEqual(await result.analyse('evde'));
});

test('a corrected word is analysed as corrected', async () => {
  const workspace = new Workspace(corpus);
  const learnt = await workspace.run(request('suffix'));
  const run = await decided(
    { workspace, run: learnt, task: uninterrupted },
    { ...NO_DECISIONS, words: [['ev', 'l', 'er']] },
  );
  const session = { workspace, run, task: uninterrupted };
  expect((await grammarOf(session)).indexOf('-er')).toBeGreaterThanOrEqual(0);
  expect((await roleFinder(session))('evler').map(({ role }) => role)).toEqual(['stem', 'suffix', 'suffix']);
});

test('a caller still gets the grammar when the one that began it is cancelled', async () => {
  const workspace = new Workspace(corpus);
  const run = await workspace.run(request('suffix'));
  const controller = new AbortController();
  const task = { ...createTask({ signal: controller.signal }), due: () => true };
  const [first, second] = [task, uninterrupted].map((own) => grammarOf({ workspace, run, task: own }));
  controller.abort();
  await expect(first).rejects.toThrow(/abort/i);
  expect(await second).toBe(await grammarOf({ workspace, run, task: uninterrupted }));
});

test('with both directions, the stem lies between the cuts that each side made', async () => {
  const { analyse } = await createEngine(corpus).run({
    method: 'truncate',
    settings: { 'stem-length': 4, direction: 'both' },
  });
  expect((await analyse('evler')).map(({ form, role }) => `${form} ${role}`)).toEqual([
    'e prefix',
    'vle stem',
    'r suffix',
  ]);
});
