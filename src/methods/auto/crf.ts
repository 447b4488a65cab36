import { type Role, ROLES } from '../../grammar/role.ts';
import type { Address } from '../../support/wasm.ts';
import type { Label } from '../model.ts';
import {
  ESTIMATES,
  FEATURE_COUNT,
  LONGEST_WORD,
  MARGINALS,
  MORPH_COUNTS,
  MOST_SPANS,
} from './assembly/layout.ts';
import { type Exports, newInstance } from './assembly-exports.ts';
import type { Evidence, OpenEvidence, WordEvidence } from './evidence.ts';
import { settle } from './spelling-rules.ts';

export interface Weights {
  /** In the order of `FEATURES`. */
  dense: Float64Array;
  lexical?: Float32Array;
}

/** By substring, from the last round's analyses. */
export interface MorphCounts {
  /** As `assembly/morph-counts.ts` keeps them. */
  counts: Float32Array;
  /** As a prefix and as a suffix: after how many letters the analyses cut what is one affix, or 0. It may be empty. */
  seams: Uint8Array;
}

/** One step of training. The lexical weights move at these rates, by whether many unrelated words have the feature. */
interface Step {
  broadRate: number;
  narrowRate: number;
  /** Unless this is 0, half of the lexical features are left out, chosen by it. */
  dropoutSeed: number;
}

const NO_STEP: Step = { broadRate: 0, narrowRate: 0, dropoutSeed: 0 };
/** So many words are copied in at once. */
export const BATCH = 128;
const NONE = new Float32Array(0);

/** The conditional random field of `assembly/crf.ts`, with the arrays through which words go in and results come out. */
export class Crf<Known extends OpenEvidence = Evidence> {
  /** In training, these are the weights in use, and may be changed. */
  readonly weights: Weights;
  /** Of the dense weights, after `likelihood`. */
  readonly gradient: Float64Array;
  /** By morph, after `findMorphs`: where it ends, and its role. */
  readonly ends: Int32Array;
  readonly roles: Int32Array;
  /** What `countMorphs` has added up. */
  readonly counted: Float32Array;
  private readonly calls: Exports;
  private readonly at: Record<'ends' | 'roles' | 'marginals' | 'counted' | 'first', Address>;
  private readonly units: Uint16Array;
  private readonly settled: Uint8Array;
  private readonly ids: Int32Array;
  private readonly estimates: Float32Array;
  private readonly marginals: Float32Array;

  constructor(
    readonly evidence: Known,
    readonly counts: MorphCounts,
    { dense, lexical }: Weights,
    isInTraining = false,
    instance = newInstance(),
  ) {
    const calls = (this.calls = instance.exports);
    const { facts, isVowel, size, sharpness } = evidence;
    const countedItems = MORPH_COUNTS * facts.occurrences.length;
    const at = instance.putAll({
      ...counts,
      occurrences: facts.occurrences,
      rankAsWord: facts.rankAsWord,
      successorEntropy: facts.successorEntropy,
      innerEntropy: lexical ? evidence.innerEntropy() : NONE,
      isVowel,
      dense,
      lexical: lexical ?? NONE,
      gradient: new Float64Array(FEATURE_COUNT),
      units: new Uint16Array(BATCH * LONGEST_WORD),
      settled: new Uint8Array(BATCH * LONGEST_WORD),
      ids: new Int32Array(BATCH * MOST_SPANS),
      estimates: new Float32Array(BATCH * ESTIMATES * LONGEST_WORD),
      marginals: new Float32Array(MARGINALS * LONGEST_WORD),
      ends: new Int32Array(LONGEST_WORD),
      roles: new Int32Array(LONGEST_WORD),
    });
    const counted = instance.exports.allocate(4 * countedItems);
    const newWord = () => calls.newWord(at.units, at.settled, at.ids, at.estimates);
    this.at = { ...at, counted: calls.newCounts(counted, at.seams), first: newWord() };
    calls.startCrf(
      newWord(),
      calls.newFacts(
        at.occurrences,
        at.rankAsWord,
        at.successorEntropy,
        at.innerEntropy,
        at.isVowel,
        size,
        sharpness,
      ),
      calls.newCounts(at.counts, at.seams),
      at.dense,
      at.lexical,
      at.gradient,
      isInTraining,
    );
    this.weights = {
      dense: instance.view(Float64Array, at.dense, FEATURE_COUNT),
      lexical: lexical && instance.view(Float32Array, at.lexical, lexical.length),
    };
    this.gradient = instance.view(Float64Array, at.gradient, FEATURE_COUNT);
    this.ends = instance.view(Int32Array, at.ends, LONGEST_WORD);
    this.roles = instance.view(Int32Array, at.roles, LONGEST_WORD);
    this.counted = instance.view(Float32Array, counted, countedItems);
    this.units = instance.view(Uint16Array, at.units, BATCH * LONGEST_WORD);
    this.settled = instance.view(Uint8Array, at.settled, BATCH * LONGEST_WORD);
    this.ids = instance.view(Int32Array, at.ids, BATCH * MOST_SPANS);
    this.estimates = instance.view(Float32Array, at.estimates, BATCH * ESTIMATES * LONGEST_WORD);
    this.marginals = instance.view(Float32Array, at.marginals, MARGINALS * LONGEST_WORD);
  }

