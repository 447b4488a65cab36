import { ln } from '../../../support/arithmetic.ts';
import type { Label } from '../../model.ts';
import type { Judged } from '../confidences.ts';
import { fixedCut } from '../spelling-rules.ts';
import { isCutAt } from './reading.ts';

/** Shared letters count up to so many on each side. A word's edge counts as one. */
const WINDOW = 6;
/** Places that share fewer letters are not compared. */
const FEWEST_SHARED = 2;
/** Places with lower log odds than this are not listed. */
const NEGLIGIBLE = -1.5;

/** The log odds that a place in another word should change too. docs/methods/auto.md says how they were fitted. */
const WEIGHTS = {
  bias: -1.2,
  /** For the model's own log odds of the change, and for how far they are below those in the corrected word. */
  confidence: 0.42,
  surer: -0.39,
  /** Of the logarithm of the number of letters shared on each side. */
  left: 0.53,
  right: 0.64,
  /** For a new cut: each edge of the word that the shared letters reach. */
  edge: 0.27,
  /** For each of the two morphs at the place that is the same. */
  morph: 0.45,
  /** For the same place inside the same stem, ending or run of prefixes, which are cut alike in all their words. */
  part: 3,
  /** Of the logarithm of the number of labelled words that share as many letters, and agree or differ. */
  agreeing: 0.45,
  differing: -0.65,
};

/** A place where a correction added or removed a cut. */
export interface Edit {
  word: string;
  at: number;
  before: Judged;
  after: Judged;
}

/** A place that may change as the place `model` of the corrected word did. */
export interface LikePlace {
  at: number;
  model: number;
  logOdds: number;
  /** The same for this place in every word that has the same stem, ending or run of prefixes around it. */
  site?: string;
}

/** How many letters two words share from two offsets on, in the direction `step`. */
export function sharedLetters(a: string, inA: number, b: string, inB: number, step: number): number {
  for (let count = 0; count < WINDOW; count++, inA += step, inB += step) {
    const endsA = inA < 0 || inA >= a.length;
    const endsB = inB < 0 || inB >= b.length;
    if (endsA || endsB) return endsA && endsB ? count + 1 : count;
    if (a.charCodeAt(inA) !== b.charCodeAt(inB)) return count;
  }
  return WINDOW;
}

/** Visits the places of a word that have some of the letters around an edit, with how many on each side. */
function eachMatch(edit: Edit, word: string, visit: (at: number, left: number, right: number) => void) {
  const last = edit.word.charCodeAt(edit.at - 1);
  const next = edit.word.charCodeAt(edit.at);
  for (let at = 1; at < word.length; at++) {
    if (word.charCodeAt(at - 1) !== last && word.charCodeAt(at) !== next) continue;
    const left = sharedLetters(edit.word, edit.at - 1, word, at - 1, -1);
    const right = sharedLetters(edit.word, edit.at, word, at, 1);
    if (left + right >= FEWEST_SHARED && fixedCut(word, at) === undefined) visit(at, left, right);
  }
}

const contextOf = (left: number, right: number) => (WINDOW + 1) * left + right;

/** By context: what the labelled words that have at least those letters add to the log odds. */
function precedentsFor(edit: Edit, labels: Iterable<[string, Label]>): number[] {
  const adds = isCutAt(edit.after, edit.at);
  const [agreeing, differing] = [0, 1].map(() => new Array<number>((WINDOW + 1) ** 2).fill(0));
  for (const [word, { cuts }] of labels) {
    if (word === edit.word) continue;
    eachMatch(edit, word, (at, left, right) => {
      const counts = cuts.includes(at) === adds ? agreeing : differing;
      for (let before = 0; before <= left; before++)
        for (let after = 0; after <= right; after++) counts[contextOf(before, after)]++;
    });
  }
  return agreeing.map(
    (count, context) => WEIGHTS.agreeing * ln(1 + count) + WEIGHTS.differing * ln(1 + differing[context]),
  );
}

function siteOf(word: string, { frame: [from, to] }: Judged, at: number): string | undefined {
  if (at === from || at === to) return undefined;
  const [part, start, end] = at < from ? ['<', 0, from] : at > to ? ['>', to, word.length] : ['=', from, to];
  return `${part}${word.slice(start, at)}\n${word.slice(at, end)}`;
}

const LOG_ODDS = Array.from({ length: 101 }, (_, percent) => ln((percent + 0.5) / (100.5 - percent)));
const LOG_LETTERS = Array.from({ length: WINDOW + 1 }, (_, letters) => ln(1 + letters));

/** Adds to `found` a word's places that have some of the letters around an edit and are not yet as it has them. */
export function likePlaces(
  edit: Edit,
  labels: Iterable<[string, Label]>,
): (word: string, judge: () => Judged, found: LikePlace[]) => void {
  const { before, after } = edit;
  const adds = isCutAt(after, edit.at);
  const sign = adds ? 1 : -1;
  const precedents = precedentsFor(edit, labels);
  const corrected = sign * LOG_ODDS[before.percents[edit.at - 1]];
  const [leftMorph, rightMorph] = [-1, 1].map((step) => {
    let length = 1;
    while (!isCutAt(adds ? after : before, edit.at + step * length)) length++;
    return length;
  });
  // A correction that removes the edge of an ending says that this word does not have that ending.
  const [from, to] = before.frame;
  const hasPart = edit.at > to ? isCutAt(after, to) : edit.at >= from || isCutAt(after, from);
  const site = hasPart ? siteOf(edit.word, before, edit.at) : undefined;
  const inPart =
    site
      ?.slice(1)
      .split('\n')
      .map(({ length }) => Math.min(WINDOW, length)) ?? [];

  function logOddsOf(word: string, judged: Judged, at: number, left: number, right: number): number {
    const own = sign * LOG_ODDS[judged.percents[at - 1]];
    const morphs =
      Number(leftMorph <= left && isCutAt(judged, at - leftMorph)) +
      Number(rightMorph <= right && isCutAt(judged, at + rightMorph));
    const edges = adds ? Number(left > at) + Number(right > word.length - at) : 0;
    const isSamePart =
      site !== undefined && left >= inPart[0] && right >= inPart[1] && siteOf(word, judged, at) === site;
    return (
      WEIGHTS.bias +
      WEIGHTS.confidence * own +
      WEIGHTS.surer * Math.max(0, corrected - own) +
      WEIGHTS.left * LOG_LETTERS[left] +
      WEIGHTS.right * LOG_LETTERS[right] +
      WEIGHTS.edge * edges +
      WEIGHTS.morph * morphs +
      (isSamePart ? WEIGHTS.part : 0) +
      precedents[contextOf(left, right)]
    );
  }

  return (word, judge, found) => {
    let judged: Judged | undefined;
    eachMatch(edit, word, (at, left, right) => {
      if (isCutAt((judged ??= judge()), at) === adds) return;
      const logOdds = logOddsOf(word, judged, at, left, right);
      if (logOdds > NEGLIGIBLE) found.push({ at, model: edit.at, logOdds, site: siteOf(word, judged, at) });
    });
  };
}
