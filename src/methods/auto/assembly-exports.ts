import { type Address, type Instance, instancesOf, withInstance } from '../../support/wasm.ts';
import { WASM } from './assembly.wasm.ts';

/** Of `assembly/index.ts`. */
export interface Exports {
  /** Gives the ids, which `numberSome` fills in. */
  startNumbering(units: Address, firstLetters: Address, firstSpans: Address): Address;
  /** Gives 0 once all are numbered. */
  numberSome(work: number): number;
  substringCount(): number;
  alphabetSize(): number;
  substringParts(): Address;
  occurrenceCounts(): Address;

  /** Gives the cuts, which the last pass fills in. */
  startWordModel(
    firstLetters: Address,
    firstSpans: Address,
    ids: Address,
    substrings: number,
    alphabet: number,
    order: number,
  ): Address;
  initialiseWords(from: number, to: number, withSuffixes: boolean): void;
  updateWords(from: number, to: number, isLastPass: boolean): void;
  estimateRates(): void;
  stemEdges(): Address;
  prefixedWords(): number;

  startMeans(units: Address, parts: Address, values: Address, totals: Address): void;
  addWord(first: number, end: number): void;
  readWord(first: number, end: number, wasAdded: boolean): void;
  contextSums(): Address;
  contextCount(): number;
  contextSlots(): Address;
  slotCount(): number;
  /** Takes the tables of another instance, to which no word may be added. */
  restoreMeans(sums: Address, slots: Address): void;

  newWord(units: Address, settled: Address, ids: Address, estimates: Address): Address;
  newFacts(
    occurrences: Address,
    rankAsWord: Address,
    successorEntropy: Address,
    innerEntropy: Address,
    isVowel: Address,
    words: number,
    sharpness: number,
  ): Address;
  newCounts(counts: Address, seams: Address): Address;
  startCrf(
    word: Address,
    facts: Address,
    counts: Address,
    dense: Address,
    lexical: Address,
    gradient: Address,
    isInTraining: boolean,
  ): void;
  /** It lies so many letters and spans after the start of `first`. The calls below are about this word. */
  takeWord(first: Address, letters: number, spans: number, length: number, rank: number): void;
  infer(isGuess: boolean): void;
  countMorphs(counts: Address): void;
  readMarginals(marginals: Address): void;
  readMorphs(least: number, ends: Address, roles: Address): number;
  findRoles(ends: Address, roles: Address, morphs: number, stemsFrom: number, stemsTo: number): void;
  startLikelihood(dropoutSeed: number): void;
  addKnown(ends: Address, roles: Address, morphs: number): void;
  finishLikelihood(broadRate: number, narrowRate: number): number;
}

export const newInstance = instancesOf<Exports>(WASM);

/** For a step whose results are copied out. */
export const withSpareInstance = <T>(work: (instance: Instance<Exports>) => Promise<T>): Promise<T> =>
  withInstance(newInstance, work);
