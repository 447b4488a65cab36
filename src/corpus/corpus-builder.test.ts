import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { uninterrupted } from '../support/task.ts';
import { CorpusBuilder } from './corpus-builder.ts';
import { corpusOf } from './corpus.ts';
import { StringIds } from './string-ids.ts';

const countsOf = ({ words, counts }, spell = (word) => word) =>
  new Map(words.map((word, at) => [spell(word), counts[at]]));

test('counts the corpus and each document as a plain tally does', () =>
  fc.assert(
    fc.property(fc.array(fc.array(fc.stringMatching(/^[abc]{1,2}$/))), async (texts) => {
      const builder = new CorpusBuilder(0);
      for (const tokens of texts) {
        builder.startDocument('');
        for (const token of tokens) builder.add(builder.idOf(token), 1);
      }
      const built = await builder.build(true, uninterrupted);
      const { words, counts } = corpusOf(texts.flat());
      expect(built).toMatchObject({ words, counts });
      expect(built.documents.map((document) => countsOf(document, (id) => words[id]))).toEqual(
        texts.filter((tokens) => tokens.length > 0).map((tokens) => countsOf(corpusOf(tokens))),
      );
    }),
  ));

test('keeps lines up to the cap, and says that it stopped', async () => {
  const builder = new CorpusBuilder(8);
  builder.add(builder.idOf('a'), 1);
  for (const line of ['first', 'second', 'c']) builder.keepLine(line);
  expect(await builder.build(true, uninterrupted)).toMatchObject({
    linesCapped: true,
    documents: [{ lines: ['first'] }],
  });
});

test('ids survive the table growing', () => {
  const ids = new StringIds();
  const numbers = Array.from({ length: 20_000 }, (_, number) => number);
  expect(numbers.map((number) => ids.add(`w${number}`))).toEqual(numbers);
  expect(numbers.map((number) => ids.find(`w${number}`))).toEqual(numbers);
  expect(ids.find('w')).toBe(-1);
});
