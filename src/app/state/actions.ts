import type { Direction } from '../../corpus/vocabulary.ts';
import type { PathChoice } from '../../engine/queries/paths.ts';
import type { AffixSet } from '../../engine/run/summaries.ts';
import { methodNamed } from '../../methods/methods.ts';
import { DIRECTION, type Settings } from '../../methods/parameters.ts';
import { setView, type Subject, useApp, type View } from './store.ts';

const NOWHERE = { path: undefined, step: undefined, chain: undefined, focus: undefined, subject: undefined };

/** Replaces a method's settings and makes it the method in use. */
export function adoptSettings(method: string, settings: Settings): void {
  const { view } = useApp.getState();
  const side =
    settings.direction === 'both' ? view.side : settings.direction === 'prefix' ? 'prefix' : 'suffix';
  const turned = settings.direction !== view.settings[view.method]?.direction && side !== view.side;
  const place: Partial<View> = turned
    ? { ...NOWHERE, side }
    : method === view.method
      ? {}
      : { ...NOWHERE, subject: view.subject };
  setView({ method, settings: { ...view.settings, [method]: settings }, ...place });
}

/** The direction belongs to the language, so a method chosen for the first time takes it from those before. */
export function chooseMethod(method: string): void {
  const { settings, method: before } = useApp.getState().view;
  const direction = [settings[before], ...Object.values(settings)].find((own) => own?.direction)?.direction;
  const carriesOver = direction !== undefined && methodNamed(method).parameters.includes(DIRECTION);
  adoptSettings(method, settings[method] ?? (carriesOver ? { direction } : {}));
}

export function setSetting(name: string, value: Settings[string]): void {
  const { method, settings } = useApp.getState().view;
  adoptSettings(method, { ...settings[method], [name]: value });
}

export const inspect = (subject: Subject): void => setView({ subject });

export const chooseSide = (side: Direction): void => setView({ ...NOWHERE, side });

export function showInLattice({ affixes, direction }: AffixSet): void {
  setView({ ...NOWHERE, tab: 'lattice', side: direction, path: null, focus: affixes });
}

export function showPath(side: Direction, path: PathChoice, step?: number): void {
  setView({ ...NOWHERE, tab: 'lattice', side, path, step });
}

/** Draws a paradigm, a slot or any set of affixes as the chain of CICs that builds it. */
export function showChain({ affixes, direction, name }: AffixSet & { name?: string }): void {
  setView({ ...NOWHERE, tab: 'lattice', side: direction, path: null, chain: { affixes, name } });
}

/** Closes the inspector, to give the table the room. */
export const showTable = ({ affixes, direction }: AffixSet): void =>
  setView({ tab: 'paradigms', table: { affixes, direction }, gaps: undefined, subject: undefined });

export const showSketch = (sketch: View['sketch']): void => setView({ tab: 'sketch', sketch });

export const showInventory = (inventory: View['inventory']): void => setView({ tab: 'morphemes', inventory });

export function togglePin(word: string): void {
  const { pinned } = useApp.getState().view;
  setView({ pinned: pinned.includes(word) ? pinned.filter((other) => other !== word) : [...pinned, word] });
}
