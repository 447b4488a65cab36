import * as fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { corpusOf } from '../src/corpus/corpus.ts';
import { lexiconOf } from '../src/engine/exports/lexicon.ts';
import { paradigmTables } from '../src/engine/exports/paradigm-tables.ts';
import * as exported from '../src/engine/queries/exports.ts';
import { Workspace } from '../src/engine/run/workspace.ts';
import { signedForm } from '../src/formats/exports/morph-signs.ts';
import { readKey } from '../src/formats/keys/read-key.ts';
import { uninterrupted } from '../src/support/task.ts';
import { read } from './sample-files.ts';

const letter = fc.constantFrom(...'abknŋéж');
const piece = (most) =>
  fc.string({
    unit: fc.oneof({ arbitrary: letter, weight: 12 }, fc.constantFrom(..."'-=.")),
    maxLength: most,
  });
/** Long enough to be cut, short enough not to be, or easily taken for a heading. */
const word = fc.oneof(
  fc.tuple(piece(1), letter, piece(4)).map((parts) => parts.join('')),
  fc.constantFrom('word', 'words', 'count', 'total', 'true', 'n', 'form'),
);
const counts = fc.uniqueArray(fc.tuple(word, fc.integer({ min: 1, max: 3000 })), {
  selector: ([word]) => word,
  minLength: 1,
  maxLength: 25,
});
const PARADIGM = [
  ['walk', 4],
  ['wale', 3],
  ['talk', 2],
  ['tale', 1],
];

/** The method cuts after three letters, so the expected morphs need no method to work out. */
const morphsOf = (word) => [word.slice(0, 3), word.slice(3)].filter(Boolean);
const byWord = (entries) => entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
const keyOf = (entries) => byWord(entries.map(([word]) => [word, [morphsOf(word)]]));

function forEveryCorpus(format, check, { separator = ',', always = [] } = {}) {
  return fc.assert(
    fc.property(counts, async (drawn) => {
      const entries = [...drawn, ...always];
      const workspace = new Workspace(corpusOf(new Map(entries)));
      const run = await workspace.run({ method: 'truncate', settings: { 'stem-length': 3 } });
      const session = { workspace, run, task: uninterrupted };
      const { name, content } = await exported[format](session, {
        side: 'suffix',
        separator,
        withGuesses: true,
      });
      const bytes = new Uint8Array(await content.arrayBuffer());
      const text = strFromU8(name.endsWith('.zip') ? Object.values(unzipSync(bytes))[0] : bytes);
      await check({ entries, session, text, result: await read(text, {}, name.replace(/\.zip$/, '.txt')) });
    }),
    { numRuns: 40 },
  );
}

describe('an export reads back whole', () => {
  test('Morfessor, as a corpus and as a key', () =>
    forEveryCorpus('morfessor', ({ entries, text, result }) => {
      expect(result.counts).toEqual(Object.fromEntries(entries));
      if (text.includes(' + ')) expect(byWord(readKey('key', text).words)).toEqual(keyOf(entries));
    }));

  test('Morpho Challenge, as a corpus and as a key', () =>
    forEveryCorpus('morphoChallenge', ({ entries, text, result }) => {
      expect(result.corpus.words.toSorted()).toEqual(entries.map(([word]) => word).sort());
      expect(byWord(readKey('key', text).words)).toEqual(keyOf(entries));
    }));

  test.each([',', ';'])('the forms, separated by %s', (separator) =>
    forEveryCorpus(
      'forms',
      async ({ entries, session, result }) => {
        const tables = await paradigmTables(session);
        const listed = new Set(
          tables.flatMap(({ stems, formsOf }) => stems.flatMap(formsOf).map((form) => form?.word)),
        );
        expect(result.counts).toEqual(Object.fromEntries(entries.filter(([word]) => listed.has(word))));
      },
      { separator, always: PARADIGM },
    ),
  );

  test('the lexicon', () =>
    forEveryCorpus(
      'toolbox',
      async ({ session, result }) => {
        const forms = Array.from(await lexiconOf(session, true), (entry) =>
          signedForm(entry.form.toLowerCase(), entry).replaceAll('\u2010', '-'),
        );
        expect(result.corpus.words.toSorted()).toEqual(
          [...new Set(forms.filter((form) => /\p{L}/u.test(form)))].sort(),
        );
      },
      { always: PARADIGM },
    ));

  test('the list that `words` prints', () =>
    fc.assert(
      fc.property(counts, async (entries) => {
        const { words, counts } = corpusOf(new Map(entries));
        const result = await read(words.map((word, id) => `${counts[id]} ${word}\n`).join(''));
        expect(result.counts).toEqual(Object.fromEntries(entries));
      }),
    ));
});
