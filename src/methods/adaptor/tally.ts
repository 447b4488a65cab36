import type { Cuts } from '../model.ts';
import { ROLE_NAMES } from './categories.ts';
import { roleOfTag, startsMorph } from './derivation.ts';

export type MorphRole = (typeof ROLE_NAMES)[number];

export interface Analysis {
  cuts: Cuts;
  /** One for each morph. Exactly one is the stem. */
  roles: MorphRole[];
}

/** Analyses drawn for one word. Draw `d` has its tags from `tags[offset + d * length]`. */
export class Tally {
  readonly draws: number;
  private readonly tags: Uint8Array;
  private readonly offset: number;
  private readonly length: number;

  constructor(tags: Uint8Array, offset: number, length: number, draws: number) {
    this.tags = tags;
    this.offset = offset;
    this.length = length;
    this.draws = draws;
  }

  /** The share of draws with a cut after so many letters. */
  cutShare(at: number): number {
    let count = 0;
    for (let draw = 0; draw < this.draws; draw++) if (startsMorph(this.tag(draw, at))) count++;
    return count / this.draws;
  }

  /** The share of draws in which a letter had a role: 0 for prefix, 1 for stem, 2 for suffix. */
  roleShare(letter: number, role: number): number {
    let count = 0;
    for (let draw = 0; draw < this.draws; draw++) if (roleOfTag(this.tag(draw, letter)) === role) count++;
    return count / this.draws;
  }

  /** The commonest analysis. The latest wins a tie. */
  best(): Analysis {
    const counts = this.counts();
    return this.analysis(counts.lastIndexOf(Math.max(...counts)));
  }

  /** The different analyses with the number of draws of each, starting with `best`. */
  ranked(): (Analysis & { draws: number })[] {
    return this.counts()
      .flatMap((draws, draw) => (draws > 0 ? [{ ...this.analysis(draw), draws }] : []))
      .reverse()
      .sort((a, b) => b.draws - a.draws);
  }

  private tag(draw: number, letter: number): number {
    return this.tags[this.offset + draw * this.length + letter];
  }

  private same(draw: number, other: number): boolean {
    for (let at = 0; at < this.length; at++) if (this.tag(draw, at) !== this.tag(other, at)) return false;
    return true;
  }

  /** Each analysis is counted at its last draw. */
  private counts(): number[] {
    const counts = new Array<number>(this.draws).fill(0);
    for (let draw = 0; draw < this.draws; draw++) {
      let last = this.draws - 1;
      while (!this.same(draw, last)) last--;
      counts[last]++;
    }
    return counts;
  }

  private analysis(draw: number): Analysis {
    const cuts: number[] = [];
    const roles: MorphRole[] = [];
    for (let at = 0; at < this.length; at++) {
      if (!startsMorph(this.tag(draw, at))) continue;
      if (at > 0) cuts.push(at);
      roles.push(ROLE_NAMES[roleOfTag(this.tag(draw, at))]);
    }
    return { cuts, roles };
  }
}
