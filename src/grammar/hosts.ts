/**
 * Which affixes each host takes. A host is known by a hash of its forms, small enough to stay an integer in a Map,
 * and is numbered by the first link in the list of its affixes.
 */
export class Hosts {
  private readonly numbers = new Map<number, number>();
  /** By link: its affix, and the next link of that host or 0. */
  readonly affixes: Int16Array;
  readonly next: Int32Array;
  private size = 1;

  constructor(mostLinks: number) {
    this.affixes = new Int16Array(mostLinks + 1);
    this.next = new Int32Array(mostLinks + 1);
  }

  /** Gives the host's number, or 0 if it was known to take the affix. */
  add(hash: number, affix: number): number {
    const { affixes, next } = this;
    let host = this.numbers.get(hash);
    if (host === undefined) this.numbers.set(hash, (host = this.size));
    else {
      let link = host;
      while (affixes[link] !== affix && next[link] > 0) link = next[link];
      if (affixes[link] === affix) return 0;
      next[link] = this.size;
    }
    affixes[this.size++] = affix;
    return host;
  }

  affixCount(host: number): number {
    let count = 0;
    for (let link = host; link > 0; link = this.next[link]) count++;
    return count;
  }
}

/** `outward` is the way from the stem to its affixes: 1 or -1. */
export const hashOfStem = (form: number, outward: number): number =>
  (2 * form + Number(outward > 0)) & 0x3fffffff;

export const hashWithAffix = (host: number, form: number): number =>
  (Math.imul(host ^ (host >>> 15), 0x2c1b3c6d) + Math.imul(form + 1, 0x297a2d39)) & 0x3fffffff;
