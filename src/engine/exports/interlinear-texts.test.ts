import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { lineWordFinder } from '../../corpus/line-words.ts';
import { readCorpus } from '../../formats/read-corpus.ts';
import { uninterrupted } from '../../support/task.ts';
import { Workspace } from '../run/workspace.ts';
import { interlinearLines } from './interlinear-texts.ts';

const NAMES = { flextext: 'out.flextext', toolbox: 'out.txt', eaf: 'out.eaf' };

const read = async (name, text, options = {}) =>
  (await readCorpus([{ name, content: new Blob([text]) }], options)).corpus;

/** Cuts each word after three letters, so that the expected guesses need no method to work out. */
async function written(corpus, format, choice = {}) {
  const workspace = new Workspace(corpus);
  const run = await workspace.run({ method: 'truncate', settings: { 'stem-length': 3 } });
  const { lines, notices } = await interlinearLines({ workspace, run, task: uninterrupted }, format, choice);
  return { text: [...lines].join('\n'), notices };
}

const readBack = async (corpus, format) => read(NAMES[format], (await written(corpus, format)).text);

function linesOf({ documents, orthography }) {
  const wordsIn = lineWordFinder(orthography);
  return documents.flatMap(({ lines, annotations }) =>
    lines.map((line, at) => ({ ...annotations?.[at], words: wordsIn(line, annotations?.[at]) })),
  );
}

const plainMorph = ({ form, role, type, underlying = form, gloss, category }) => ({
  ...{ form: form.replaceAll('\u2010', '-'), underlying: underlying.replaceAll('\u2010', '-') },
  ...{ role, type, gloss, category },
});

const analysisOf = ({ word, source: { morphs, gloss, category, guessed } }) => ({
  ...{ word, gloss, category, guessed },
  morphs: morphs.map(plainMorph),
});

const truncated = (word) => {
  const [stem, suffix] = [[...word].slice(0, 3).join(''), [...word].slice(3).join('')];
  return [{ form: stem, role: 'stem' }, ...(suffix ? [{ form: suffix, role: 'suffix' }] : [])];
};

const from = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const form = from('abkñžöлʔ𐐨', 3);
const label = fc.constantFrom('PL', '3SG.A', 'go-out', 'a&b', '<x>', '"it"', 'niño', '1>2');
const prose = fc.constantFrom('It is <so> & "so".', 'a \\b c', 'Él — sí', "l'eau ]]> --");
const morph = (kinds) =>
  fc
    .tuple(fc.record({ form, underlying: maybe(form), gloss: maybe(label), category: maybe(label) }), kinds)
    .map(([own, kind]) => ({ ...own, ...kind }));
const ofRole = (role, type) => morph(fc.constantFrom({ role }, { role }, { role, type }));
const morphs = fc.oneof(
  fc
    .tuple(
      fc.array(ofRole('prefix', 'proclitic'), { maxLength: 2 }),
      fc.array(ofRole('stem', 'bound root'), { minLength: 1, maxLength: 2 }),
      fc.array(ofRole('suffix', 'enclitic'), { maxLength: 2 }),
    )
    .map((parts) => parts.flat()),
  fc.array(morph(fc.constant({})), { minLength: 2, maxLength: 3 }),
);
const token = fc.record({
  text: fc.tuple(form, fc.constantFrom('', '', '-', "'"), form).map((parts) => parts.join('')),
  source: maybe(
    fc.record({ morphs, gloss: maybe(label), category: maybe(label), guessed: maybe(fc.constant(true)) }),
  ),
  after: fc.constantFrom(' ', ' ', ', ', ' 12 ', '/', ' <&> ', '??? ', ' - ', ' \\ ', ' (3b) ', '\u0001 '),
});
const line = fc.record({
  tokens: fc.array(token, { minLength: 1, maxLength: 12 }),
  reference: maybe(fc.constantFrom('t.001', 'GEN 1:1', '7')),
  speaker: maybe(fc.constantFrom('A', 'ge', 'Ana & "B"')),
  length: fc.integer({ min: 1, max: 4_000_000 }),
  translation: maybe(prose),
  notes: maybe(fc.array(prose, { minLength: 1, maxLength: 2 })),
});

/** Lines overlap by half their length, as speakers do. */
function corpusWith(specified) {
  let clock = 0;
  const annotated = specified.map(({ tokens, length, translation, ...about }) => {
    let text = '';
    const words = tokens.flatMap(({ text: own, source, after }) => {
      const start = text.length;
      text += own + after;
      return source ? { start, end: start + own.length, ...source } : [];
    });
    const time = [clock, clock + length];
    clock += Math.ceil(length / 2);
    const translations = translation && [{ text: translation, language: 'es' }];
    return { text, annotation: { ...about, time, words, translations } };
  });
  const document = {
    ...{ name: 'A <story>', words: [], counts: [] },
    lines: annotated.map(({ text }) => text),
    annotations: annotated.map(({ annotation }) => annotation),
  };
  return {
    ...corpusOf(specified.flatMap(({ tokens }) => tokens.map(({ text }) => text))),
    documents: [document],
  };
}

