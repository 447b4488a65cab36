import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { readKey } from '../../formats/keys/read-key.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { decided } from '../decisions/decided.ts';
import { noRun } from '../run/session.ts';
import { Workspace } from '../run/workspace.ts';
import * as exported from './exports.ts';

const OPTIONS = { side: 'suffix', separator: ',', withGuesses: true };
const WORDS = ['=xa', '=xas', '-sa', '-sas', '<b>', '<b>s', 'a_b&c'];

/** Cuts each word after three letters, so that the expected cuts need no method to work out. */
async function sessionOn(corpus, settings = {}) {
  const workspace = new Workspace(corpus);
  const run = await workspace.run({ method: 'truncate', settings: { 'stem-length': 3, ...settings } });
  return { workspace, run, task: uninterrupted };
}

async function filesOf(session, format, options = OPTIONS) {
  const { name, content } = await exported[format](session, options);
  if (!name.endsWith('.zip')) return { file: await content.text() };
  const files = Object.entries(unzipSync(new Uint8Array(await content.arrayBuffer())));
  return Object.fromEntries(files.map(([path, bytes]) => [path, strFromU8(bytes)]));
}

const textCorpus = async (...texts) =>
  (
    await readCorpus(
      texts.map((text) => ({ name: 'story.txt', content: new Blob([text]) })),
      { format: 'text' },
    )
  ).corpus;

test.each([
  'flextext',
  'toolboxText',
  'eaf',
  'lift',
  'sketch',
  'paradigms',
  'forms',
  'latex',
  'morphoChallenge',
  'morfessor',
  'text',
  'toolbox',
  'burmeister',
])('%s carries its settings, and is the same bytes each time', async (format) => {
  const session = await sessionOn(await textCorpus('cat cats dog dogs'));
  expect(Object.values(await filesOf(session, format)).join()).toContain(
    '--method truncate --stem-length 3 --direction suffix',
  );
  const bytes = async () =>
    Buffer.from(await (await exported[format](session, OPTIONS)).content.arrayBuffer());
  expect(await bytes()).toEqual(await bytes());
});

describe('awkward words', async () => {
  const session = await sessionOn(corpusOf(WORDS));
  const CUTS = Object.fromEntries(
    WORDS.map((word) => [word, [[word.slice(0, 3), word.slice(3)].filter(Boolean)]]),
  );

  test('come back from a Morpho Challenge file, which has nothing but words', async () => {
    const text = (await filesOf(session, 'morphoChallenge'))['segmentations.txt'];
    expect(text.trimEnd().split('\n')).toHaveLength(WORDS.length);
    expect(Object.fromEntries(readKey('key', text).words)).toEqual(CUTS);
  });

  test('are counted and joined as Morfessor reads them', async () => {
    const lines = (await filesOf(session, 'morfessor')).file.trimEnd().split('\n');
    expect(lines.filter((line) => !line.startsWith('#')).sort()).toEqual(
      Object.values(CUTS)
        .map(([morphs]) => `1 ${morphs.join(' + ')}`)
        .sort(),
    );
  });

  test('are entries of the lexicon', async () => {
    const forms = (await filesOf(session, 'toolbox')).file.match(/(?<=^\\lx ).*/gm);
    expect(forms).toEqual(expect.arrayContaining(['=xa', '\u2010sa', '<b>', 'a_b', '-&c', '-s']));
  });

  test('fill the stem × suffix table just where stem and suffix make a word', async () => {
    const [, , height, width, , ...rest] = (await filesOf(session, 'burmeister'))['context.cxt']
      .trimEnd()
      .split('\n');
    const stems = rest.splice(0, Number(height)).map((name) => name.slice(0, -1));
    const suffixes = rest.splice(0, Number(width)).map((name) => name.slice(1).replace('Ø', ''));
    expect(rest).toEqual(
      stems.map((stem) => suffixes.map((suffix) => (WORDS.includes(stem + suffix) ? 'X' : '.')).join('')),
    );
    expect(rest.join('').match(/X/g)).toHaveLength(WORDS.join('').length);
  });
});

test('segmented text keeps capitals, accents, punctuation and lines', async () => {
  const corpus = await textCorpus('“Cats,” <b> 12 İzmir\nCafe\u0301s =x a_b&c', 'Dogs!');
  const files = await filesOf(await sessionOn(corpus, { 'stem-length': 4 }), 'text');
  // İ is two letters in lower case, and e with its accent is one.
  expect(files['1-story.txt'].normalize()).toBe('“Cats,” <b> 12 İzm+ir\nCafé+s =x a_b&c\n');
  expect(files['2-story.txt']).toBe('Dogs!\n');
});

test('the user’s names, glosses and corrections are carried', async () => {
  const session = await sessionOn(corpusOf(['cat', 'cats', 'dog', 'dogs', 'foxes', 'oxen']));
  session.run = await decided(session, {
    paradigms: [{ affixes: ['', 's'], direction: 'suffix', name: 'Nouns', note: 'Regular' }],
    glosses: [{ affix: 's', direction: 'suffix', gloss: 'PL' }],
    words: [['ox', 'en']],
  });
  const file = async (format) => (await filesOf(session, format)).file;
  expect(await file('paradigms')).toContain(',Nouns,suffix,Ø.s,s: PL,Regular,');
  expect(await file('latex')).toContain('-s & PL & cats & dogs');
  expect(await file('toolbox')).toContain('\\lx -s\r\n\\ge PL\r\n\\ng Nouns');
  expect(await file('morfessor')).toMatch(/^# Edited: 3 decisions.*^1 ox \+ en$/ms);
});

test('a plot of other runs carries their settings, not those of the newest', async () => {
  const plotted = {
    runs: [{ method: 'truncate', settings: { 'stem-length': 7 } }],
    against: 'EMMA against a key',
  };
  expect(exported.origin(await sessionOn(corpusOf(WORDS)), plotted).about.slice(2)).toEqual([
    'Settings: --method truncate --stem-length 7 --direction suffix',
    'Scored by: EMMA against a key',
  ]);
});

test('prefixes have their hyphen after them', async () => {
  const session = await sessionOn(corpusOf(['tie', 'untie', 'zip', 'unzip']), { direction: 'prefix' });
  expect((await filesOf(session, 'toolbox')).file).toContain('\\lx un-\r\n');
  expect((await filesOf(session, 'latex')).file).toContain('Prefix & -tie & -zip');
});

test('a table too large for the format says what it keeps', async () => {
  const words = Array.from({ length: 900 }, (_, at) =>
    (at * 7919 + 1e5).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
  );
  const session = await sessionOn(corpusOf(words.flatMap((word) => [word, `${word}s`])));
  const { notice } = await exported.burmeister(session, OPTIONS);
  const files = await filesOf(session, 'burmeister');
  const [, , height, width] = files['context.cxt'].split('\n');
  expect(notice.replaceAll(',', '')).toContain(
    `the ${width} suffixes with the most stems and the ${height} stems`,
  );
  expect(files['settings.txt']).toContain(notice);
});

test('what cannot be exported is refused with the cause', async () => {
  const session = await sessionOn(corpusOf(['a', 'b']));
  await expect(exported.text(session)).rejects.toThrow('no running text');
  await expect(exported.latex(session)).rejects.toThrow('no paradigms');
  await expect(exported.morfessor({ ...session, run: noRun(session.workspace) })).rejects.toThrow(
    'no result',
  );
});
