import { type Role, ROLES } from '../../grammar/role.ts';
import type { Cuts } from '../model.ts';
import { roleOfTag, startsMorph } from './derivation.ts';

export interface Analysis {
  cuts: Cuts;
  /** One for each morph. Exactly one is the stem. */
  roles: Role[];
}

export function analysisOf(tags: Uint8Array): Analysis {
  const cuts: number[] = [];
  const roles: Role[] = [];
  for (let at = 0; at < tags.length; at++) {
    if (!startsMorph(tags[at])) continue;
    if (at > 0) cuts.push(at);
    roles.push(ROLES[roleOfTag(tags[at])]);
  }
  return { cuts, roles };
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

  /** The commonest analysis. The latest wins a tie. */
  best(): Analysis {
    return analysisOf(this.bestTags());
  }

  bestTags(): Uint8Array {
    const counts = this.counts();
    return this.tagsOf(counts.lastIndexOf(Math.max(...counts)));
  }

  /** The different analyses with the number of draws of each, starting with `best`. */
  ranked(): (Analysis & { draws: number })[] {
    return this.counts()
      .flatMap((draws, draw) => (draws > 0 ? [{ ...analysisOf(this.tagsOf(draw)), draws }] : []))
      .reverse()
      .sort((a, b) => b.draws - a.draws);
  }

  private tagsOf(draw: number): Uint8Array {
    const from = this.offset + draw * this.length;
    return this.tags.subarray(from, from + this.length);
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
}
