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
import { MOST_AFFIXES, MOST_FEATURES, StemWords } from './stem-words.ts';

/** More forms than this in all the slots together are more than anyone reads. */
const MOST_FORMS = 400;
/** The worth of listing an affix again, in a template that has fewer of its words, against listing a new one. */
const REPEAT = 0.25;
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
  const { roleOf } = inventory;
  const affixes: number[] = [];
  const stems: number[] = [];
  const rankOf = new Int16Array(inventory.size).fill(-1);
  for (let morpheme = 0; morpheme < inventory.size; morpheme++) {
    if (roleOf(morpheme) === STEM) stems.push(morpheme);
    else if (affixes.length < MOST_AFFIXES) rankOf[morpheme] = affixes.push(morpheme) - 1;
  }

  const stemWords = new StemWords(table, inventory, rankOf);
  const features: Stem[] = [];
  await inBatches(task, STAGE, stems.length, (from, to) => {
    for (let at = from; at < to; at++) features.push(stemWords.featuresOf(stems[at]));
  });
  const classes = await learnStemClasses(
    features.filter((_, at) => inventory.words[stems[at]] > 1),
    MOST_FEATURES,
    task,
  );

  const counter = new AffixCounter(table, inventory, letters, affixes, rankOf);
  const counted = classes.weights.map(() => counter.empty());
  await inBatches(task, STAGE, stems.length, (from, to) => {
    for (let at = from; at < to; at++)
      if (features[at].length > 0)
        counter.addStem(counted[classes.classOf(features[at])], stems[at], stemWords);
  });

  const runs = counted.map(({ sides }) => sides.map((side) => side.runs()));
  const rate = ({ uses, words }: AffixCounts, rank: number) => uses[rank] / (words + 1);
  const isTypical = (counts: AffixCounts, rank: number) =>
    counts.uses[rank] >= LEAST_OF_USES * inventory.words[affixes[rank]] ||
    counted.every((other) => rate(counts, rank) >= LEAST_RELATIVE * rate(other, rank));
  const candidates = counted
    .flatMap((counts, at) => {
      // An affix that is mostly cut in two is rare as it stands, but common in the other readings of the runs.
      const support = Float64Array.from(counts.uses);
      const addRun = (weight: number, run: string) => {
        for (let item = 0; item < run.length; item++)
          if (run.charCodeAt(item) !== RARE) support[run.charCodeAt(item)] += weight;
      };
      for (const side of runs[at]) side.forEach(addRun);
      const isRepeat = (rank: number) => counted.some(({ uses }) => uses[rank] > counts.uses[rank]);
      return affixes.map((_, rank) => ({
        counts,
        rank,
        support: support[rank] * (isRepeat(rank) ? REPEAT : 1),
      }));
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
    counts.stems.forEach(({ morpheme }) => (templateOf[morpheme] = templates.length));
    templates.push({
      prefixes,
      suffixes,
      stems: counts.stems.sort((a, b) => b.words - a.words),
      words: counts.words,
    });
  }
  return { templates, templateOf };
}
