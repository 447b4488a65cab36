import { PairIds } from '../../support/pair-ids.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Evidence } from './evidence.ts';
import { inflectsWithPrefixes } from './frame-candidates.ts';
import type { Frames } from './frames.ts';
import { idAt } from './substrings.ts';

const LONGEST_CHANGE = 2;
/** Where only suffixes inflect, a stem changes within so many letters of its end. */
const REACH = 4;
/** So many stems that differ in one spot are chance. */
const CROWD = 40;
export const FEWEST_PAIRS = 4;
const STAGE = 'Finding stem alternations';

/** A difference in spelling that recurs between stems, such as c/qu at the end or o/ue inside. */
export interface Change {
  /** How many stems could show it. */
  chances: number;
  /** Whether it replaces the stem's last letters, so that the next letter ought to condition it. */
  isFinalSubstitution: boolean;
  /** Indexes of stems. */
  pairs: [number, number][];
}

/** Up to two letters of a stem, and where in it they lie. */
interface Spot {
  place: 'start' | 'inside' | 'end';
  /** A doubled last letter counts as none, so that g/gg and t/tt are one change. */
  letters: string;
  isDoubling: boolean;
  consonants: string;
  stems: number;
}

/**
 * Vowels change anywhere. A consonant is only doubled, or replaced by another at the end: stems that differ in
 * any other consonant are far more often two lexemes than one.
 */
function isPlausible(a: Spot, b: Spot): boolean {
  const [x, y] = [a.letters, b.letters];
  if (a.isDoubling || b.isDoubling) return x + y === '' && a.isDoubling !== b.isDoubling;
  // A pair that shares a letter of the spot is found again with a smaller spot.
  if (x !== '' && y !== '' && (x[0] === y[0] || x.at(-1) === y.at(-1))) return false;
  if (a.place !== 'end') return a.consonants === b.consonants && x.length + y.length <= 3;
  return (
    a.consonants.length === b.consonants.length && (a.consonants.length < 2 || a.consonants === b.consonants)
  );
}

/** Every pair of stems that differ in one spot, by the difference. */
export async function changesBetween(
  evidence: Evidence,
  frames: Frames,
  /** The first word of each stem. */
  stems: Int32Array,
  task: Task,
): Promise<Change[]> {
  const { substrings, isVowel } = evidence;
  const { units } = substrings;
  const anywhere = inflectsWithPrefixes(evidence);
  // By substring id plus one: whether no stem, one or several start with it, and end with it.
  const [starting, ending] = [0, 1].map(() => new Uint8Array(substrings.count + 1).fill(0));
  stems.forEach((word) => {
    const from = frames.from[word];
    const to = frames.to[word];
    for (let at = from; at <= to; at++) {
      const before = idAt(substrings, word, from, at) + 1;
      const after = idAt(substrings, word, at, to) + 1;
      if (starting[before] < 2) starting[before]++;
      if (ending[after] < 2) ending[after]++;
    }
  });
  // Id 0 stands for every substring that occurs once.
  starting[1] = ending[1] = 0;

  const spots: Spot[] = [];
  const spotIds = new PairIds();
  // Each stem with a spot blanked out, chained to the last one whose other letters are the same.
  const [stemOf, spotOf, previous, latest]: number[][] = [[], [], [], []];
  /** Numbers the chains by the substring before the spot, and the one after it. */
  const chainIds = new PairIds();
  /** In the stem whose letters lie from `first`. */
  function spotAt(first: number, length: number, from: number, to: number): number {
    const place = to === length ? 'end' : from === 0 ? 'start' : 'inside';
    const isDoubling =
      to === length && to === from + 1 && from > 0 && units[first + from] === units[first + from - 1];
    let key = 0;
    for (let at = from; at < to; at++) key = (key << 16) | units[first + at];
    const spot = spotIds.add(isDoubling ? 0 : 4 * place.length + to - from, isDoubling ? 0 : key);
    return spot < spots.length ? spot : addSpot(place, isDoubling, first + from, first + to);
  }
  function addSpot(place: Spot['place'], isDoubling: boolean, from: number, to: number): number {
    const own = isDoubling ? [] : [...units.subarray(from, to)];
    const letters = String.fromCharCode(...own);
    const consonants = String.fromCharCode(...own.filter((unit) => !isVowel[unit]));
    return spots.push({ place, letters, isDoubling, consonants, stems: 0 }) - 1;
  }
  function blankOut(stem: number) {
    const word = stems[stem];
    const start = frames.from[word];
    const length = frames.to[word] - start;
    for (let from = anywhere ? 0 : Math.max(1, length - REACH); from <= length; from++) {
      const before = idAt(substrings, word, start, start + from);
      for (let to = from; to <= length && to - from <= Math.min(LONGEST_CHANGE, length - 2); to++) {
        const spot = spotAt(substrings.firstLetters[word] + start, length, from, to);
        spots[spot].stems++;
        if (starting[before + 1] < 2) continue;
        const after = idAt(substrings, word, start + to, start + length);
        if (ending[after + 1] < 2) continue;
        const chain = chainIds.add(before, after);
        previous.push(chain < latest.length ? latest[chain] : -1);
        latest[chain] = stemOf.push(stem) - 1;
        spotOf.push(spot);
      }
    }
  }
  const blankAll = (from: number, to: number) => {
    for (let stem = from; stem < to; stem++) blankOut(stem);
  };
  await inBatches(task, STAGE, stems.length, blankAll, 128);

  const changeIds = new PairIds();
  const changes: (Change | undefined)[] = [];
  function pair(one: number, other: number) {
    const change = changeIds.add(spotOf[one], spotOf[other]);
    if (change === changes.length) {
      const a = spots[spotOf[one]];
      const b = spots[spotOf[other]];
      const isFinalSubstitution = a.place === 'end' && a.letters !== '' && b.letters !== '';
      changes.push(
        isPlausible(a, b)
          ? { chances: Math.min(a.stems, b.stems), isFinalSubstitution, pairs: [] }
          : undefined,
      );
    }
    changes[change]?.pairs.push([stemOf[one], stemOf[other]]);
  }
  const chains = latest.filter((blank) => previous[blank] >= 0);
  const pairAll = (from: number, to: number) => {
    for (const last of chains.slice(from, to)) {
      const alike: number[] = [];
      for (let blank = last; blank >= 0; blank = previous[blank]) alike.push(blank);
      if (alike.length >= CROWD) continue;
      for (let one = 0; one < alike.length; one++)
        for (let other = 0; other < alike.length; other++)
          if (spotOf[alike[one]] < spotOf[alike[other]]) pair(alike[one], alike[other]);
    }
  };
  await inBatches(task, STAGE, chains.length, pairAll, 256);
  return changes.filter((change) => change !== undefined).filter(({ pairs }) => pairs.length >= FEWEST_PAIRS);
}
