import * as v from 'valibot';
import type {
  Decisions,
  Gloss,
  Homonym,
  Move,
  ParadigmDecision,
  Rule,
  SlotName,
  WordDetail,
} from '../../corpus/decisions.ts';
import { keySchema } from './corpus-schema.ts';
import { affixSet, direction, index, runChoice, settings, texts } from './view-schema.ts';

/** Reading drops what a schema lacks, so a new field of a decision does not compile until it is listed here. */
type EveryFieldOf<Type> = Record<keyof Type, v.GenericSchema>;

const optionalText = v.optional(v.string());
const morphs = v.pipe(
  v.array(v.pipe(v.string(), v.nonEmpty('must not be empty'))),
  v.nonEmpty('must not be empty'),
);

const listOf = <Entries extends v.ObjectEntries>(entries: Entries) => v.optional(v.array(v.object(entries)));
const role = v.picklist(['prefix', 'stem', 'suffix']);
const variants = { role, forms: morphs };
const anchor = { stems: texts, affixes: v.optional(texts) };

const paradigm = v.pipe(
  v.object({
    ...affixSet,
    verdict: v.optional(v.picklist(['accepted', 'rejected', 'replaced'])),
    stems: v.optional(texts),
    variants: v.optional(v.array(texts)),
    alternations: listOf({ endings: texts, examples: v.array(texts) }),
    cells: listOf({ affix: v.string(), stems: texts, change: v.optional(v.tuple([v.string(), v.string()])) }),
    takenOut: v.optional(v.object({ affixes: texts, stems: texts })),
    withdrawn: listOf({ affix: v.string(), stems: texts }),
    name: optionalText,
    note: optionalText,
  } satisfies EveryFieldOf<ParadigmDecision>),
  v.check(
    ({ verdict, stems }) => verdict !== 'accepted' || stems !== undefined,
    'is accepted but has no stems',
  ),
);

const figures = v.record(v.string(), v.number());
const scores = { precision: v.number(), recall: v.number(), f1: v.number() };
const measures = v.object({
  paradigms: index,
  coverage: v.number(),
  cutsPerWord: v.number(),
  scores: v.optional(v.object({ ...scores, figures, baseline: v.object(scores) })),
  notices: texts,
});

const sweep = v.object({
  ...runChoice.entries,
  axes: v.array(v.object({ name: v.string(), values: v.array(settings.value) })),
  /** The metric and the key, in words. */
  against: optionalText,
  /** Differs once the corpus or the scoring does. */
  conditions: v.string(),
  /** Of the settings from which the sweep started. */
  start: v.optional(measures),
  /** The last axis varies fastest. Null for a run that was not made. */
  cells: v.array(v.nullable(measures)),
});

const work = v.object({
  decisions: v.optional(
    v.object({
      paradigms: v.array(paradigm),
      glosses: v.array(
        v.object({ affix: v.string(), direction, gloss: v.string() } satisfies EveryFieldOf<Gloss>),
      ),
      stemGlosses: listOf({ stem: v.string(), gloss: v.string() }),
      words: v.array(morphs),
      wordDetails: listOf({
        word: v.string(),
        roles: v.optional(v.array(role)),
        confirmed: v.optional(v.boolean()),
        local: v.optional(v.boolean()),
        trained: v.optional(v.object({ morphs, roles: v.optional(v.array(role)) })),
      } satisfies EveryFieldOf<WordDetail>),
      variants: listOf(variants),
      homonyms: listOf({
        ...variants,
        number: index,
        gloss: v.string(),
        words: texts,
      } satisfies EveryFieldOf<Homonym>),
      rules: listOf({
        ...variants,
        kind: v.picklist(['letters', 'morphs', 'reject']),
        stem: v.optional(index),
        except: v.optional(texts),
      } satisfies EveryFieldOf<Rule>),
      moves: listOf({
        ...anchor,
        morpheme: v.string(),
        opens: v.optional(v.boolean()),
      } satisfies EveryFieldOf<Move>),
      names: listOf({ ...anchor, name: v.string() } satisfies EveryFieldOf<SlotName>),
    } satisfies EveryFieldOf<Decisions>),
  ),
  /** False if the analyses that came with the texts are not to be learnt from. */
  learnsFromFiles: v.optional(v.boolean()),
  /** The names of those of `keys` that are learnt from. The others only score. */
  learntKeys: v.optional(texts),
  /** The last sweep that has ended. */
  sweep: v.optional(sweep),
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
export const workSchema = v.looseObject({
  ...work.entries,
  /** Where version 1 kept run B. */
  comparison: v.optional(runChoice),
});

/** The user's work on a corpus, as plain JSON. It is derived from the schema, so no field can be saved but not read. */
export type Work = v.InferOutput<typeof work>;
export type RunChoice = v.InferOutput<typeof runChoice>;
export type SavedSweep = v.InferOutput<typeof sweep>;
export type PastRun = NonNullable<Work['history']>[number];
