import { zeros } from '../support/collections.ts';

/** V8 keeps a piece of 13 units or more as a view, which would hold its whole chunk of the file in memory. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

export function hashOf(text: string, from = 0, to = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

function isPart(part: string, text: string, from: number, to: number): boolean {
  if (part.length !== to - from) return false;
  for (let at = from; at < to; at++) if (part.charCodeAt(at - from) !== text.charCodeAt(at)) return false;
  return true;
}

/** Numbers strings in the order first seen. It takes in new strings faster than a Map does. */
export class StringIds {
  readonly strings: string[] = [];
  /** Pairs of a hash and an id plus one, at most half of them in use. */
  private slots = new Int32Array(1 << 12);

  /** -1 for a string not seen. */
  find(text: string): number {
    return this.slots[this.slotOf(text, 0, text.length, hashOf(text)) + 1] - 1;
  }

  add(text: string): number {
    return this.addPart(text, 0, text.length);
  }

  /** Makes a string of the part only if it is new. */
  addPart(text: string, from: number, to: number): number {
    const hash = hashOf(text, from, to);
    const slot = this.slotOf(text, from, to, hash);
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1;
    const size = this.strings.push(detached(text.slice(from, to)));
    this.slots[slot] = hash;
    this.slots[slot + 1] = size;
    if (size * 4 > this.slots.length) this.grow();
    return size - 1;
  }

  private slotOf(text: string, from: number, to: number, hash: number): number {
    const { slots, strings } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (
      slots[slot + 1] > 0 &&
      (slots[slot] !== hash || !isPart(strings[slots[slot + 1] - 1], text, from, to))
    )
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = zeros(old.length * 4));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] > 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
