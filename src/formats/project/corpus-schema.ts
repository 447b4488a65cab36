import * as v from 'valibot';
import { annotationSchema, sourceSchema } from './annotation-schema.ts';
import { texts } from './view-schema.ts';

/** For lists of millions, which `v.array` would copy item by item. */
const listOf = <Item>(isItem: (item: unknown) => boolean, message: string) =>
  v.custom<Item[]>((list) => Array.isArray(list) && list.every(isItem), message);

const counts = listOf<number>(
  (count) => Number.isFinite(count) && Number(count) >= 0,
  'must be a list of counts',
);
const analysed = v.array(v.tuple([v.string(), v.array(texts)]));
const name = v.string();

export const keySchema = v.variant('kind', [
  v.object({
    kind: v.literal('segmentations'),
    name,
    words: analysed,
    labels: v.optional(analysed),
    roles: v.optional(analysed),
  }),
  v.object({ kind: v.literal('labels'), name, words: analysed, misspelt: v.optional(v.string()) }),
  v.object({ kind: v.literal('clusters'), name, clusters: v.array(texts) }),
  v.object({ kind: v.literal('classes'), name, classes: v.array(v.object({ name, affixes: texts })) }),
]);

function isLocale(tag: string): boolean {
  try {
    return tag === '' || Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

const documentSchema = v.pipe(
  v.object({
    name,
    words: listOf<number>((id) => Number.isInteger(id) && Number(id) >= 0, 'must be a list of word numbers'),
    counts,
    lines: listOf<string>((line) => typeof line === 'string', 'must be a list of lines'),
    annotations: v.optional(v.array(v.nullable(annotationSchema))),
    source: v.optional(sourceSchema),
  }),
  v.check(({ words, counts }) => words.length === counts.length, 'must have one count for each word'),
  v.check(
    ({ lines, annotations = [] }) =>
      annotations.length <= lines.length &&
      annotations.every((line, at) => line?.words?.every(({ end }) => end <= lines[at].length) ?? true),
    'has an annotation that is outside its lines',
  ),
);

export const corpusSchema = v.pipe(
  v.object({
    name,
    words: listOf<string>((word) => typeof word === 'string' && word !== '', 'must be a list of words'),
    counts,
    counted: v.boolean(),
    documents: v.array(documentSchema),
    linesCapped: v.boolean(),
    orthography: v.object({
      wordChars: v.string(),
      splitChars: v.string(),
      keepCase: v.boolean(),
      locale: v.pipe(v.string(), v.check(isLocale, 'must be a language tag')),
      letters: v.array(v.pipe(v.string(), v.nonEmpty('must not be empty'))),
      rules: v.optional(v.literal(2)),
    }),
    keys: v.array(keySchema),
  }),
  v.check(({ words }) => words.length > 0, 'must have words'),
  v.check(({ words, counts }) => words.length === counts.length, 'must have one count for each word'),
  v.check(({ words }) => new Set(words).size === words.length, 'must list each word once'),
  v.check(
    ({ words, documents }) => documents.every((document) => document.words.every((id) => id < words.length)),
    'has a document with a word that it does not list',
  ),
);
