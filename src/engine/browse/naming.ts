import type { SlotAnchor, SlotName } from '../../corpus/decisions.ts';
import type { Grammar, Member, Slot, Template } from '../../grammar/grammar.ts';
import { findAnchored } from '../../grammar/rearrange.ts';

const [STEMS_ANCHORED, AFFIXES_ANCHORED] = [12, 6];

export function anchorOf({ idOf }: Grammar, { stems }: Template, affixes?: Member[]): SlotAnchor {
  const ids = (members: Member[], most: number) =>
    members.slice(0, most).map(({ morpheme }) => idOf(morpheme));
  return { stems: ids(stems, STEMS_ANCHORED), ...(affixes && { affixes: ids(affixes, AFFIXES_ANCHORED) }) };
}

/** How to name a slot or a template, and which of the user's names a new one replaces. */
export interface Naming {
  anchor: SlotAnchor;
  replaced: SlotName[];
}

/** For the slots of a template, or without a slot for the template itself. */
export function namingIn(grammar: Grammar, template: Template, names: SlotName[] = []) {
  const placed = names.map((name) => ({
    name,
    found: findAnchored(grammar.templates, name, grammar.indexOf),
  }));
  return (slot?: Slot): Naming => ({
    anchor: anchorOf(grammar, template, slot?.members),
    replaced: placed
      .filter(
        ({ name, found }) =>
          found.template === template && (name.affixes ? slot && found.slot === slot : !slot),
      )
      .map(({ name }) => name),
  });
}
