// The calls for one CRF, which weighs one word at a time.
import { Bytes, Doubles, Floats, Ints, Units } from '../../../support/assembly/arrays';
import { roleOf } from './chart';
import { Crf } from './crf';
import { guessPotentials } from './first-guess';
import { Likelihood } from './likelihood';
import { MorphCounts } from './morph-counts';
import { addMorphs, writeMarginals, writeMorphs } from './posteriors';
import { Facts, Word } from './word';

let crf!: Crf;
let likelihood!: Likelihood;

export function newWord(units: Units, settled: Bytes, ids: Ints, estimates: Floats): Word {
  return new Word(units, settled, ids, estimates);
}

export function newFacts(
  occurrences: Floats,
  rankAsWord: Floats,
  successorEntropy: Floats,
  innerEntropy: Floats,
  isVowel: Bytes,
  words: i32,
  sharpness: f64,
): Facts {
  return new Facts(occurrences, rankAsWord, successorEntropy, innerEntropy, isVowel, words, sharpness);
}

export function newCounts(counts: Floats, seams: Bytes): MorphCounts {
  return new MorphCounts(counts, seams);
}

export function startCrf(
  word: Word,
  facts: Facts,
  counts: MorphCounts,
  dense: Doubles,
  lexical: Floats,
  gradient: Doubles,
  isInTraining: bool,
): void {
  crf = new Crf(word, facts, counts, dense, lexical, isInTraining);
  likelihood = new Likelihood(crf, gradient);
}

export function takeWord(first: Word, letters: i32, spans: i32, length: i32, rank: f64): void {
  crf.word.follow(first, letters, spans);
  crf.word.length = length;
  crf.word.rank = rank;
}

export function infer(isGuess: bool): void {
  crf.choosePlaces();
  if (isGuess) guessPotentials(crf.chart, crf.word);
  else crf.weigh(true);
  crf.chart.sum(crf.chart.potentials);
}

export function countMorphs(counts: MorphCounts): void {
  addMorphs(crf.chart, crf.word, counts);
}

export function readMarginals(marginals: Floats): void {
  writeMarginals(crf.chart, marginals);
}

export function readMorphs(least: f64, ends: Ints, roles: Ints): i32 {
  return writeMorphs(crf.chart, least, ends, roles);
}

export function findRoles(ends: Ints, roles: Ints, morphs: i32, stemsFrom: i32, stemsTo: i32): void {
  for (let morph = 0; morph < morphs; morph++) crf.chart.places[morph + 1] = ends[morph];
  crf.chart.last = morphs;
  crf.weigh(false);
  crf.chart.findLabels(roles, stemsFrom, stemsTo);
  for (let morph = 0; morph < morphs; morph++) roles[morph] = roleOf(roles[morph]);
}

export function startLikelihood(dropoutSeed: i32): void {
  crf.lexical.dropoutSeed = dropoutSeed;
  likelihood.start();
}

export function addKnown(ends: Ints, roles: Ints, morphs: i32): void {
  likelihood.addKnown(ends, roles, morphs);
}

export function finishLikelihood(broadRate: f64, narrowRate: f64): f64 {
  return likelihood.finish(broadRate, narrowRate);
}
