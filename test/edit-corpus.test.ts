// The oracle is the reader: an edited corpus must be the one that reading the same files afresh gives.
import { expect, test } from 'vitest';
import { addTexts, changeOrthography, removeText, renameText } from '../src/corpus/edit-corpus.ts';
import { readCorpus } from '../src/index.ts';
import { uninterrupted } from '../src/support/task.ts';

const FILES = {
  'one.txt': '\\id One\n\\ref 1\n\\tx Dogs walked\n\\mb dog -s walk -ed\n\\ft They went.\n',
  'two.txt': '\\id Two\n\\ref 1\n\\tx cats walked home\n\\mb cat -s walked home\n',
  'story.txt': 'The dogs’ ta:la sang.\nIşık saw ta:la, and well-fed Dogs.\n',
  'list.txt': '3 dogs\n2 zebras\n',
};

const read = async (names, options = {}) =>
  (
    await readCorpus(
      names.map((name) => ({ name, content: new Blob([FILES[name]]) })),
      options,
    )
  ).corpus;

/** Apart from its name, and the order in which each document lists its words. */
const contents = (corpus) => ({
  ...corpus,
  name: undefined,
  documents: corpus.documents.map(({ words, counts, ...rest }) => ({
    ...rest,
    counts: new Map(words.map((id, at) => [corpus.words[id], counts[at]])),
  })),
});

test.each([
  ['one.txt', 'two.txt'],
  ['story.txt', 'list.txt'],
  ['list.txt', 'one.txt'],
])('adding to %s the text %s is reading both', async (first, second) => {
  const options = { wordChars: ':' };
  const joined = await addTexts(await read([first], options), await read([second]), uninterrupted);
  expect(contents(joined)).toEqual(contents(await read([first, second], options)));
});

test.each([
  ['one.txt', 'story.txt'],
  ['story.txt', 'one.txt'],
  ['list.txt', 'story.txt'],
])('keeping %s and removing %s is reading the first alone', async (kept, removed) => {
  expect(contents(removeText(await read([removed, kept]), 0))).toEqual(contents(await read([kept])));
});

test.each([
  { wordChars: ':' },
  { splitChars: '-' },
  { keepCase: true },
  { locale: 'tr' },
  { letters: ['a:', 'ng'] },
])('a change of orthography to %j and back is reading afresh', async (options) => {
  const names = ['story.txt', 'two.txt', 'list.txt'];
  const [plain, other] = [await read(names), await read(names, options)];
  expect(contents(other)).not.toEqual(contents(plain));
  expect(contents(await changeOrthography(plain, other.orthography, uninterrupted))).toEqual(contents(other));
  expect(contents(await changeOrthography(other, plain.orthography, uninterrupted))).toEqual(contents(plain));
});

test('words past the cap on kept text keep their counts', async () => {
  const corpus = await read(['story.txt'], { keepCase: true });
  corpus.documents[0].lines.pop();
  const plain = await read(['story.txt']);
  expect(await changeOrthography(corpus, plain.orthography, uninterrupted)).toMatchObject({
    words: plain.words,
    counts: plain.counts,
  });
});

test('a text is renamed, and the last one cannot be removed', async () => {
  const corpus = await read(['one.txt', 'two.txt']);
  expect(renameText(corpus, 1, 'Cats').documents.map(({ name }) => name)).toEqual(['One', 'Cats']);
  expect(() => removeText(removeText(corpus, 0), 0)).toThrow('no words');
});
