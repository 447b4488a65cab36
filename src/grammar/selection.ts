import { byCodePoint } from '../support/text.ts';
import { Cells } from './cells.ts';
import type { Condition, Neighbours } from './grammar.ts';
import { neutralVowels, vowelPast } from './harmony.ts';
import { EDGE, type Letters, type Surroundings } from './letters.ts';
import { PREFIX, STEM } from './role.ts';
import { addTo, type Tally } from './tallies.ts';

/** A cue is added if it removes this share of the errors made with no cue, for each unit of its cost. */
const LEAST_GAIN = 0.04;
/** A condition is stated only if this share of the form's uses meet it. */
const LEAST_MET = 0.7;
/** A letter is named in a condition only if it has this share of the form's uses. */
const LEAST_NAMED = 0.01;
/** A cue says nothing of a form if the form may occur in this share of all uses. */
const NEARLY_ALL = 0.92;
/** The longest list of letters, if longer than this, is called the other letters. */
const MOST_LISTED = 8;
const [VOWEL, CONSONANT] = [1, 2];

/** Something in the surroundings of a morph that may select its form. */
interface Cue {
  part: keyof Condition;
  /** How much harder it is to read than "after a vowel". */
  cost: number;
  valueIn(around: Surroundings): number;
  condition(values: number[], isLongest: boolean): Condition | undefined;
}

/** One form of a morpheme, with the surroundings of some of its uses. */
export interface Variant {
  letters: readonly number[];
  uses: readonly Surroundings[];
}

function cuesFor(variants: readonly Variant[], role: number, letters: Letters): Cue[] {
  const names = (values: number[]) =>
    values
      .filter((value) => value !== EDGE)
      .map((letter) => letters.show([letter]))
      .sort(byCodePoint);
  const sides = [
    ['after', 'before'],
    ['before', 'after'],
  ] as const;
  // Only the end at which the forms differ can answer to its neighbour.
  const differAt = (at: number) =>
    variants.some((variant) => variant.letters.at(at) !== variants[0].letters.at(at));
  const cues = sides
    .filter(([part]) =>
      part === 'after' ? role > STEM || differAt(0) : role === PREFIX || !differAt(0) || differAt(-1),
    )
    .flatMap(([part, neighbour]): Cue[] => {
      const stated = (listed: Neighbours['letters'], values: number[]) => ({
        [part]: { letters: listed, edge: values.includes(EDGE) },
      });
      return [
        {
          part,
          cost: 1,
          valueIn: (around) =>
            around[neighbour] === EDGE ? EDGE : letters.isVowel(around[neighbour]) ? VOWEL : CONSONANT,
          condition(values) {
            const [vowel, consonant] = [values.includes(VOWEL), values.includes(CONSONANT)];
            return stated(
              vowel && consonant ? 'other' : vowel ? 'vowel' : consonant ? 'consonant' : [],
              values,
            );
          },
        },
        {
          part,
          cost: 3,
          valueIn: (around) => around[neighbour],
          condition: (values, isLongest) =>
            stated(isLongest && values.length > MOST_LISTED ? 'other' : names(values), values),
        },
      ];
    });

  if (role === STEM) return cues;
  const byVowel = new Map<number, readonly Surroundings[]>();
  for (const variant of variants) {
    const vowel = (role === PREFIX ? variant.letters.toReversed() : variant.letters).find((letter) =>
      letters.isVowel(letter),
    );
    if (vowel !== undefined && variant.uses.length > 0)
      byVowel.set(vowel, (byVowel.get(vowel) ?? []).concat(variant.uses));
  }
  if (byVowel.size < 2) return cues;
  const harmonies = [[], neutralVowels([...byVowel.values()])].map((neutral, at): Cue => ({
    part: 'harmony',
    cost: 1 + 2 * at,
    valueIn: vowelPast(neutral),
    condition: (values) => ({
      harmony: {
        which: role === PREFIX ? 'next' : 'last',
        vowels: names(values),
        neutral: names(neutral),
        none: values.includes(EDGE),
      },
    }),
  }));
  return [...cues, ...harmonies];
}

