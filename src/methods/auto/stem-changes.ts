import { inBatches, type Task } from '../../support/task.ts';
import { mix } from './context-means.ts';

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
  stems: readonly string[],
  isVowel: Uint8Array,
  anywhere: boolean,
  task: Task,
): Promise<Change[]> {
  const spots: Spot[] = [];
  const spotIds = new Map<number, number>();
  // Each stem with a spot blanked out, chained to the last one whose other letters are the same.
  const [stemOf, spotOf, startOf, previous]: number[][] = [[], [], [], []];
  const latest = new Map<number, number>();
  function spotAt(text: string, from: number, to: number): number {
    const place = to === text.length ? 'end' : from === 0 ? 'start' : 'inside';
    const isDoubling = place === 'end' && to === from + 1 && text[from] === text[from - 1];
    let key = isDoubling ? 0 : place.length;
    for (let at = from; at < to && !isDoubling; at++) key = key * 0x10000 + text.charCodeAt(at);
    const known = spotIds.get(key);
    if (known !== undefined) return known;
    const letters = isDoubling ? '' : text.slice(from, to);
    const consonants = letters.replace(/[^]/g, (letter) => (isVowel[letter.charCodeAt(0)] ? '' : letter));
    spotIds.set(key, spots.length);
    return spots.push({ place, letters, isDoubling, consonants, stems: 0 }) - 1;
  }
  function blankOut(stem: number) {
    const text = stems[stem];
    for (let from = 0, before = 1; from <= text.length; before = mix(before, text.charCodeAt(from++))) {
      if (!anywhere && from < Math.max(1, text.length - REACH)) continue;
      for (
        let to = from;
        to <= Math.min(text.length, from + Math.min(LONGEST_CHANGE, text.length - 2));
        to++
      ) {
        let hash = mix(before, 0x10000);
        for (let at = to; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
        const spot = spotAt(text, from, to);
        spots[spot].stems++;
        previous.push(latest.get(hash >>> 2) ?? -1);
        latest.set(hash >>> 2, stemOf.length);
        stemOf.push(stem);
        spotOf.push(spot);
        startOf.push(from);
      }
    }
  }
  const blankAll = (from: number, to: number) => {
    for (let stem = from; stem < to; stem++) blankOut(stem);
  };
  await inBatches(task, STAGE, stems.length, blankAll, 128);

  const otherLetters = (blank: number) => {
    const { letters, isDoubling } = spots[spotOf[blank]];
    const text = stems[stemOf[blank]];
    return `${text.slice(0, startOf[blank])}\n${text.slice(startOf[blank] + (isDoubling ? 1 : letters.length))}`;
  };
  const changes = new Map<number, Change | undefined>();
  function pair(one: number, other: number) {
    const key = spotOf[one] * spots.length + spotOf[other];
    if (!changes.has(key)) {
      const [a, b] = [spots[spotOf[one]], spots[spotOf[other]]];
      const isFinalSubstitution = a.place === 'end' && a.letters !== '' && b.letters !== '';
      changes.set(
        key,
        isPlausible(a, b)
          ? { chances: Math.min(a.stems, b.stems), isFinalSubstitution, pairs: [] }
          : undefined,
      );
    }
    const change = changes.get(key);
    // Two hashes may be equal by chance.
    if (change && otherLetters(one) === otherLetters(other)) change.pairs.push([stemOf[one], stemOf[other]]);
  }
  const chains = [...latest.values()].filter((blank) => previous[blank] >= 0);
  const pairAll = (from: number, to: number) => {
    for (const last of chains.slice(from, to)) {
      const alike: number[] = [];
      for (let blank = last; blank >= 0; blank = previous[blank]) alike.push(blank);
      if (alike.length >= CROWD) continue;
      for (const one of alike) for (const other of alike) if (spotOf[one] < spotOf[other]) pair(one, other);
    }
  };
  await inBatches(task, STAGE, chains.length, pairAll, 256);
  return [...changes.values()].flatMap((change) =>
    change && change.pairs.length >= FEWEST_PAIRS ? change : [],
  );
}
