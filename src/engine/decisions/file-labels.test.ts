import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { readKey } from '../../formats/keys/read-key.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { METHODS } from '../../methods/methods.ts';
import { uninterrupted as task } from '../../support/task.ts';
import { wordAnalyser } from '../browse/word-analysis.ts';
import { createEngine } from '../library.ts';
import { leftOut, report } from '../queries/scores.ts';
import { Workspace } from '../run/workspace.ts';
import { align } from './align.ts';
import { runWithWork } from './run-with-work.ts';

const aligned = (word, morphs) =>
  align(
    [...word],
    morphs.split('-').map((morph) => [...morph]),
  )?.join('-');

test.each([
  ["žek'a", "žek'u-a", "žek'-a"],
  ['loved', 'love-ed', 'lov-ed'],
  ['stopped', 'stop-ed', 'stopp-ed'],
  ['unhappiness', 'un-happy-ness', 'un-happi-ness'],
  ['kitabı', 'kitap-i', 'kitab-ı'],
  ['impossible', 'in-possible', 'im-possible'],
  ['went', 'go-ed', undefined],
  ['walked', 'walk-PAST', undefined],
])('%s from %s is %s', (word, morphs, expected) => expect(aligned(word, morphs)).toBe(expected));

test('morphs that spell a word are aligned as they are', async () => {
  const morph = fc.stringMatching(/^[ab]{1,4}$/);
  await fc.assert(
    fc.property(fc.array(morph, { minLength: 1, maxLength: 4 }), (morphs) => {
      expect(aligned(morphs.join(''), morphs.join('-'))).toBe(morphs.join('-'));
    }),
    { seed: 1 },
  );
});

const TEXT = String.raw`\ref 1
\tx Unkind dogs tried walking
\mb un- kind dog -s try -ed walk -ing
\ge NEG- kind dog -PL attempt -PST walk -PROG

\ref 2
\tx Cats went redoing
\mb cat -s go -ed re- do -ing
\ge cat -PL go -PST again- do -PROG
\status guess given given

\ref 3
\tx They try and walked with birds
`;
const read = async (text) => (await readCorpus([{ name: 'a.txt', content: new Blob([text]) }])).corpus;
const corpus = await read(TEXT);
const TRUNCATE = { method: 'truncate', settings: { 'stem-length': 4 } };
const roled = (morphs) => morphs.map(({ form, role }) => `${form}/${role}`).join(' ');

test.each(METHODS.map(({ name }) => name))(
  'under %s a labelled word comes out as labelled',
  async (method) => {
    const annotations = 'unkind\tu/PRE nk/STM ind/SUF\nWalked\tWa/PRE lked/STM\n';
    const result = await createEngine(corpus).run({ method, annotations });
    expect((await result.segmentations()).get('unkind')).toEqual([['u', 'nk', 'ind']]);
    expect(roled(await result.analyse('walked'))).toBe('wa/prefix lked/stem');
    expect(await result.suggest(99)).toHaveLength(corpus.words.length - 2);
    expect(await result.suggest(2, { among: ['unkind', 'Birds'] })).toEqual(['birds']);
  },
);

test('a corpus’s own analyses are used only when asked for, and never its guesses', async () => {
  const engine = createEngine(corpus);
  expect((await engine.run(TRUNCATE)).segment('unkind')).toEqual([['unki', 'nd']]);
  const result = await engine.run({ ...TRUNCATE, annotations: corpus });
  expect(roled(await result.analyse('unkind'))).toBe('un/prefix kind/stem');
  expect(result.segment('cats')).toEqual([['cats']]);
  expect(result.notices).toEqual([expect.stringMatching(/^Left out the analyses of 1 word .* went\.$/)]);
});

test('an underlying form is the morpheme, with its gloss and its cluster', async () => {
  const result = await createEngine(corpus).run({ ...TRUNCATE, annotations: corpus });
  expect(await result.analyse('tried')).toEqual([
    { form: 'tri', role: 'stem', morpheme: 'try' },
    { form: 'ed', role: 'suffix', morpheme: '-ed' },
  ]);
  const { morphemes } = await result.grammar();
  expect(morphemes.find(({ id }) => id === 'try')).toMatchObject({ gloss: 'attempt', words: 2 });
  expect(await result.clusters()).toContainEqual(['tried', 'try']);
});

