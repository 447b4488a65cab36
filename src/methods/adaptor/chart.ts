import type { Random } from '../../support/random.ts';
import type { Caches } from './caches.ts';
import {
  CATEGORIES,
  LONGEST_WORD,
  NONE,
  PREFIX,
  PREFIX_RUN,
  STEM,
  SUBMORPH,
  SUFFIX,
  SUFFIX_RUN,
} from './categories.ts';
import { Derivation } from './derivation.ts';
import { ROOT } from './trie.ts';

const PLACES = LONGEST_WORD + 1;

const roleIn = (run: number) => (run === PREFIX_RUN ? PREFIX : SUFFIX);
const runOf = (role: number) => (role === PREFIX ? PREFIX_RUN : SUFFIX_RUN);

/**
 * The probabilities of all analyses of one string, given the caches, and a way to draw one.
 *
 * No category contains itself, so the grammar is a finite automaton whose long edges are the cached strings. The
 * chart therefore holds, for each role and place, the probability of the rest of the string from a few states, and
 * takes time in proportion to the letters and the cached substrings, where a general parser takes cubic time.
 */
export class Chart {
  readonly derivation = new Derivation();
  private length = 0;

  // By category.
  /** What a unit of a cached string's weight is worth. */
  private readonly perWeight = new Float64Array(CATEGORIES);
  /** The probability of building anew. */
  private readonly anew = new Float64Array(CATEGORIES);
  /** The probability that another part follows a part. */
  private readonly more = new Float64Array(CATEGORIES);
  /** The probability that a new run is empty. */
  private readonly empty = new Float64Array(CATEGORIES);

  private readonly letter = new Float64Array(PLACES);
  /** At `from * PLACES + to`: where that substring's weights start, for `to` up to `reach[from]`. */
  private readonly entries = new Int32Array(PLACES * PLACES);
  private readonly reach = new Int32Array(PLACES);

  // At `role * PLACES + place`: the probability of the rest of the string, from each state.
  /** The role's last morph has just ended. */
  private readonly afterRole = new Float64Array(3 * PLACES);
  private readonly afterMorph = new Float64Array(3 * PLACES);
  private readonly beforeMorph = new Float64Array(3 * PLACES);
  private readonly afterSubmorph = new Float64Array(3 * PLACES);
  private readonly beforeSubmorph = new Float64Array(3 * PLACES);
  private readonly beforeLetter = new Float64Array(3 * PLACES);
  private total = 0;

  private readonly caches: Caches;
  random: Random;

  constructor(caches: Caches, random: Random) {
    this.caches = caches;
    this.random = random;
  }

  /** Fills the chart for a word, and returns the word's probability. */
  parseWord(text: Uint16Array, from: number, to: number): number {
    this.read(text, from, to);
    const { length, afterRole, beforeMorph, more } = this;
    this.fillAlone(SUFFIX, more[SUFFIX_RUN]);
    for (let at = 0; at <= length; at++) {
      afterRole[STEM * PLACES + at] = this.cachedSuffixRun(at) + this.newRun(SUFFIX, at);
    }
    this.fill(STEM, 0);
    for (let at = 0; at <= length; at++) afterRole[PREFIX * PLACES + at] = beforeMorph[STEM * PLACES + at];
    this.fill(PREFIX, more[PREFIX_RUN]);
    let total = this.newRun(PREFIX, 0);
    for (let at = 0; at <= this.reach[0]; at++) total += this.cached(PREFIX_RUN, 0, at) * afterRole[at];
    return (this.total = total);
  }

  /** Draws a prefix run, a stem and a suffix run for the word last parsed. */
  drawWord(): void {
    const { derivation, afterRole } = this;
    derivation.clear();
    let at = this.drawCached(PREFIX_RUN, 0, 0, afterRole, PREFIX * PLACES, this.total);
    if (at === NONE) at = this.drawNewRun(PREFIX, 0);
    at = this.drawMorph(STEM, at);
    const cached = this.cachedSuffixRun(at);
    const left = this.random() * afterRole[STEM * PLACES + at];
    if (left < cached) this.addCached(SUFFIX_RUN, at, this.length, left / cached);
    else this.drawNewRun(SUFFIX, at);
  }

