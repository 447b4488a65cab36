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
import { affixSet, direction, index, settings, texts } from './view-schema.ts';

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

const runChoice = v.object({ method: v.string(), settings });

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