test('one form goes with two underlying forms, by word', async () => {
  const annotations = 'lova\tlove a\nlovi\tlove i\nlovu\tlovo u\n';
  const result = await createEngine(corpusOf(['lova', 'lovi', 'lovu', 'lovs'])).run({
    ...TRUNCATE,
    settings: { 'stem-length': 3 },
    annotations,
  });
  const stems = [...(await result.analyses())].map(([word, [stem]]) => `${word} ${stem.morpheme}`);
  expect(stems).toEqual(['lova love', 'lovi love', 'lovs love', 'lovu lovo']);
});

test('where a file gives no roles, the morph that is not glossed in capitals is the stem', async () => {
  const glossed = await read(
    '\\t xtok rixoq\n\\m x-tok r-ixoq\n\\g COM-buscar E3S-esposa\n\\l Busca.\n\n'.repeat(3),
  );
  const result = await createEngine(glossed).run({ ...TRUNCATE, annotations: glossed });
  expect(roled(await result.analyse('xtok'))).toBe('x/prefix tok/stem');
});

test('a key that is opened as the corpus has analyses of its own', async () => {
  const key = await read('unkind\tun/PRE kind/STM\ncats\tcat/STM s/SUF\n');
  const result = await createEngine(key).run({ ...TRUNCATE, annotations: key });
  expect(roled(await result.analyse('unkind'))).toBe('un/prefix kind/stem');
});

test('a key that names morphemes without spelling them is refused', async () => {
  const run = createEngine(corpus).run({ ...TRUNCATE, annotations: 'walked\twalk_V +PAST\n' });
  await expect(run).rejects.toThrow('does not say where any word is cut');
});

async function sessionWith(work, request = TRUNCATE) {
  const workspace = new Workspace(corpus);
  return { workspace, task, run: await runWithWork(workspace, request, { work }, task) };
}

test('each word and each gloss says who gave it', async () => {
  const key = readKey('key', 'birds\tbird:fowl s:+PL\n');
  const decisions = { ...NO_DECISIONS, words: [['w', 'ith']], stemGlosses: [{ stem: 'ith', gloss: 'COM' }] };
  const analyse = await wordAnalyser(await sessionWith({ decisions, keys: [key], learntKeys: ['key'] }));
  const told = (word) => [
    analyse(word).origin,
    ...analyse(word).morphs.map(({ gloss, glossOrigin }) => `${gloss} ${glossOrigin}`),
  ];
  expect(told('tried')).toEqual(['file', 'attempt file', 'PST file']);
  expect(analyse('tried').morphs[0].underlying).toBe('try');
  expect(told('birds')).toEqual(['file', 'fowl file', 'PL file']);
  expect(told('walked')).toEqual(['guess', 'walk guess', 'PST guess']);
  expect(analyse('with').origin).toBe('user');
});

test('a score leaves out the words that the method learnt from', async () => {
  const key = readKey('key', 'dogs\tdog s\nwalking\twalk ing\nbirds\tbird s\n');
  const scoring = { key: { id: 1, json: new Blob([JSON.stringify(key)]) }, metric: 'bpr' };
  const scored = async (session) => (await report(session, { scoring })).figures.words;
  const auto = { method: 'auto' };
  const taught = await sessionWith({}, auto);
  expect(await scored(taught)).toBe(1);
  expect(await leftOut(taught, scoring)).toEqual({ words: 3, learnt: 2, fromFiles: 2 });
  expect(await scored(await sessionWith({ learnsFromFiles: false }, auto))).toBe(3);
  await expect(scored(await sessionWith({ keys: [key], learntKeys: ['key'] }, auto))).rejects.toThrow(
    'none is left',
  );
  // This method learns nothing, and its own cuts are scored: dogs is missed, and the other two are right.
  expect((await report(await sessionWith({}), { scoring })).recall).toBeCloseTo(2 / 3);
});
