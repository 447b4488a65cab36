import type { Lattice } from '../../lattice/lattice.ts';
import { NULL_SUFFIX } from '../../lattice/suffix-table.ts';
import type { Task } from '../../support/task.ts';
import { formatCount, plural } from '../../support/text.ts';
import type { Model, Paradigm, Stage } from '../model.ts';
import { mention, type Phrase, say, someOf } from '../phrase.ts';
import { type SidedTerms, termsOf } from '../sided-terms.ts';
import type { WalkthroughStage } from '../walkthrough.ts';
import { placesIn } from './cuts.ts';
import { figureOf, spelledOut } from './walkthrough-result.ts';

// The stages that the methods which find paradigms in the lattice have in common.

/** A CIC, cluster or paradigm that covers a word, as a stem of `at` letters and the rest. */
export interface Covering extends Pick<Paradigm, 'affixes' | 'dropped'> {
  at: number;
}

export const paradigmRules = (terms: SidedTerms) => ({
  cutting: `A ${terms.affix} is cut off if a paradigm has it, and the corpus has the same stem with another ${terms.affix} of that paradigm.`,
  clustering: `Words are clustered by what is left without their ${terms.affixes}.`,
});

function isLearntFrom(lattice: Lattice, word: string): boolean {
  const stem = lattice.findStem(word);
  return stem >= 0 && lattice.pairOf(stem, NULL_SUFFIX) >= 0;
}

/** The word's non-null suffixes that the lattice has, shortest first. */
const suffixesIn = (lattice: Lattice, word: string): number[] =>
  placesIn(word)
    .map((at) => lattice.findSuffix(word.slice(at)))
    .filter((suffix) => suffix >= 0)
    .reverse();

export function splittingStage(lattice: Lattice, word: string): WalkthroughStage {
  const { affix, affixes } = termsOf(lattice);
  const { minLength } = lattice.selection;
  const shared = suffixesIn(lattice, word)
    .filter((suffix) => lattice.sizeOf(suffix) > 1)
    .map(
      (suffix) =>
        say`${mention.affix(lattice.suffixText(suffix))} (${formatCount(lattice.sizeOf(suffix))} stems)`,
    );
  const ends =
    shared.length > 0
      ? say`Its ${affixes} that other words share are ${someOf(shared, 5)}.`
      : say`It shares no ${affix} with other words.`;
  return {
    name: 'Splitting words',
    rule: `Each word${minLength > 1 ? ` of ${minLength} letters or more` : ''} is split at every place, into a candidate stem and a candidate ${affix}.`,
    corpus: `${plural(lattice.types.used, 'word')}, with ${plural(lattice.stemCount, 'stem')} and ${plural(lattice.suffixCount, affix, affixes)}`,
    word: isLearntFrom(lattice, word) ? ends : say`It is not among the words learnt from. ${ends}`,
  };
}

/** The stems of a word, by length, that take each of some affixes, the rest of the word among them. */
function placesCovered(lattice: Lattice, word: string) {
  const stems = [word.length, ...placesIn(word).reverse()]
    .map((at) => ({ at, rest: word.slice(at), stem: lattice.findStem(word.slice(0, at)) }))
    .filter(({ stem }) => stem >= 0)
    .map(({ at, rest, stem }) => ({
      at,
      rest,
      taken: new Set(Array.from(lattice.suffixesOf(stem), (suffix) => lattice.suffixText(suffix))),
    }));
  return (affixes: readonly string[]) =>
    stems
      .filter(({ rest, taken }) => affixes.includes(rest) && affixes.every((affix) => taken.has(affix)))
      .map(({ at }) => at);
}

/** The paradigms that cover a word, the kept ones first, and the CICs in them that do. */
export async function coveringOf(model: Model, lattice: Lattice, word: string, task: Task) {
  const placesOf = placesCovered(lattice, word);
  const paradigms: (Covering & { paradigm: Paradigm })[] = [];
  const cics: Covering[] = [];
  for (const paradigm of [...(await model.paradigms(task)), ...model.dropped()]) {
    if (!paradigm.affixes.some((affix) => word.endsWith(affix))) continue;
    if (task.due()) await task.pause('Following the word', 0);
    const own = (paradigm.schemes?.() ?? [paradigm]).flatMap(({ affixes }) =>
      placesOf(affixes).map((at) => ({ affixes, at })),
    );
    if (own.length === 0) continue;
    cics.push(...own);
    paradigms.push({ affixes: paradigm.affixes, dropped: paradigm.dropped, at: own[0].at, paradigm });
  }
  return { paradigms, cics };
}

function named(lattice: Lattice, word: string, { affixes, at }: Covering): Phrase {
  const split = at < word.length ? spelledOut(lattice.vocabulary, word, [at]) : say`a bare stem`;
  return say`${mention.cic(affixes)} (as ${split})`;
}

/** `noun` is what they are: "selected CIC". */
export function aboutCovering(lattice: Lattice, word: string, covering: Covering[], noun: string): Phrase {
  if (covering.length === 0) return say`It is in no ${noun}.`;
  const some = someOf(
    covering.map((each) => named(lattice, word, each)),
    2,
  );
  return say`It is in ${plural(covering.length, noun)}: ${some}.`;
}

/** Stages that each drop some of what covers the word: those whose `dropped.stage` is the stage's name. */
export function filterStages(
  lattice: Lattice,
  word: string,
  filters: (Stage & { rule: string })[],
  covering: Covering[],
  noun: string,
): WalkthroughStage[] {
  let left = covering;
  function outcome(name: string): Phrase {
    const before = left.length;
    const lost = left.filter(({ dropped }) => dropped?.stage === name);
    left = left.filter(({ dropped }) => dropped?.stage !== name);
    if (before === 0) return say`The word is in no ${noun} by now.`;
    const own = before === 1 ? `the word’s only ${noun}` : `the word’s ${plural(before, noun)}`;
    if (lost.length === 0) return say`This keeps ${own}.`;
    const which =
      before === 1
        ? `${own},`
        : `${formatCount(lost.length)} of ${own}${lost.length > 1 ? ', such as' : ':'}`;
    return say`This removes ${which} ${named(lattice, word, lost[0])}. ${lost[0].dropped?.reason ?? []}`;
  }
  return filters.map((stage) => ({
    name: stage.name,
    rule: stage.rule,
    corpus: figureOf(stage),
    word: outcome(stage.name),
  }));
}

/** For a search whose seeds are the suffixes with at least `fewest` stems. */
export function seedStage(lattice: Lattice, word: string, stage: Stage, fewest: number): WalkthroughStage {
  const { affix, affixes } = termsOf(lattice);
  const seeds = suffixesIn(lattice, word)
    .filter((suffix) => lattice.sizeOf(suffix) >= fewest)
    .map((suffix) => [mention.affix(lattice.suffixText(suffix))]);
  return {
    name: stage.name,
    rule: `Each ${affix} with ${plural(fewest, 'stem')} or more starts a path through the lattice.`,
    corpus: figureOf(stage),
    word:
      seeds.length > 0
        ? say`Of its ${affixes}, a path starts from ${someOf(seeds, 5)}.`
        : say`None of its ${affixes} has so many stems.`,
  };
}
