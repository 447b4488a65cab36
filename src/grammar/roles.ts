import { once } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import { type MorphTable, UNKNOWN_ROLE } from './morph-table.ts';
import { PREFIX, STEM, SUFFIX } from './role.ts';

/** The affixes that a method looks for. */
export type Sides = 'suffix' | 'prefix' | 'both';

/** Gives roles to the morphs of any word. */
export type RoleModel = (morphs: readonly string[]) => number[];

const ROUNDS = 4;
/** The state before a word's first morph and after its last. */
const EDGE = 3;
const IMPOSSIBLE = [
  [EDGE, SUFFIX],
  [PREFIX, SUFFIX],
  [PREFIX, EDGE],
  [STEM, PREFIX],
  [SUFFIX, PREFIX],
];
/** Longer morphs count as this long. */
const LONGEST = 12;
/** By role, the concentration for each form that it has: affixes are a closed class, and stems an open one. */
const NOVELTY = [0.02, 0.5, 0.02];
const LETTER_PROBABILITY = 0.1;
/** An affix in this many words counts half. Rare ones are mostly parts of compounds. */
const RARE_AFFIX = 20;
/** EM starts with one stem a word, and without a floor would never try a second. */
const LEAST_COMPOUNDING = 0.05;

/** Parallel arrays. A form of -1 is one that the corpus lacks. */
interface Morphs {
  forms: Int32Array;
  lengths: Uint8Array;
  roles: Uint8Array;
}

/**
 * A hidden Markov model whose states are the roles, as in Morfessor FlatCat but with the cuts fixed. A role
 * emits a form in proportion to the words that have it so, or as a new form with a length typical of that role.
 */
class RoleHmm {
  private readonly counts: Int32Array;
  private readonly totals = new Float64Array(3);
  private readonly moves = new Float64Array(16);
  /** By role and length, how many different forms it has. */
  private readonly shapes = new Float64Array(3 * (LONGEST + 1));
  private readonly transition = new Float64Array(16);
  private readonly unseen = new Float64Array(3 * (LONGEST + 1));
  private back = new Uint8Array(0);
  private readonly scores = new Float64Array(6);

  constructor(formCount: number) {
    this.counts = new Int32Array(3 * formCount);
  }

  count({ forms, lengths, roles }: Morphs, from: number, to: number, sign: 1 | -1) {
    let before = EDGE;
    for (let at = from; at < to; at++) {
      const role = roles[at];
      const count = (this.counts[3 * forms[at] + role] += sign);
      if (count === (sign > 0 ? 1 : 0)) this.shapes[3 * lengths[at] + role] += sign;
      this.totals[role] += sign;
      this.moves[4 * before + role] += sign;
      before = role;
    }
    this.moves[4 * before + EDGE] += sign;
  }

  /** Turns the counts into the probabilities that `decode` uses. */
  estimate() {
    const { moves, transition, shapes, unseen } = this;
    for (let before = 0; before <= EDGE; before++) {
      const total = moves.subarray(4 * before, 4 * before + 4).reduce((sum, count) => sum + count, 4);
      for (let next = 0; next <= EDGE; next++)
        transition[4 * before + next] = (moves[4 * before + next] + 1) / total;
    }
    for (const before of [STEM, SUFFIX])
      transition[4 * before + STEM] = Math.max(transition[4 * before + STEM], LEAST_COMPOUNDING);
    for (const [before, next] of IMPOSSIBLE) transition[4 * before + next] = 0;
    for (let length = 0; length <= LONGEST; length++) {
      for (let role = 0; role < 3; role++) {
        unseen[3 * length + role] =
          NOVELTY[role] * (shapes[3 * length + role] + 0.1) * LETTER_PROBABILITY ** length;
      }
    }
  }

  /** Sets the roles of one word, by Viterbi's algorithm. */
  decode({ forms, lengths, roles }: Morphs, from: number, to: number) {
    const { counts, totals, transition, unseen, scores } = this;
    if (this.back.length < 3 * (to - from)) this.back = new Uint8Array(6 * (to - from));
    const { back } = this;
    for (let at = from; at < to; at++) {
      let total = 0;
      for (let role = 0; role < 3; role++) {
        let best = at === from ? transition[4 * EDGE + role] : 0;
        for (let before = 0; at > from && before < 3; before++) {
          const score = scores[before] * transition[4 * before + role];
          if (score <= best) continue;
          best = score;
          back[3 * (at - from) + role] = before;
        }
        let seen = forms[at] < 0 ? 0 : counts[3 * forms[at] + role];
        if (role !== STEM) seen *= seen / (seen + RARE_AFFIX);
        total += scores[3 + role] = (best * (seen + unseen[3 * lengths[at] + role])) / (totals[role] + 1);
      }
      for (let role = 0; role < 3; role++) scores[role] = scores[3 + role] / total;
    }
    let role =
      scores[STEM] * transition[4 * STEM + EDGE] >= scores[SUFFIX] * transition[4 * SUFFIX + EDGE]
        ? STEM
        : SUFFIX;
    for (let at = to - 1; at >= from; at--) {
      roles[at] = role;
      role = back[3 * (at - from) + role];
    }
  }
}