  /** Draws an analysis of a string that is given to be a stem or a whole run. A run that is cached is reused. */
  drawAs(category: number, text: Uint16Array, from: number, to: number): void {
    this.read(text, from, to);
    this.derivation.clear();
    if (category === STEM) {
      this.fillAlone(STEM, 0);
      this.drawMorph(STEM, 0);
    } else if (this.reach[0] === this.length && this.cached(category, 0, this.length) > 0) {
      this.addCached(category, 0, this.length, 0);
    } else {
      this.fillAlone(roleIn(category), this.more[category]);
      this.drawNewRun(roleIn(category), 0);
    }
  }

  /** Draws new parts for the table of a morph, or of a run that is not empty. */
  drawParts(table: number): void {
    const { caches } = this;
    const category = caches.categoryOf(table);
    const from = caches.startOf(table);
    this.read(caches.text, from, from + caches.lengthOf(table));
    this.derivation.clear();
    if (category < SUBMORPH) {
      this.fillAlone(category, 0);
      this.drawSubmorphs(category, 0);
    } else {
      const role = roleIn(category);
      this.fillAlone(role, this.more[category]);
      this.drawAffixes(role, 0);
    }
  }

  /** Takes the present probabilities from the caches, and finds the string's substrings among them. */
  private read(text: Uint16Array, from: number, to: number): void {
    const { uses, tableCount, partCount, emptyCount, letterCount, discount, concentration, trie } =
      this.caches;
    const { more, entries } = this;
    for (let category = 0; category < CATEGORIES; category++) {
      const perWeight = 1 / (uses[category] + concentration[category]);
      this.perWeight[category] = perWeight;
      this.anew[category] = (concentration[category] + discount[category] * tableCount[category]) * perWeight;
    }
    // Uniform Dirichlet priors add one to each count. The three kinds of morph share one distribution of lengths.
    const submorphs = partCount[PREFIX] + partCount[STEM] + partCount[SUFFIX];
    const morphs = tableCount[PREFIX] + tableCount[STEM] + tableCount[SUFFIX];
    more[PREFIX] = more[STEM] = more[SUFFIX] = (Math.max(0, submorphs - morphs) + 1) / (submorphs + 2);
    for (let category = SUBMORPH; category < CATEGORIES; category++) {
      const filled = tableCount[category] - emptyCount[category];
      more[category] = (Math.max(0, partCount[category] - filled) + 1) / (partCount[category] + 2);
      this.empty[category] = (emptyCount[category] + 1) / (tableCount[category] + 2);
    }

    const length = (this.length = to - from);
    const perLetter = 1 / (partCount[SUBMORPH] + letterCount.length);
    for (let start = 0; start <= length; start++) {
      if (start < length) this.letter[start] = (letterCount[text[from + start]] + 1) * perLetter;
      let end = start;
      for (let node = ROOT; ; end++) {
        entries[start * PLACES + end] = node * CATEGORIES;
        if (end === length || (node = trie.child(node, text[from + end])) === NONE) break;
      }
      this.reach[start] = end;
    }
  }

  /** For morphs of a role that reach to the end of the string. */
  private fillAlone(role: number, moreMorphs: number): void {
    const row = role * PLACES;
    for (let at = 0; at < this.length; at++) this.afterRole[row + at] = 0;
    this.afterRole[row + this.length] = 1;
    this.fill(role, moreMorphs);
  }

