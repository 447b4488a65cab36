// The calls for numbering substrings, for the word model and for the means over contexts.
import { Bytes, Doubles, Floats, Ints, Units } from '../../../support/assembly/arrays';
import { ContextMeans, Places } from './context-means';
import { Numbering } from './numbering';
import { WordModel } from './word-model';
import { Words } from './words';

let numbering!: Numbering;

export function startNumbering(units: Units, firstLetters: Ints, firstSpans: Ints): Ints {
  numbering = new Numbering(units, firstLetters, firstSpans);
  return numbering.ids;
}

export function numberSome(work: i32): bool {
  return numbering.advance(work);
}

export function substringCount(): i32 {
  return numbering.count;
}

export function alphabetSize(): i32 {
  return numbering.alphabet;
}

export function substringParts(): Ints {
  return numbering.parts;
}

export function occurrenceCounts(): Floats {
  return numbering.occurrenceCounts;
}

let model!: WordModel;

export function startWordModel(
  firstLetters: Ints,
  firstSpans: Ints,
  ids: Ints,
  substrings: i32,
  alphabet: i32,
  order: i32,
): Floats {
  model = new WordModel(new Words(firstLetters, firstSpans, ids, substrings, alphabet), order);
  return model.cuts;
}

export function initialiseWords(from: i32, to: i32, withSuffixes: bool): void {
  for (let word = from; word < to; word++) model.initialise(word, withSuffixes);
}

export function updateWords(from: i32, to: i32, isLastPass: bool): void {
  for (let word = from; word < to; word++) {
    model.update(word);
    if (isLastPass) model.record(word);
  }
}

export function estimateRates(): void {
  model.estimate();
}

export function stemEdges(): Bytes {
  return model.edges;
}

export function prefixedWords(): f64 {
  return model.prefixed;
}

let means!: ContextMeans;
let places!: Places;

export function startMeans(units: Units, parts: Ints, values: Floats, totals: Doubles): void {
  means = new ContextMeans(totals);
  places = new Places(units, parts, values);
}

export function addWord(first: i32, end: i32): void {
  for (let letter = first; letter < end - 1; letter++) means.add(places, first, letter, end);
}

export function readWord(first: i32, end: i32, wasAdded: bool): void {
  for (let letter = first; letter < end - 1; letter++)
    if (!wasAdded) means.find(places, first, letter, end, false);
  // Apart, so that the processor waits for several places' rows at once.
  for (let letter = first; letter < end - 1; letter++) means.read(places, letter);
}

export function contextSums(): Floats {
  return means.sums;
}

export function contextCount(): i32 {
  return means.rowCount;
}

export function contextSlots(): Ints {
  return means.slots;
}

export function slotCount(): i32 {
  return means.slots.length;
}

export function restoreMeans(sums: Floats, slots: Ints): void {
  means.sums = sums;
  means.slots = slots;
}
