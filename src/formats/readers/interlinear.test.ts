import { describe, expect, test } from 'vitest';
import { documentsOf, EAF, eaf, FLEXTEXT, read, TOOLBOX } from '../../../test/sample-files.ts';
import { annotatedWords, lineWordFinder } from '../../corpus/line-words.ts';

const cutsOf = ({ keys }) =>
  keys.find(({ kind }) => kind === 'segmentations').words.map(([, [morphs]]) => morphs.join('-'));
const annotationsOf = ({ documents }) => documents.flatMap(({ annotations }) => annotations);
/** Each analysed word as `form/role:gloss`, with a question mark after a guess. */
const analysesOf = (corpus) =>
  Array.from(annotatedWords(corpus))
    .filter(([, { morphs }]) => morphs)
    .map(
      ([, { morphs, guessed }]) =>
        morphs
          .map(({ form, role, gloss }) => form + (role ? `/${role}` : '') + (gloss ? `:${gloss}` : ''))
          .join(' ') + (guessed ? '?' : ''),
    );
const lines = (...texts) => texts.join('\n');

describe('Toolbox', () => {
  test('keeps a record as one line, with its translation and analyses', async () => {
    const { corpus, notes } = await read(TOOLBOX);
    expect(documentsOf(corpus)).toEqual([
      ['School', 'watoto wanasoma vitabu vizuri'],
      ['Home', 'mwanafunzi yupo'],
    ]);
    expect(cutsOf(corpus)).toEqual(['wa-toto', 'wa-na-soma', 'vi-tabu', 'vi-zuri', 'mwana-funzi', 'yu-po']);
    expect(annotationsOf(corpus)[0]).toMatchObject({
      reference: '1',
      translations: [{ text: 'The children are reading good books.' }],
    });
    expect(analysesOf(corpus)).toEqual([
      'wa/prefix:PL toto/stem:child',
      'wa/prefix:3PL na/prefix:PRS soma/stem:read',
      'vi/prefix tabu/stem',
      'vi/prefix zuri/stem',
      'mwana funzi',
      'yu/stem po/suffix',
    ]);
    expect(corpus.keys[0].roles[0]).toEqual(['watoto', [['wa/PRE', 'toto/STM']]]);
    expect(notes).toMatch(/markers hold text.*: \\mb, \\ge, \\ft\./);
  });
  test('reads another marker on request', async () => {
    expect((await read(TOOLBOX, { marker: '\\ft' })).firstWords.join(' ')).toBe(
      'the children are reading good books',
    );
    await expect(read(TOOLBOX, { marker: 'zz' })).rejects.toThrow(/markers are: \\id \\ref \\tx/);
  });
  test('finds text under an unusual marker, and says so', async () => {
    expect(await read(TOOLBOX.replaceAll('\\tx', '\\swa'))).toMatchObject({
      tokens: 6,
      warnings: expect.stringMatching(/\\swa was read/),
    });
  });
  test('finds a text line that comes only after pages of notes', async () => {
    const { counts } = await read(`\\id a\n${'\\about the recording\n'.repeat(900)}\\tx mti`);
    expect(counts).toEqual({ mti: 1 });
  });
  test("reads a dictionary's headwords under any marker", async () => {
    expect((await read(lines('\\hw mti', '\\t HL', '\\hw miti', '\\t LL'))).firstWords).toEqual([
      'mti',
      'miti',
    ]);
  });
  test('asks about records that have their text under another marker', async () => {
    const { answers } = await read(lines('\\ref 1', '\\tx mti', '\\ref 2', '\\t miti'));
    expect(answers).toEqual([{ marker: 't' }]);
  });
  test.each([
    ['bytes', ['\\tx ööxa   bo', '\\mb o o xa   bo'], ['o o xa', 'bo/stem']],
    [
      'hyphens inside',
      ['\\t watoto, pia', '\\m wa-toto pia', '\\g PL-child too'],
      ['wa:PL toto:child', 'pia/stem:too'],
    ],
    [
      'glosses with spaces',
      ['\\tx toka   sasa', '\\mb toka   sasa', '\\ge go out now'],
      ['toka/stem:go out', 'sasa/stem:now'],
    ],
    [
      'a hyphen of the word',
      ['\\tx anak-anak', '\\mb anak-anak', '\\ge children'],
      ['anak-anak/stem:children'],
    ],
    ['a failed parse', ['\\tx miti pia', '\\mb *miti pia', '\\ge *** too'], ['miti/stem?', 'pia/stem:too']],
    [
      'guesses',
      ['\\tx miti pia', '\\mb mi- ti pia', '\\status guess given'],
      ['mi/prefix ti/stem?', 'pia/stem'],
    ],
  ])('aligns %s', async (_, text, expected) =>
    expect(analysesOf((await read(lines(...text))).corpus)).toEqual(expected),
  );
  test("keeps the speakers and times of ELAN's export", async () => {
    const text = lines(
      '\\ref 1',
      '\\ELANBegin 00:00:01.500',
      '\\ELANEnd 2.25',
      '\\ELANParticipant A',
      '\\tx mti',
    );
    expect(annotationsOf((await read(text)).corpus)).toEqual([
      { reference: '1', speaker: 'A', time: [1500, 2250] },
    ]);
  });
  test('keeps words whole where the header says that they are split', async () => {
    expect((await read(lines('\\_sh v3.0', '\\_words whole', "\\tx ja' , e.g. ."))).firstWords).toEqual([
      "ja'",
      'e.g.',
    ]);
  });
});