  /** Fills a role's states from right to left, given its `afterRole`. */
  private fill(role: number, moreMorphs: number): void {
    const { length, entries, reach, letter, afterRole, afterMorph, afterSubmorph } = this;
    const { weights } = this.caches;
    const row = role * PLACES;
    const moreLetters = this.more[SUBMORPH];
    const moreSubmorphs = this.more[role];
    let beforeLetter = 0;
    let beforeSubmorph = 0;
    let beforeMorph = 0;
    for (let at = length; at >= 0; at--) {
      if (at < length) {
        let submorphs = 0;
        let morphs = 0;
        for (let to = at + 1, last = reach[at]; to <= last; to++) {
          const entry = entries[at * PLACES + to];
          submorphs += weights[entry + SUBMORPH] * afterSubmorph[row + to];
          morphs += weights[entry + role] * afterMorph[row + to];
        }
        beforeLetter =
          letter[at] * (moreLetters * beforeLetter + (1 - moreLetters) * afterSubmorph[row + at + 1]);
        beforeSubmorph = this.perWeight[SUBMORPH] * submorphs + this.anew[SUBMORPH] * beforeLetter;
        beforeMorph = this.perWeight[role] * morphs + this.anew[role] * beforeSubmorph;
      }
      this.beforeLetter[row + at] = beforeLetter;
      this.beforeSubmorph[row + at] = beforeSubmorph;
      this.beforeMorph[row + at] = beforeMorph;
      const after = moreMorphs * beforeMorph + (1 - moreMorphs) * afterRole[row + at];
      afterMorph[row + at] = after;
      afterSubmorph[row + at] = moreSubmorphs * beforeSubmorph + (1 - moreSubmorphs) * after;
    }
  }

  private cached(category: number, from: number, to: number): number {
    return this.perWeight[category] * this.caches.weights[this.entries[from * PLACES + to] + category];
  }

  private cachedSuffixRun(from: number): number {
    return this.reach[from] === this.length ? this.cached(SUFFIX_RUN, from, this.length) : 0;
  }

  private newRun(role: number, at: number): number {
    const run = runOf(role);
    const state = role * PLACES + at;
    const empty = this.empty[run];
    return this.anew[run] * (empty * this.afterRole[state] + (1 - empty) * this.beforeMorph[state]);
  }

  // Each of the following adds to the derivation from a place, and returns the place where it ended.

  private addCached(category: number, from: number, to: number, share: number): number {
    const table = this.caches.tableAt(this.entries[from * PLACES + to] + category, share);
    this.derivation.add(category, from, to, table);
    return to;
  }

  /** NONE where the draw is to build anew. `total` is the probability of both ways together. */
  private drawCached(
    category: number,
    from: number,
    firstEnd: number,
    after: Float64Array,
    row: number,
    total: number,
  ): number {
    let left = this.random() * total;
    for (let to = this.reach[from]; to >= firstEnd; to--) {
      const probability = this.cached(category, from, to) * after[row + to];
      if (left < probability) return this.addCached(category, from, to, left / probability);
      left -= probability;
    }
    return NONE;
  }

  private drawNewRun(role: number, from: number): number {
    const run = runOf(role);
    const node = this.derivation.add(run, from, from, NONE);
    const empty = this.anew[run] * this.empty[run] * this.afterRole[role * PLACES + from];
    if (this.random() * this.newRun(role, from) < empty) return from;
    return (this.derivation.to[node] = this.drawAffixes(role, from));
  }

  private drawAffixes(role: number, from: number): number {
    const row = role * PLACES;
    const more = this.more[runOf(role)];
    let at = from;
    do at = this.drawMorph(role, at);
    while (this.random() * this.afterMorph[row + at] < more * this.beforeMorph[row + at]);
    return at;
  }

  private drawMorph(role: number, from: number): number {
    const row = role * PLACES;
    const to = this.drawCached(role, from, from + 1, this.afterMorph, row, this.beforeMorph[row + from]);
    if (to !== NONE) return to;
    const node = this.derivation.add(role, from, from, NONE);
    return (this.derivation.to[node] = this.drawSubmorphs(role, from));
  }

  private drawSubmorphs(role: number, from: number): number {
    const row = role * PLACES;
    let at = from;
    do at = this.drawSubmorph(row, at);
    while (this.random() * this.afterSubmorph[row + at] < this.more[role] * this.beforeSubmorph[row + at]);
    return at;
  }

  private drawSubmorph(row: number, from: number): number {
    const { afterSubmorph, beforeLetter } = this;
    let to = this.drawCached(SUBMORPH, from, from + 1, afterSubmorph, row, this.beforeSubmorph[row + from]);
    if (to !== NONE) return to;
    const more = this.more[SUBMORPH];
    for (to = from + 1; ; to++) {
      const goOn = more * beforeLetter[row + to];
      if (this.random() * (goOn + (1 - more) * afterSubmorph[row + to]) >= goOn) break;
    }
    this.derivation.add(SUBMORPH, from, to, NONE);
    return to;
  }
}