/** How spelling selects among the forms of one morpheme. */
export interface Selection {
  /** By form. */
  conditions: (Condition | undefined)[];
  /** The index of the form that suits these surroundings. */
  choose(around: Surroundings): number;
}

/** Adds cues one at a time while they predict the form better, each use being predicted from the others. */
function chooseCues(variants: readonly Variant[], cues: readonly Cue[]) {
  const uses = ([] as Surroundings[]).concat(...variants.map((variant) => variant.uses));
  const formOf = ([] as number[]).concat(...variants.map((variant, form) => variant.uses.map(() => form)));
  function errorsIn(cells: Cells): number {
    let errors = 0;
    for (let form = 0; form < variants.length; form++) {
      const { length } = variants[form].uses;
      errors += (1 - cells.hits(form) / length) * Math.sqrt(length);
    }
    return errors;
  }

  let candidates = cues.map((cue) => ({ cue, values: uses.map(cue.valueIn) }));
  const chosen: typeof candidates = [];
  let cells = new Cells(
    formOf,
    variants.length,
    formOf.map(() => 0),
  );
  let errors = errorsIn(cells);
  const price = LEAST_GAIN * errors;
  for (;;) {
    const trials = candidates.map(({ values }) => cells.dividedBy(values));
    const costs = trials.map((trial, at) => errorsIn(trial) + price * candidates[at].cue.cost);
    const best = costs.indexOf(Math.min(...costs));
    if (best < 0 || costs[best] >= errors) return { chosen, cells };
    const { part } = candidates[best].cue;
    chosen.push(candidates[best]);
    candidates = candidates.filter(({ cue }) => cue.part !== part);
    cells = trials[best];
    errors = errorsIn(cells);
  }
}

export function learnSelection(variants: readonly Variant[], role: number, letters: Letters): Selection {
  const { chosen, cells } = chooseCues(variants, cuesFor(variants, role, letters));
  const total = variants.reduce((sum, { uses }) => sum + uses.length, 0);
  // By cue and form, how often it has each value, and the values with which it is the form chosen.
  const tallies = chosen.map(({ values }) =>
    variants.map(({ uses }, form) => {
      const all: Tally = new Map();
      const won: Tally = new Map();
      cells.examples.forEach((use, cell) => {
        addTo(all, values[use], cells.counts[cell][form]);
        if (cells.wins(cell, form, 0)) addTo(won, values[use], cells.counts[cell][form]);
      });
      const named: number[] = [];
      won.forEach((count, value) => count >= LEAST_NAMED * uses.length && named.push(value));
      return { all, named };
    }),
  );
  const conditions = variants.map(({ uses }, form) => {
    if (cells.hits(form) / uses.length < LEAST_MET) return undefined;
    const parts = chosen.flatMap(({ cue }, at) => {
      const { named } = tallies[at][form];
      let allowed = 0;
      for (const { all } of tallies[at]) for (const value of named) allowed += all.get(value) ?? 0;
      const longest = Math.max(...tallies[at].map((each) => each.named.length));
      return (allowed < NEARLY_ALL * total || chosen.length === 1) && named.length > 0
        ? (cue.condition(named, named.length > longest / 2) ?? [])
        : [];
    });
    return parts.length > 0 ? (Object.assign({}, ...parts) as Condition) : undefined;
  });

  return {
    conditions,
    choose(around) {
      // Naive Bayes, which unlike the cells has an answer for values never seen together.
      const odds = variants.map(({ uses }, form) =>
        chosen.reduce(
          (product, { cue }, at) =>
            (product * ((tallies[at][form].all.get(cue.valueIn(around)) ?? 0) + 0.01)) / (uses.length + 1),
          uses.length,
        ),
      );
      return odds.indexOf(Math.max(...odds));
    },
  };
}
