import { inBatches, type Task } from '../support/task.ts';
import { AffixCounter, type AffixCounts, sideOf } from './affix-counts.ts';
import { RARE } from './affix-runs.ts';
import { combinationsOf } from './combinations.ts';
import type { Slot, Template } from './grammar.ts';
import { formOfUnit, type Inventory } from './inventory.ts';
import type { Letters } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX, STEM, SUFFIX } from './role.ts';
import { findSlots } from './slots.ts';
import { learnStemClasses, type Stem } from './stem-classes.ts';

/** Only the commonest affixes are considered. */
const MOST_AFFIXES = 1000;
/** Those affixes, and the first pairs of them that are met. */
const MOST_FEATURES = 2500;
/** More forms than this in all the slots together are more than anyone reads. */
const MOST_FORMS = 400;
/** An affix of a template is at least this common there, against the template in which it is commonest. */
const LEAST_RELATIVE = 0.15;
/** Or else the template has this share of its words: a small template must not take an affix from a large one. */
const LEAST_OF_USES = 0.3;
/** The weight of other templates' words in ordering the affixes, which keeps the templates consistent. */
const BORROWED = 0.3;
/** A slot that fewer than this share of the template's words fill is left out. */
const LEAST_FILLED = 0.01;

const STAGE = 'Ordering affixes';

export interface Templates {
  templates: Template[];
  /** By morpheme: for a stem, its template. Otherwise -1. */
  templateOf: Int8Array;
}

export async function findTemplates(
  table: MorphTable,
  inventory: Inventory,
  letters: Letters,
  task: Task,
): Promise<Templates> {
  const { starts, roles } = table;
  const { morphemes, roleOf } = inventory;
  const affixes: number[] = [];
  const stems: number[] = [];
  const rankOf = new Int16Array(inventory.size).fill(-1);
  for (let morpheme = 0; morpheme < inventory.size; morpheme++) {
    if (roleOf(morpheme) === STEM) stems.push(morpheme);
    else if (affixes.length < MOST_AFFIXES) rankOf[morpheme] = affixes.push(morpheme) - 1;
  }

  /** Visits each word whose last stem this is, with the places of its first stem and its last. */
  function eachWord(stem: number, visit: (word: number, first: number, last: number) => void) {
    for (const word of inventory.wordsWith(stem)) {
      const last = roles.lastIndexOf(STEM, starts[word + 1] - 1);
      if (morphemes[last] === stem) visit(word, roles.indexOf(STEM, starts[word]), last);
    }
  }
  // A stem is described by the first two affixes on either side. One alone is often a linking vowel, and the outer
  // ones say little of the stem: a verb takes case endings once it is made a noun.
  const pairIds = new Int16Array(MOST_AFFIXES * MOST_AFFIXES);
  let featureCount = MOST_AFFIXES;
  function featureAt(inner: number, beyond: number, step: number): number {
    const rank = inner === beyond ? -1 : rankOf[morphemes[inner]];
    const next = rank < 0 || inner + step === beyond ? -1 : rankOf[morphemes[inner + step]];
    if (next < 0) return rank;
    const pair = rank * MOST_AFFIXES + next;
    if (pairIds[pair] === 0 && featureCount < MOST_FEATURES) pairIds[pair] = featureCount++;
    return pairIds[pair] || rank;
  }
  function featuresOf(stem: number): Stem {
    const found: number[] = [];
    const add = (feature: number) => feature >= 0 && !found.includes(feature) && found.push(feature);
    eachWord(stem, (word, first, last) => {
      add(featureAt(first - 1, starts[word] - 1, -1));
      add(featureAt(last + 1, starts[word + 1], 1));
    });
    return found;
  }
  const classes = await learnStemClasses(
    (function* () {
      for (const stem of stems) if (inventory.words[stem] > 1) yield featuresOf(stem);
    })(),
    MOST_FEATURES,
    task,
  );

  const counter = new AffixCounter(table, inventory, letters, affixes, rankOf);
  const counted = classes.weights.map(() => counter.empty());
  await inBatches(
    task,
    STAGE,
    stems.length,
    (from, to) => {
      for (const stem of stems.slice(from, to)) {
        const taken = featuresOf(stem);
        if (taken.length === 0) continue;
        const counts = counted[classes.classOf(taken)];
        const member = { morpheme: stem, words: 0 };
        eachWord(stem, (word, first, last) => {
          member.words++;
          counter.addWord(counts, word, first, last);
        });
        counts.stems.push(member);
        counts.words += member.words;
      }
    },
    64,
  );

  const runs = counted.map(({ sides }) => sides.map((side) => side.runs()));
  const rate = ({ uses, words }: AffixCounts, rank: number) => uses[rank] / (words + 1);
  const isTypical = (counts: AffixCounts, rank: number) =>
    counts.uses[rank] >= LEAST_OF_USES * inventory.words[affixes[rank]] ||
    counted.every((other) => rate(counts, rank) >= LEAST_RELATIVE * rate(other, rank));
  const candidates = counted
    .flatMap((counts, at) => {
      // An affix that is mostly cut in two is rare as it stands, but common in the other readings of the runs.
      const support = Float64Array.from(counts.uses);
      for (const [run, weight] of runs[at].flatMap((side) => [...side]))
        for (let item = 0; item < run.length; item++)
          if (run.charCodeAt(item) !== RARE) support[run.charCodeAt(item)] += weight;
      return affixes.map((_, rank) => ({ counts, rank, support: support[rank] }));
    })
    .filter(({ counts, rank }) => counts.uses[rank] > 0 && isTypical(counts, rank))
    .sort((a, b) => b.support - a.support);
  let forms = 0;
  const kept = candidates.filter(
    ({ rank }) => (forms += inventory.unitsOf(affixes[rank]).length) <= MOST_FORMS,
  );

  function slotsOf(counts: AffixCounts, role: number): Slot[] {
    const ranks = kept
      .filter((each) => each.counts === counts && roleOf(affixes[each.rank]) === role)
      .map(({ rank }) => rank);
    ranks.sort((a, b) => counts.uses[b] - counts.uses[a]);
    const combinations = combinationsOf(
      counted.map((each, at) => ({
        runs: runs[at][sideOf(role)],
        weight: each === counts ? 1 : BORROWED,
      })),
      ranks,
      ranks.map((rank) => letters.of(formOfUnit(inventory.unitsOf(affixes[rank])[0])).length),
    );
    const isFilled = (slot: number[]) =>
      slot.reduce((sum, index) => sum + counts.uses[ranks[index]], 0) > LEAST_FILLED * counts.words;
    return findSlots(combinations)
      .filter(isFilled)
      .map((slot, at) => ({
        position: (role - STEM) * (at + 1),
        members: slot.map((index) => ({ morpheme: affixes[ranks[index]], words: counts.uses[ranks[index]] })),
      }));
  }

  const templates: Template[] = [];
  const templateOf = new Int8Array(inventory.size).fill(-1);
  for (const counts of counted.toSorted((a, b) => b.words - a.words)) {
    if (task.due()) await task.pause(STAGE, 1);
    const [prefixes, suffixes] = [slotsOf(counts, PREFIX).reverse(), slotsOf(counts, SUFFIX)];
    if (prefixes.length + suffixes.length === 0) continue;
    for (const { morpheme } of counts.stems) templateOf[morpheme] = templates.length;
    templates.push({
      prefixes,
      suffixes,
      stems: counts.stems.sort((a, b) => b.words - a.words),
      words: counts.words,
    });
  }
  return { templates, templateOf };
}
