import { seededRandom } from '../../support/random.ts';
import type { Caches } from './caches.ts';
import { LONGEST_WORD, STEM } from './categories.ts';
import { Chart } from './chart.ts';
import { tagMorph } from './derivation.ts';
import { Tally } from './tally.ts';

/** What the last sweep left, which is all that it takes to analyse a new word. */
export interface FinalState {
  caches: Caches;
  /** By UTF-16 unit, from 1. Number 0 stands for any letter that the words learnt from lack. */
  letterIds: Uint16Array;
  seed: number;
  draws: number;
}

/** Draws analyses for any word, and leaves the caches as they are. */
export class WordDrawer {
  private readonly chart: Chart;
  private readonly letters = new Uint16Array(LONGEST_WORD);

  constructor(private readonly state: FinalState) {
    this.chart = new Chart(state.caches, seededRandom(state.seed));
  }

  /** For `draw`, where each tally is used before the next is drawn. */
  roomForAnyWord(): Uint8Array {
    return new Uint8Array(this.state.draws * LONGEST_WORD);
  }

  /** A word that is too long stays whole. */
  draw(word: string, room?: Uint8Array): Tally {
    const { chart, letters } = this;
    const { caches, letterIds, seed, draws } = this.state;
    const { length } = word;
    if (length === 0 || length > LONGEST_WORD) {
      const whole = new Uint8Array(length);
      tagMorph(whole, STEM, 0, length);
      return new Tally(whole, 0, length, 1);
    }
    const drawn = room ?? new Uint8Array(draws * length);
    for (let at = 0; at < length; at++) letters[at] = letterIds[word.charCodeAt(at)];
    // Seeded afresh, so that the answer does not depend on what was asked before.
    chart.random = seededRandom(seed);
    chart.parseWord(letters, 0, length);
    for (let draw = 0; draw < draws; draw++) {
      chart.drawWord();
      chart.derivation.tag(caches, drawn, draw * length);
    }
    return new Tally(drawn, 0, length, draws);
  }
}