function markStem(roles: Uint8Array, from: number, stem: number, to: number) {
  for (let at = from; at < to; at++) roles[at] = at < stem ? PREFIX : at > stem ? SUFFIX : STEM;
}

const STAGE = 'Finding stems';

/** A method that looks at one end of the word has said where the stem is. */
async function stemAtOneEnd(
  { starts, roles, wordCount }: MorphTable,
  sides: Sides,
  task: Task,
): Promise<RoleModel> {
  const mark = (into: Uint8Array, from: number, to: number) =>
    markStem(into, from, sides === 'suffix' ? from : to - 1, to);
  await inBatches(task, STAGE, wordCount, (first, end) => {
    for (let word = first; word < end; word++)
      if (roles[starts[word]] === UNKNOWN_ROLE) mark(roles, starts[word], starts[word + 1]);
  });
  return ({ length }) => {
    const marked = new Uint8Array(length);
    mark(marked, 0, length);
    return [...marked];
  };
}

/** Fills in the unknown roles of a table, by hard EM. The roles that are given count, and stay as they are. */
export async function inferRoles(
  table: MorphTable,
  sides: Sides,
  task: Task,
  spell = (text: string) => text,
): Promise<RoleModel> {
  if (sides !== 'both') return stemAtOneEnd(table, sides, task);
  const { starts, forms, roles, texts, wordCount } = table;
  const lengthOf = (text: string) => Math.min(LONGEST, spell(text).length);
  const uses = new Int32Array(texts.strings.length);
  const formLengths = new Uint8Array(uses.length);
  const lengths = new Uint8Array(forms.length);
  const measure = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      if (uses[forms[at]]++ === 0) formLengths[forms[at]] = lengthOf(texts.strings[forms[at]]);
      lengths[at] = formLengths[forms[at]];
    }
  };

  const morphs = { forms, lengths, roles };
  const hmm = new RoleHmm(uses.length);
  const isFree = new Uint8Array(wordCount);
  // The first guess at a stem is the morph with most letters for each word that has it.
  const rarity = (at: number) => lengths[at] / uses[forms[at]];
  const guess = (first: number, end: number) => {
    for (let word = first; word < end; word++) {
      const from = starts[word],
        to = starts[word + 1];
      if (roles[from] === UNKNOWN_ROLE) {
        let stem = from;
        for (let at = from + 1; at < to; at++) if (rarity(at) > rarity(stem)) stem = at;
        markStem(roles, from, stem, to);
        isFree[word] = Number(to - from > 1);
      }
      hmm.count(morphs, from, to, 1);
    }
  };
  // Each word is taken out first, or it would be the best evidence for its own roles.
  const retag = (first: number, end: number) => {
    for (let word = first; word < end; word++) {
      if (!isFree[word]) continue;
      hmm.count(morphs, starts[word], starts[word + 1], -1);
      hmm.decode(morphs, starts[word], starts[word + 1]);
      hmm.count(morphs, starts[word], starts[word + 1], 1);
    }
  };
  const isSettled = !roles.includes(UNKNOWN_ROLE);
  if (!isSettled) {
    await inBatches(task, STAGE, forms.length, measure);
    await inBatches(task, STAGE, wordCount, guess);
    hmm.estimate();
    for (let round = 0; round < ROUNDS && isFree.includes(1); round++) {
      await inBatches(task, STAGE, wordCount, retag);
      hmm.estimate();
    }
  }
  // A method that gives every role gives those of new words too, so the model is then seldom needed.
  const countGiven = once(() => {
    measure(0, forms.length);
    guess(0, wordCount);
    hmm.estimate();
  });
  return (pieces) => {
    if (isSettled) countGiven();
    const word = {
      forms: Int32Array.from(pieces, (text) => texts.find(text)),
      lengths: Uint8Array.from(pieces, lengthOf),
      roles: new Uint8Array(pieces.length),
    };
    hmm.decode(word, 0, pieces.length);
    return [...word.roles];
  };
}