  private take({ text, ids, firstSpan, estimates, firstLetter, rank }: WordEvidence) {
    const { length } = text;
    const { units, settled, ids: ownIds, estimates: ownEstimates } = this;
    for (let at = 0; at < length; at++) units[at] = text.charCodeAt(at);
    settle(text, settled, 0);
    // For so few items, a loop is quicker than making a view to copy from.
    for (let span = 0; 2 * span < length * (length + 1); span++) ownIds[span] = ids[firstSpan + span];
    for (let item = 0; item < ESTIMATES * length; item++)
      ownEstimates[item] = estimates[ESTIMATES * firstLetter + item];
    this.calls.takeWord(this.at.first, 0, 0, length, rank);
  }

  /** Weighs every analysis of a word, for the three methods below. */
  infer(word: WordEvidence): void {
    this.take(word);
    this.calls.infer(false);
  }

  /** The same for up to `BATCH` of the words learnt from, calling `use` after each. A guess goes by the estimates alone. */
  inferEach(this: Crf, from: number, to: number, use: (word: number) => void, isGuess = false): void {
    const { substrings, estimates, settled, ranks } = this.evidence;
    const { units, ids, firstLetters, starts } = substrings;
    const first = firstLetters[from];
    this.units.set(units.subarray(first, firstLetters[to]));
    this.settled.set(settled.subarray(first, firstLetters[to]));
    this.ids.set(ids.subarray(starts[from], starts[to]));
    this.estimates.set(estimates.subarray(ESTIMATES * first, ESTIMATES * firstLetters[to]));
    for (let word = from; word < to; word++) {
      const length = firstLetters[word + 1] - firstLetters[word];
      this.calls.takeWord(
        this.at.first,
        firstLetters[word] - first,
        starts[word] - starts[from],
        length,
        ranks[word],
      );
      this.calls.infer(isGuess);
      use(word);
    }
  }

  countMorphs(): void {
    this.calls.countMorphs(this.at.counted);
  }

  /** Cuts where the probability reaches `least`, and gives the count of morphs. */
  findMorphs(least: number): number {
    return this.calls.readMorphs(least, this.at.ends, this.at.roles);
  }

  /** `MARGINALS` values for each place. They hold until the next call. */
  findMarginals(): Float32Array {
    this.calls.readMarginals(this.at.marginals);
    return this.marginals;
  }

  /** The places of a word, taken by itself, where the probability of a cut reaches `least`. */
  likelyCuts(word: WordEvidence, least: number): number[] {
    this.infer(word);
    return [...this.ends.subarray(0, this.findMorphs(least) - 1)];
  }

  /** The likeliest roles for given cuts, with the stems between two of the word's places. */
  rolesFor(word: WordEvidence, cuts: readonly number[], from = 0, to = word.text.length): Role[] {
    const { length } = word.text;
    const morphs = cuts.length + 1;
    this.take(word);
    this.ends.set(cuts);
    this.ends[cuts.length] = length;
    this.calls.findRoles(
      this.at.ends,
      this.at.roles,
      morphs,
      cuts.indexOf(from) + 1,
      to < length ? cuts.indexOf(to) + 1 : morphs,
    );
    const roles: Role[] = [];
    for (let morph = 0; morph < morphs; morph++) roles.push(ROLES[this.roles[morph]]);
    return roles;
  }

  /** In training: the probability that one of the analyses is right. Where one has no roles, any roles will do. */
  likelihood(word: WordEvidence, analyses: readonly Label[], step = NO_STEP): number {
    this.take(word);
    this.calls.startLikelihood(step.dropoutSeed);
    for (const { cuts, roles } of analyses) {
      this.ends.set([...cuts, word.text.length]);
      this.roles.fill(-1).set(roles?.map((role) => ROLES.indexOf(role)) ?? []);
      this.calls.addKnown(this.at.ends, this.at.roles, cuts.length + 1);
    }
    return this.calls.finishLikelihood(step.broadRate, step.narrowRate);
  }
}
