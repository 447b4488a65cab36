import type { Member, Slot, Template } from './grammar.ts';
import { type Inventory, roleOfUnit } from './inventory.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX, STEM, SUFFIX } from './role.ts';

const MOST_AFFIXES = 60;

/** One template, in which each common affix stands at its mean distance from the stem. */
export function findTemplates({ wordCount, starts, roles }: MorphTable, inventory: Inventory): Template[] {
  const distances = new Float64Array(inventory.size);
  for (let word = 0; word < wordCount; word++) {
    const stem = roles.indexOf(STEM, starts[word]);
    for (let at = starts[word]; at < starts[word + 1]; at++)
      distances[inventory.morphemes[at]] += Math.abs(at - stem);
  }
  const all = Array.from(inventory.words, (words, morpheme): Member => ({ morpheme, words }));
  const withRole = (role: number) =>
    all.filter(({ morpheme }) => roleOfUnit(inventory.unitsOf(morpheme)[0]) === role);
  const slotsOf = (role: number): Slot[] => {
    const slots: Member[][] = [];
    for (const member of withRole(role).slice(0, MOST_AFFIXES))
      (slots[Math.round((2 * distances[member.morpheme]) / member.words)] ??= []).push(member);
    return slots.filter(Boolean).map((members, at) => ({ position: (role - STEM) * (at + 1), members }));
  };
  if (wordCount === 0) return [];
  return [
    {
      prefixes: slotsOf(PREFIX).reverse(),
      suffixes: slotsOf(SUFFIX),
      stems: withRole(STEM),
      words: wordCount,
    },
  ];
}
