import * as v from 'valibot';
import { keySchema } from './corpus-schema.ts';
import { affixSet, direction, index, settings, texts } from './view-schema.ts';

const optionalText = v.optional(v.string());
const morphs = v.pipe(
  v.array(v.pipe(v.string(), v.nonEmpty('must not be empty'))),
  v.nonEmpty('must not be empty'),
);

const paradigm = v.pipe(
  v.object({
    ...affixSet,
    verdict: v.optional(v.picklist(['accepted', 'rejected', 'replaced'])),
    stems: v.optional(texts),
    withdrawn: v.optional(v.array(v.object({ affix: v.string(), stems: texts }))),
    name: optionalText,
    note: optionalText,
  }),
  v.check(
    ({ verdict, stems }) => verdict !== 'accepted' || stems !== undefined,
    'is accepted but has no stems',
  ),
);

const runChoice = v.object({ method: v.string(), settings });

const work = v.object({
  decisions: v.optional(
    v.object({
      paradigms: v.array(paradigm),
      glosses: v.array(v.object({ affix: v.string(), direction, gloss: v.string() })),
      words: v.array(morphs),
    }),
  ),
  /** Run B, against which the current run is set. */
  comparison: v.optional(runChoice),
  /** Newest first. */
  history: v.optional(v.array(v.object({ id: index, ...runChoice.entries, name: optionalText }))),
  /** Answer keys from files. Those that came with the corpus are in the corpus. */
  keys: v.optional(v.array(keySchema)),
  /** Other programs' output. */
  outputs: v.optional(v.array(keySchema)),
  /** Whatever is left out, or no longer fits, takes its default. */
  scoring: v.optional(
    v.looseObject({
      /** The key's name; empty for none. */
      key: optionalText,
      metric: optionalText,
      coveredOnly: v.optional(v.boolean()),
      schemes: v.optional(v.boolean()),
    }),
  ),
});

/** Loose, so that work added by a later release passes through this one unharmed. */
export const workSchema = v.looseObject(work.entries);

/** The user's work on a corpus, as plain JSON. It is derived from the schema, so no field can be saved but not read. */
export type Work = v.InferOutput<typeof work>;
export type RunChoice = v.InferOutput<typeof runChoice>;
export type PastRun = NonNullable<Work['history']>[number];
