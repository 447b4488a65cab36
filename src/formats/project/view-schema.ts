import * as v from 'valibot';

export const texts = v.array(v.string());
export const index = v.pipe(v.number(), v.integer(), v.minValue(0));
export const direction = v.picklist(['suffix', 'prefix']);
export const affixSet = { affixes: v.pipe(texts, v.nonEmpty('must not be empty')), direction };
export const settings = v.record(v.string(), v.union([v.number(), v.boolean(), v.string()]));
export const runChoice = v.object({ method: v.string(), settings });

export const INVENTORY_ROLES = ['all', 'affix', 'prefix', 'stem', 'suffix'] as const;
export const INVENTORY_ORDERS = ['form', 'role', 'slot', 'words', 'tokens'] as const;
const position = v.pipe(v.number(), v.integer());

const subject = v.variant('kind', [
  v.object({ kind: v.literal('word'), text: v.string() }),
  /** `text` is its id, and `word` the word in which it was clicked. */
  v.object({ kind: v.literal('morpheme'), text: v.string(), word: v.optional(v.string()) }),
  v.object({ kind: v.picklist(['stem', 'affix']), text: v.string(), direction }),
  v.object({ kind: v.picklist(['cic', 'paradigm']), ...affixSet }),
  v.object({ kind: v.literal('link'), added: v.string(), ...affixSet }),
]);

/** Where the user is. The explorer's `View` is derived from this, so no part can be saved but not read. */
export const viewSchema = v.object({
  tab: v.string(),
  method: v.string(),
  /** By method, so that each keeps its own. Those left out have their defaults. */
  settings: v.record(v.string(), v.optional(settings)),
  /** Which lattice is shown. */
  side: direction,
  /** Undefined lets the engine choose a telling path; null draws none. */
  path: v.nullish(v.object({ id: index, seed: v.optional(v.string()) })),
  /** Drawn while `path` is null: the chain of CICs that builds these affixes, and what they are. */
  chain: v.optional(v.object({ affixes: affixSet.affixes, name: v.optional(v.string()) })),
  /** Undefined is the step at which the search ends. */
  step: v.optional(index),
  /** Undefined follows the path. */
  focus: v.optional(affixSet.affixes),
  /** Undefined follows the focus. */
  subject: v.optional(subject),
  /** The paradigm whose table the Paradigms view shows instead of its list. */
  table: v.optional(v.object(affixSet)),
  /** Whether that paradigm's gaps are listed instead. */
  gaps: v.optional(v.boolean()),
  /** What the Sketch shows: a template, and the table of a stem by two slots. The engine chooses what is left out. */
  sketch: v.optional(
    v.partial(v.object({ template: index, stem: v.string(), rows: position, columns: position })),
  ),
  /** How Morphemes is filtered and sorted. */
  inventory: v.optional(
    v.partial(
      v.object({
        text: v.string(),
        role: v.picklist(INVENTORY_ROLES),
        order: v.picklist(INVENTORY_ORDERS),
        reversed: v.boolean(),
      }),
    ),
  ),
  /** What Texts shows: the concordance of a word or a pattern, or else the text from this passage on. */
  reading: v.optional(v.object({ word: v.optional(v.string()), passage: v.optional(index) })),
  /** Run B of Compare, against which the current run is set. */
  comparison: v.optional(runChoice),
  closedOnly: v.boolean(),
  whole: v.boolean(),
  pinned: texts,
});

export type SavedView = v.InferOutput<typeof viewSchema>;
