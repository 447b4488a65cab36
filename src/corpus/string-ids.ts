/** V8 keeps a piece of 13 units or more as a view, which would hold its whole chunk of the file in memory. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Numbers strings in the order first seen. It takes in new strings faster than a Map does. */
export class StringIds {
  readonly strings: string[] = [];
  /** Pairs of a hash and an id plus one, at most half of them in use. */
  private slots = new Int32Array(1 << 12);

  /** -1 for a string not seen. */
  find(text: string): number {
    return this.slots[this.slotOf(text, hashOf(text)) + 1] - 1;
  }

  add(text: string): number {
    const hash = hashOf(text);
    const slot = this.slotOf(text, hash);
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1;
    const size = this.strings.push(detached(text));
    this.slots[slot] = hash;
    this.slots[slot + 1] = size;
    if (size * 4 > this.slots.length) this.grow();
    return size - 1;
  }

  private slotOf(text: string, hash: number): number {
    const { slots, strings } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] > 0 && (slots[slot] !== hash || strings[slots[slot + 1] - 1] !== text))
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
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
