import { expect, test } from 'vitest';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { decided } from '../decisions/decided.ts';
import { segmentedDocuments } from '../exports/segmented-documents.ts';
import { lines as concordance } from '../queries/concordance.ts';
import { page } from '../queries/text.ts';
import * as words from '../queries/words.ts';
import { noRun, type Session } from '../run/session.ts';
import { Workspace } from '../run/workspace.ts';

const ALL = { from: 0, to: 10_000 };

async function sessionOn(text: string, corrected: string[][] = []): Promise<Session> {
  const { corpus } = await readCorpus([{ name: 'story', content: new Blob([text]) }], { format: 'text' });
  const workspace = new Workspace(corpus);
  return {
    workspace,
    task,
    run: await decided({ workspace, run: noRun(workspace), task }, { ...NO_DECISIONS, words: corrected }),
  };
}

const written = async (session: Session) =>
  (await page(session, ALL)).rows.map(({ parts }) =>
    parts.map((part) => (typeof part === 'string' ? part : part.text)).join(''),
  );

test('the text keeps its lines, case, punctuation and composition around the cuts', async () => {
  const lines = ['“CATS,  3 of them!” ', 'Cafe\u0301s & ca\u00adts.'];
  const session = await sessionOn(lines.join('\n'), [
    ['cat', 's'],
    ['café', 's'],
  ]);
  expect(await written(session)).toEqual(lines);
  const [{ pieces }] = await segmentedDocuments(session);
  expect([...pieces].join('')).toBe('“CAT+S,  3 of them!” \nCafe\u0301+s & ca\u00adt+s.\n');
});

test('a long line is drawn in passages, which lose nothing and split no word', async () => {
  const line = 'the cats, sat. '.repeat(400);
  const session = await sessionOn(line);
  expect((await written(session)).length).toBeGreaterThan(5);
  expect((await written(session)).join('')).toBe(line);
  expect((await concordance(session, { word: 'cats', ...ALL })).total).toBe(400);
});

test('a concordance has as many lines as the word has tokens', async () => {
  const session = await sessionOn('A cat, a Cat; cats scatter.\nΟΔΟΣ.Α οδος İyi don’t');
  const { words, counts } = session.workspace.corpus;
  for (const [id, word] of words.entries())
    expect([word, (await concordance(session, { word, ...ALL })).total]).toEqual([word, counts[id]]);
  expect((await concordance(session, { word: 'CAT', ...ALL })).rows[1]).toMatchObject({
    before: 'A cat, a ',
    token: 'Cat',
    after: '; cats scatter.',
    line: 1,
  });
});

test('the word list sorts by ending and filters by wildcard', async () => {
  const session = await sessionOn('walked sing walks talked ring');
  const listed = async (pattern: string) =>
    (await words.page(session, { pattern, order: 'ending', show: 'all', ...ALL })).rows.map(
      ({ word }) => word,
    );
  expect(await listed('')).toEqual(['talked', 'walked', 'ring', 'sing', 'walks']);
  expect(await listed('?alk*d')).toEqual(['talked', 'walked']);
  expect(await listed('*S')).toEqual(['walks']);
});