describe.each(Object.keys(NAMES))('%s', (format) => {
  test('reads back with the same words, analyses, references, speakers, times and translations', () =>
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), async (specified) => {
        const corpus = corpusWith(specified);
        const back = await readBack(corpus, format);
        expect([back.words, back.counts]).toEqual([corpus.words, corpus.counts]);
        const lines = linesOf(back);
        expect(lines).toHaveLength(specified.length);
        for (const [at, { tokens, reference, speaker, translation, notes }] of specified.entries()) {
          const own = lines[at];
          const { time } = corpus.documents[0].annotations[at];
          expect([own.speaker, own.time, own.notes]).toEqual([speaker, time, notes]);
          expect(own.translations?.map(({ text }) => text)).toEqual(translation && [translation]);
          if (reference) expect(own.reference).toBe(reference);
          for (const [place, { text, source }] of tokens.entries()) {
            const found = analysisOf(own.words[place]);
            const expected = analysisOf({
              word: text,
              source: source ?? { morphs: truncated(text), guessed: true },
            });
            // Where the file has no gloss, one may be lent by the same form elsewhere.
            if (expected.guessed)
              for (const [n, each] of expected.morphs.entries()) each.gloss ??= found.morphs[n]?.gloss;
            expect(found).toEqual(expected);
          }
        }
      }),
      { numRuns: 30 },
    ));

  test('keeps words whole that only the chosen orthography joins, and a line of any length', async () => {
    const corpus = await read('a.txt', `${"ta:ka 'ala, ".repeat(1500)}\n`, { wordChars: ":'" });
    const back = await readBack(corpus, format);
    expect([back.words, back.counts]).toEqual([
      ["'ala", 'ta:ka'],
      [1500, 1500],
    ]);
    expect(back.keys).toEqual([]);
  });
});

const TWO_TEXTS = String.raw`\id One
\ELANMediaURL file:///one%.wav
\ref 1
\ELANBegin 1.5
\ELANEnd 2
\tx cats    1990
\mb cat -s  1990
\ge cat -PL year
\fe Cats
\fn Gatos

\id Two
\ref 2
\ELANBegin 1
\ELANEnd 3
\tx dogs
`;

describe('two texts with times', async () => {
  const corpus = await read('texts.txt', TWO_TEXTS);

  test('a flextext has what FLEx needs to import times, references, glosses and both translations', async () => {
    const { text } = await written(corpus, 'flextext', { language: 'abc' });
    const [, guid] = /<media guid="([\da-f-]{36})" location="file:\/\/\/one%25.wav"/.exec(text);
    expect(text).toContain(`<phrase media-file="${guid}" begin-time-offset="1500" end-time-offset="2000">`);
    expect(text).toContain('<item type="reference-label" lang="en">1</item>');
    expect(text).toContain('<item type="cf" lang="abc">-s</item><item type="gls" lang="en">PL</item>');
    expect(text).toMatch(/"gls" lang="en">Cats<.*\n.*"gls" lang="qaa-x-tr2">Gatos</);
    expect(text).toMatch(/>dogs<\/item><morphemes analysisStatus="guess">/);
    expect(text).toContain('>year<');
  });

  test('Toolbox lines are in columns, under the markers that they had', async () => {
    expect((await written(corpus, 'toolbox')).text).toContain(
      [
        '\\tx cats    1990',
        '\\mb cat -s  1990',
        '\\ge cat -PL year',
        '\\status given   given',
        '',
        '\\fe Cats',
        '\\fn Gatos',
      ].join('\n'),
    );
  });

  test('ELAN tiers never overlap, and the user is told of the shared timeline', async () => {
    const { text, notices } = await written(corpus, 'eaf');
    expect(text.match(/TIER_ID="ref[^"]*"/g)).toEqual(['TIER_ID="ref"', 'TIER_ID="ref 2"']);
    expect(notices).toEqual([expect.stringContaining('one timeline')]);
    const one = await written(corpus, 'eaf', { text: 'Two' });
    expect([one.notices, one.text.includes('cats')]).toEqual([[], false]);
  });

  test('a wrong name, tag or format is refused, as is a word list', async () => {
    await expect(written(corpus, 'eaf', { text: 'Three' })).rejects.toThrow('The texts are "One", "Two".');
    await expect(written(corpus, 'eaf', { language: 'my language' })).rejects.toThrow('not a language tag');
    await expect(written(corpus, 'docx')).rejects.toThrow('Choose flextext, toolbox, eaf');
    await expect(written(corpusOf(['a']), 'eaf')).rejects.toThrow('word list');
  });
});

test('times that ELAN cannot hold are replaced, with a notice', async () => {
  const times = [
    [-500, 900],
    [2000, 3000],
    [5000, 4000],
    [5e9, 6e9],
  ];
  const corpus = await read('a.txt', 'One cat.\nTwo cats.\nOne dog.\nTwo dogs.');
  corpus.documents[0].annotations = times.map((time) => ({ time }));
  const { text, notices } = await written(corpus, 'eaf');
  expect(linesOf(await read('out.eaf', text)).map(({ time }) => time)).toEqual([
    [0, 1000],
    [2000, 3000],
    [3000, 4000],
    [4000, 5000],
  ]);
  expect(notices).toEqual([expect.stringContaining('times of 3 lines')]);
});
