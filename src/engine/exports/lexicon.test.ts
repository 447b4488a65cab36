import { expect, test } from 'vitest';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { runWithWork } from '../decisions/run-with-work.ts';
import * as exported from '../queries/exports.ts';
import { Workspace } from '../run/workspace.ts';

const TEXT = String.raw`\ref 1
\tx cats    foxes    bat    bat
\mb cat -s  fox -es  bat -Ø bat
\cf cat -s  fox -s   bat -Ø bat
\ge cat -PL fox -PL  bat -SG club
\ps n   -sfx n  -sfx n   -sfx n
\ft Cats & foxes.

\ref 2
\tx dogs pigs pig dog hen hens oxen runny
`;

async function sessionWith(decisions = {}, text = TEXT) {
  const { corpus } = await readCorpus([{ name: 'farm.txt', content: new Blob([text]) }]);
  const workspace = new Workspace(corpus);
  const work = { decisions: { paradigms: [], glosses: [], words: [], ...decisions } };
  const request = { method: 'truncate', settings: { 'stem-length': 3 } };
  return {
    workspace,
    run: await runWithWork(workspace, request, { work }, uninterrupted),
    task: uninterrupted,
  };
}

const file = async (session, format, options = {}) =>
  (await exported[format](session, options)).content.text();
const entriesOf = async (session, options = {}) =>
  (await file(session, 'toolbox', options)).trim().replaceAll('\r', '').split('\n\n').slice(1);
const headwords = (entries) => entries.map((entry) => entry.split('\n')[0].slice(4));

test('holds the file’s morphemes with their allomorphs and senses, and no guess or null morph', async () => {
  const entries = await entriesOf(await sessionWith());
  expect(headwords(entries)).toEqual(['-s', 'bat', 'cat', 'fox']);
  expect(entries[0]).toBe('\\lx -s\n\\a -es\n\\ps sfx\n\\ge PL\n\\nt In cat-s, fox-es');
  expect(entries[1]).toContain('\\sn 1\n\\ge bat\n\\ps n\n\\sn 2\n\\ge club');
});

test('gains what the user checks, glosses and accepts', async () => {
  const session = await sessionWith({
    words: [['ox', 'en']],
    glosses: [{ affix: 'ny', direction: 'suffix', gloss: 'ADJ' }],
    paradigms: [{ affixes: ['', 's'], direction: 'suffix', verdict: 'accepted', stems: ['pig'] }],
  });
  expect(headwords(await entriesOf(session))).toEqual(['-en', '-ny', '-s', 'bat', 'cat', 'fox', 'ox', 'pig']);
});

test('an accepted ending of several morphs gives an entry for each, and none for the whole', async () => {
  const session = await sessionWith(
    {
      rules: [{ kind: 'letters', role: 'suffix', forms: ['ler', 'in'] }],
      paradigms: [{ affixes: ['', 'lerin'], direction: 'suffix', verdict: 'accepted', stems: ['gül'] }],
    },
    'Gül güllerin, gül.',
  );
  expect(headwords(await entriesOf(session))).toEqual(['-in', '-ler', 'gül']);
});

test('an accepted row with a prefix gives its stem alone', async () => {
  const session = await sessionWith(
    {
      rules: [{ kind: 'letters', role: 'prefix', forms: ['u'] }],
      paradigms: [{ affixes: ['', 's'], direction: 'suffix', verdict: 'accepted', stems: ['ugo'] }],
    },
    'Ugo ugos, ugo.',
  );
  expect(headwords(await entriesOf(session))).toEqual(['-s', 'go']);
});

test('marks the guesses that it is asked for', async () => {
  const entries = await entriesOf(await sessionWith(), { withGuesses: true });
  expect(headwords(entries.filter((entry) => entry.endsWith('\\st guess')))).toEqual([
    ...['-n', '-ny', 'dog', 'hen', 'oxe', 'pig', 'run'],
  ]);
});

test('says why it would be empty', async () => {
  await expect(entriesOf(await sessionWith({}, 'cats and dogs.'))).rejects.toThrow('Include guesses');
});

test('LIFT has an entry for every form that a flextext asks FLEx to link, with a guid that lasts', async () => {
  const session = await sessionWith({ words: [['pig', 's']], stemGlosses: [{ stem: 'pig', gloss: 'pig' }] });
  const lift = await file(session, 'lift');
  const given = (await file(session, 'flextext'))
    .split('\n')
    .filter((line) => line.includes('humanApproved'));
  const linked = new Set(given.join().match(/(?<="cf" lang="qaa">)[^<Ø]+(?=<)/g));
  expect([...linked].sort()).toEqual(['-s', 'bat', 'cat', 'fox', 'pig']);
  for (const form of linked) expect(lift).toContain(`<lexical-unit><form lang="qaa"><text>${form}</text>`);
  expect(lift).toContain(
    '<variant><form lang="qaa"><text>-es</text></form><trait name="morph-type" value="suffix"/>',
  );
  const guidOfCat = (text) => /id="cat_([^"]+)"/.exec(text)[1];
  expect(guidOfCat(await file(await sessionWith(), 'lift'))).toBe(guidOfCat(lift));
  expect(new Set(lift.match(/guid="[^"]+"/g)).size).toBe(5);
});
