import { create } from 'zustand';
import { countDecisions, type Decisions, NO_DECISIONS } from '../../../corpus/decisions.ts';
import { useApp } from '../../state/store.ts';
import { setDecisions } from '../../state/undo.ts';

export const useDecisions = (): Decisions => useApp(({ work }) => work.decisions ?? NO_DECISIONS);

/** What the last decision left. Its effect is shown for as long as the decisions are these. */
export const useLastDecision = create<{ made?: { label: string; decisions?: Decisions; corpus?: object } }>(
  () => ({}),
);

/** `label` completes "Undo …". */
export function change(label: string, edit: (decisions: Decisions) => Partial<Decisions>): void {
  const { work, corpus } = useApp.getState();
  const before = work.decisions ?? NO_DECISIONS;
  const lists = Object.entries({ ...before, ...edit(before) }).filter(([, list]) => list?.length);
  const after = { ...NO_DECISIONS, ...Object.fromEntries(lists) };
  const decisions = countDecisions(after) > 0 ? after : undefined;
  setDecisions(decisions, label);
  useLastDecision.setState({ made: { label, decisions, corpus } });
}

/** Replaces an item where it stands, adds it, or with `undefined` removes it. */
export function put<Item>(
  items: Item[] = [],
  isIt: (item: Item) => boolean,
  make: (old?: Item) => Item | undefined,
): Item[] {
  const at = items.findIndex(isIt);
  const made = make(items[at]);
  return items.toSpliced(at < 0 ? items.length : at, 1, ...(made === undefined ? [] : [made]));
}
