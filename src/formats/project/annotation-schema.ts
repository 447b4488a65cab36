import * as v from 'valibot';
import type { DocumentSource, LineAnnotation } from '../../corpus/annotation.ts';
import { index, texts } from './view-schema.ts';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());

const morph = v.looseObject({
  form: v.string(),
  role: v.optional(v.picklist(['prefix', 'stem', 'suffix'])),
  ...{ type: text, underlying: text, gloss: text, category: text },
});

const word = v.looseObject({
  ...{ start: index, end: index },
  morphs: v.optional(v.array(morph)),
  ...{ gloss: text, category: text, guessed: flag },
});

export const annotationSchema: v.GenericSchema<LineAnnotation> = v.looseObject({
  reference: text,
  speaker: text,
  time: v.optional(v.tuple([v.number(), v.number()])),
  translations: v.optional(v.array(v.looseObject({ text: v.string(), language: text, literal: flag }))),
  notes: v.optional(texts),
  words: v.optional(v.array(word)),
  tokenised: flag,
});

export const sourceSchema: v.GenericSchema<DocumentSource> = v.looseObject({
  language: text,
  glossLanguage: text,
  media: v.optional(v.array(v.looseObject({ url: v.string(), type: text }))),
});
