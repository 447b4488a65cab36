import type { Move, SlotAnchor } from '../corpus/decisions.ts';
import type { Constraints } from './constraints.ts';
import type { Member, Slot, Template } from './grammar.ts';
import type { Inventory } from './inventory.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX, STEM } from './role.ts';
import type { Templates } from './templates.ts';

type IndexOf = (id: string) => number;

/** The one that holds most of the morphemes with these ids. The commonest come first, and count most. */
function holderOf<Item>(
  items: readonly Item[],
  membersOf: (item: Item) => Member[],
  ids: string[],
  indexOf: IndexOf,
) {
  const weights = new Map(ids.map((id, rank) => [indexOf(id), 2 * ids.length - rank]));
  const votes = items.map((item) =>
    membersOf(item).reduce((sum, { morpheme }) => sum + (weights.get(morpheme) ?? 0), 0),
  );
  const most = Math.max(0, ...votes);
  return most > 0 ? items[votes.indexOf(most)] : undefined;
}

/** The template or slot that a decision is about, if the grammar still has one like it. */
export function findAnchored(
  templates: readonly Template[],
  { stems, affixes }: SlotAnchor,
  indexOf: IndexOf,
): { template?: Template; slot?: Slot } {
  const template = holderOf(templates, (each) => each.stems, stems, indexOf);
  const slots = template ? [...template.prefixes, ...template.suffixes] : [];
  return { template, slot: affixes && holderOf(slots, ({ members }) => members, affixes, indexOf) };
}

/** Carries out the user's moves, and gives the templates and slots their names. */
export function rearrange(
  { templates, templateOf }: Templates,
  { starts, roles }: MorphTable,
  { morphemes, roleOf, wordsWith }: Inventory,
  indexOf: IndexOf,
  { moves = [], names = [] }: Constraints,
): void {
  function carryOut(move: Move) {
    const morpheme = indexOf(move.morpheme);
    const { template, slot } = findAnchored(templates, move, indexOf);
    if (!template || morpheme < 0 || roleOf(morpheme) === STEM) return;
    const side = roleOf(morpheme) === PREFIX ? 'prefixes' : 'suffixes';
    const outwards = (slots: Slot[]) => (side === 'prefixes' ? slots.toReversed() : [...slots]);
    const slots = outwards(template[side]);
    const at = slot ? slots.indexOf(slot) : -1;
    if (move.affixes && at < 0) return;

    const target = slot && !move.opens ? slot : { position: 0, members: [] };
    if (target !== slot) slots.splice(at + 1, 0, target);
    for (const each of slots) each.members = each.members.filter((member) => member.morpheme !== morpheme);
    const own = templates.indexOf(template);
    const words = wordsWith(morpheme).filter(
      (word) => templateOf[morphemes[roles.lastIndexOf(STEM, starts[word + 1] - 1)]] === own,
    ).length;
    target.members = [...target.members, { morpheme, words }].sort((a, b) => b.words - a.words);
    const filled = slots.filter(({ members }) => members.length > 0);
    filled.forEach((each, nth) => (each.position = (roleOf(morpheme) - STEM) * (nth + 1)));
    template[side] = outwards(filled);
  }
  moves.forEach(carryOut);

  for (const given of names) {
    const { template, slot } = findAnchored(templates, given, indexOf);
    const named = given.affixes ? slot : template;
    // Two slots that the user named may be one under these settings.
    if (named)
      named.name = named.name && named.name !== given.name ? `${named.name} / ${given.name}` : given.name;
  }
}
