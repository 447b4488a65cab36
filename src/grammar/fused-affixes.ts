import { formOfUnit, type Inventory, unitOf } from './inventory.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX } from './role.ts';

/** Each part has this many times the words of the whole. */
const LEAST_RATIO = 4;
/** The weight of a run that is read with its fused affixes split. */
const SPLIT = 0.5;

/** The two commoner affixes that spell this one, from the stem outwards, as t- and in- spell tin-. */
export function partsOf(affix: number, { texts }: MorphTable, inventory: Inventory): number[] | undefined {
  const role = inventory.roleOf(affix);
  const text = texts.strings[formOfUnit(inventory.unitsOf(affix)[0])];
  let best: number[] | undefined;
  let most = LEAST_RATIO * inventory.words[affix];
  for (let cut = 1; cut < text.length; cut++) {
    const parts = [text.slice(0, cut), text.slice(cut)].map(
      (form) => inventory.morphemeOfUnit[unitOf(texts.find(form), role)] ?? -1,
    );
    const words = Math.min(...parts.map((part) => inventory.words[part] ?? 0));
    if (words > most) [best, most] = [role === PREFIX ? parts.reverse() : parts, words];
  }
  return best;
}

/**
 * A method often leaves two affixes uncut where they are commonest together, which hides their order. This adds each
 * run again with such affixes split. `parts` is by an affix's code in the runs.
 */
export function addSplitRuns(runs: Map<string, number>, parts: readonly (number[] | undefined)[]): void {
  for (const [run, count] of [...runs]) {
    const codes = Array.from(run, (unit) => unit.charCodeAt(0));
    const split = String.fromCharCode(...codes.flatMap((code) => parts[code] ?? code));
    if (split !== run) runs.set(split, (runs.get(split) ?? 0) + SPLIT * count);
  }
}