describe('FLEx', () => {
  const item = (type, text) => `<item type="${type}" lang="x">${text}</item>`;
  const phrase = (words, attributes = '') =>
    `<document><interlinear-text><phrases><phrase ${attributes}>${item('segnum', '7')}<words>${words.map((word) => `<word>${word}</word>`).join('')}</words></phrase></phrases></interlinear-text></document>`;

  test('gives analysed and unanalysed text once, in one writing system', async () => {
    const { counts, corpus, notes } = await read(FLEXTEXT);
    expect(counts).toEqual({ watoto: 1, wapo: 2, "ng'ombe": 1 });
    expect(documentsOf(corpus)).toEqual([
      ['Analysed', 'Watoto wapo.'],
      ['Unanalysed', "Ng'ombe wapo"],
    ]);
    expect(cutsOf(corpus)).toEqual(['wa-toto']);
    expect(corpus.documents[0].source).toEqual({ language: 'sw', glossLanguage: 'en' });
    expect(annotationsOf(corpus)[0].words[0].morphs[0]).toEqual({
      form: 'wa',
      role: 'prefix',
      underlying: 'citation',
      gloss: 'gloss',
    });
    expect(annotationsOf(corpus)[1].translations).toEqual([{ text: 'A translation', language: 'en' }]);
    expect(notes).toMatch(/not read: sw-fonipa/);
    expect((await read(FLEXTEXT, { writingSystem: 'sw-fonipa' })).counts).toEqual({ watɔtɔ: 1 });
  });
  test.each(['guess', 'guessByStatisticalAnalysis', 'guessByHumanApproved'])(
    'keeps a %s out of the key',
    async (status) => {
      const word = (stem, status) =>
        `${item('txt', `${stem}s`)}<morphemes analysisStatus="${status}"><morph type="stem">${item('txt', stem)}</morph><morph type="enclitic">${item('txt', '=s')}</morph></morphemes>`;
      const { corpus } = await read(phrase([word('cat', 'humanApproved'), word('bu', status)]));
      expect(cutsOf(corpus)).toEqual(['cat-s']);
      expect(analysesOf(corpus)).toEqual(['cat/stem s/suffix', 'bu/stem s/suffix?']);
    },
  );
  test('keeps its words whole, in the counts and in the line', async () => {
    const words = [item('txt', "Ja'"), item('punct', ','), item('txt', 'ó:nen')];
    const { corpus, firstWords } = await read(
      phrase(words, 'speaker="A" begin-time-offset="5" end-time-offset="90"'),
    );
    const [{ lines, annotations }] = corpus.documents;
    expect(firstWords).toEqual(["ja'", 'ó:nen']);
    expect(lineWordFinder(corpus.orthography)(lines[0], annotations[0]).map(({ word }) => word)).toEqual(
      firstWords,
    );
    expect(annotations[0]).toMatchObject({ reference: '7', speaker: 'A', time: [5, 90] });
  });
});

