import { expect, test } from 'vitest';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { decided } from '../decisions/decided.ts';
import { Workspace } from '../run/workspace.ts';
import * as concordance from './concordance.ts';
import * as text from './text.ts';
import * as words from './words.ts';

const ALL = { from: 0, to: 100 };

const TEXT = String.raw`\id Story
\ref s.1
\ELANParticipant Teller
\tx Cats tried walks.
\mb cat -s try -ed walk -s
\ge feline -PL attempt -PST stroll -PL
\ft They had a go.

\ref s.2
\tx She walks unkindly
\mb she walk -s un- kind -ly
\ge 3SG.F go -3SG.PRS NEG- nice -ADV

\ref s.3
\tx Dogs walked, cats.
`;

/** The method cuts after three letters. */
async function sessionWith(decisions = {}) {
  const workspace = new Workspace((await readCorpus([{ name: 'a.txt', content: new Blob([TEXT]) }])).corpus);
  const [{ name }] = (await workspace.run({ method: 'truncate' })).method.parameters;
  const run = await workspace.run({ method: 'truncate', settings: { [name]: 3 } });
  return { workspace, task, run: await decided({ workspace, run, task }, { ...NO_DECISIONS, ...decisions }) };
}

async function linesOf(session) {
  const morph = ({ form, gloss, isGlossGuessed }) =>
    form + (gloss ? `:${gloss}` : '') + (isGlossGuessed ? '?' : '');
  return (await text.page(session, ALL)).rows.map(({ parts }) =>
    parts.flatMap((part) =>
      typeof part === 'string' ? [] : `${part.origin} ${part.morphs.map(morph).join(' ')}`,
    ),
  );
}

test('each token has the file’s own analysis, and the others are marked as guesses', async () => {
  const session = await sessionWith();
  expect(await linesOf(session)).toEqual([
    ['file cat:feline s:PL', 'file try:attempt ed:PST', 'file walk:stroll s:PL'],
    ['file she:3SG.F', 'file walk:go s:3SG.PRS', 'file un:NEG kind:nice ly:ADV'],
    ['guess dog s:PL?', 'guess wal ked', 'guess cat:feline? s:PL?'],
  ]);
  expect((await text.page(session, ALL)).rows[0]).toMatchObject({
    heading: 'Story',
    reference: 's.1',
    speaker: 'Teller',
    translations: [{ text: 'They had a go.' }],
  });
});

test('the user’s cuts replace the file’s only where they differ, and their glosses are no guesses', async () => {
  const session = await sessionWith({
    words: [['walk', 'ed'], ['tri', 'ed'], ['cats']],
    glosses: [{ affix: 'ed', direction: 'suffix', gloss: 'PAST' }],
  });
  const [first, , last] = await linesOf(session);
  expect(first.slice(0, 2)).toEqual(['user cats', 'file try:attempt ed:PST']);
  expect(last[1]).toBe('user walk:stroll? ed:PAST');
});

test('a form in an accepted table is no guess, unless it has a cut that the table does not make', async () => {
  const accepted = (affix, stem) => ({ affixes: ['', affix], stems: [stem], direction: 'suffix' });
  const tables = [accepted('s', 'dog'), accepted('ed', 'walk')];
  const session = await sessionWith({
    paradigms: tables.map((table) => ({ ...table, verdict: 'accepted' })),
  });
  const [dogs, walked] = (await linesOf(session))[2];
  expect(dogs).toBe('user dog s:PL?');
  expect(walked).toMatch(/^guess wal k ed/);
});

test.each([
  ['wal*', 'walks walks walked'],
  ['*ED', 'tried walked'],
  ['alk', 'walks walks walked'],
  ['-s', 'Cats walks walks Dogs cats'],
  ['-ed', 'tried'],
  ['un-', 'unkindly'],
  ['ly-', ''],
  ['morph:kind-ly', 'unkindly'],
  ['stem:try', 'tried'],
  ['stem:s', ''],
  ['morpheme:-ked', 'walked'],
  ['gloss:pl', 'Cats walks Dogs cats'],
  ['gloss:3SG', 'She walks'],
  ['gloss:P* -s w*', 'walks walks'],
])('Words and the concordance find the same for %s', async (pattern, expected) => {
  const session = await sessionWith();
  const { rows } = await concordance.lines(session, { pattern, ...ALL });
  expect(rows.map(({ token }) => token).join(' ')).toBe(expected);
  const listed = await words.page(session, { pattern, order: 'frequency', show: 'all', ...ALL });
  expect(new Set(listed.rows.map(({ word }) => word))).toEqual(new Set(rows.map(({ word }) => word)));
});