describe('ELAN', () => {
  const [A, B, ENGLISH] = [
    ['mtoto anasoma', 'watoto wanasoma'],
    ['mti unaanguka', 'miti inaanguka'],
    ['the child reads', 'they read'],
  ];

  test("reads every speaker's transcription, and keeps the morphemes", async () => {
    const { counts, choices, corpus, notes } = await read(EAF);
    expect(counts).toEqual({ watoto: 1, wapo: 1, vitabu: 1 });
    expect(choices[0].chosen).toEqual(['tx@A', 'tx@B']);
    expect(analysesOf(corpus)).toEqual(['wa/prefix toto/stem', 'vi/prefix tabu/stem']);
    expect(annotationsOf(corpus)[0]).toMatchObject({
      reference: 'story.001',
      speaker: 'A',
      translations: [{ text: 'the children are here' }],
    });
    expect(notes).toMatch(/: ref@A, ft@A, word@A, mb@A, ref@B, word@B, mb@B\./);
  });
  test('puts the speakers in the order of time', async () => {
    const { corpus } = await read(
      eaf([{ id: 'one', who: 'A' }, ...A], [{ id: 'two', who: 'B', from: 2 }, ...B]),
    );
    expect(corpus.documents[0].lines).toEqual([A[0], B[0], A[1], B[1]]);
    expect(annotationsOf(corpus)[1]).toEqual({ speaker: 'B', time: [2000, 3000] });
  });
  test('keeps glosses, and marks guesses', async () => {
    const { corpus } = await read(
      eaf(
        [{ id: 'tx' }, 'Miti, pia.'],
        [{ id: 'wd', parent: 'tx' }, ['miti', 'pia']],
        [{ id: 'mb', parent: 'wd' }, ['mi-', 'ti'], 'pia'],
        [{ id: 'ge', parent: 'mb' }, 'PL-', 'tree', 'too'],
        [{ id: 'status', parent: 'wd' }, '', 'guess'],
      ),
    );
    expect(analysesOf(corpus)).toEqual(['mi/prefix:PL ti/stem:tree', 'pia/stem:too?']);
    expect(cutsOf(corpus)).toEqual(['mi-ti']);
  });
  test.each([
    [
      'initials with no participant',
      ['NT', 'GE'],
      [
        [{ id: 'NT' }, ...A],
        [{ id: 'GE' }, ...B],
      ],
    ],
    [
      'one speaker with a named tier',
      ['Transcription', 'B'],
      [
        [{ id: 'Transcription', who: 'A' }, ...A],
        [{ id: 'B', who: 'B' }, ...B],
      ],
    ],
    [
      'an independent translation',
      ['A'],
      [
        [{ id: 'A English', who: 'A' }, ...ENGLISH],
        [{ id: 'A', who: 'A' }, ...A],
      ],
    ],
    [
      'a translation with no telling name',
      ['x'],
      [
        [{ id: 'x', type: 'text' }, ...A],
        [{ id: 'y', type: 'text', parent: 'x' }, ...ENGLISH],
      ],
    ],
    [
      'spelling beside phonetics',
      ['orth@A'],
      [
        [{ id: 'ipa@A' }, ...B],
        [{ id: 'orth@A' }, ...A],
      ],
    ],
    [
      'only notes from a second person',
      ['tx@A'],
      [
        [{ id: 'tx@A' }, ...A],
        [{ id: 'notes@B' }, ...ENGLISH],
      ],
    ],
    [
      'empty references',
      ['tx'],
      [
        [{ id: 'ref' }, '', ''],
        [{ id: 'tx', parent: 'ref' }, ...A],
      ],
    ],
    [
      'speakers under one reference',
      ['tx@A', 'tx@B'],
      [
        [{ id: 'ref' }, 'a.1', 'a.2'],
        [{ id: 'tx@A', parent: 'ref' }, A[0]],
        [{ id: 'tx@B', parent: 'ref' }, '', B[0]],
      ],
    ],
    [
      'the one that is divided into words',
      ['q'],
      [
        [{ id: 'r' }, 's 1', 's 2'],
        [{ id: 'p', parent: 'r' }, ...ENGLISH],
        [{ id: 'q', parent: 'r' }, ...A],
        [{ id: 's', parent: 'q' }, ...A.map((text) => text.split(' '))],
      ],
    ],
    [
      'speakers of a large language',
      ['Spanish@A', 'Spanish@B'],
      [
        [{ id: 'Spanish@A' }, ...A],
        [{ id: 'Spanish@B' }, ...B],
      ],
    ],
  ])('chooses tiers: %s', async (_, chosen, tiers) =>
    expect((await read(eaf(...tiers))).choices[0].chosen).toEqual(chosen),
  );
  test('asks about an independent tier that may be speech', async () => {
    const { answers } = await read(eaf([{ id: 'Transcription' }, ...A], [{ id: 'Guest' }, ...B]));
    expect(answers[0]).toEqual({ tiers: ['Transcription', 'Guest'] });
  });
  test('sets codes aside', async () => {
    const { firstWords, setAside } = await read(
      eaf([{ id: 'tx' }, 'mti [laughs] xxx', '&lt;p:&gt;', 'miti']),
    );
    expect([firstWords, setAside.length]).toEqual([['mti', 'miti'], 3]);
  });
  test('reads other tiers on request', async () => {
    expect((await read(EAF, { tiers: ['word@B'] })).counts).toEqual({ vitabu: 1 });
    await expect(read(EAF, { tiers: ['x'] })).rejects.toThrow(/tiers are: ref@A/);
  });
  test('refuses a file that was cut short', () =>
    expect(read(EAF.slice(0, -30))).rejects.toThrow(/cut short at line 11/));
  test('leaves the translations of a tab-delimited export out', async () => {
    const row = (tier, at, text) =>
      `${tier}\tA\t00:00:0${at}.000\t${at}.0\t00:00:0${at}.900\t${at}.9\t${text}`;
    const { counts, corpus } = await read(
      lines(...A.map((text, at) => row('tx', at, text)), ...ENGLISH.map((text, at) => row('ft', at, text))),
    );
    expect(Object.keys(counts).sort()).toEqual(A.join(' ').split(' ').sort());
    expect(annotationsOf(corpus)[1]).toEqual({ speaker: 'A', time: [1000, 1900] });
  });
});
