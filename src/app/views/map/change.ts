import { useState } from 'react';
import type { RunMap } from '../../../engine/queries/map.ts';

export interface Change {
  /** The map that it is measured from. */
  before: RunMap;
  /** The settings that differ. */
  moved: string[];
  gained: RunMap['kept'];
  lost: RunMap['kept'];
}

const differing = (a: RunMap, b: RunMap) =>
  Object.keys(a.source.settings).filter((name) => a.source.settings[name] !== b.source.settings[name]);

function missingFrom({ kept: others }: RunMap, { kept }: RunMap) {
  const names = new Set(others.map(({ name }) => name));
  return kept.filter(({ name }) => !names.has(name));
}

/** While one slider moves, change is measured from where it started, and not from each value on the way. */
export function changeTo(map: RunMap, last: RunMap, lastChange?: Change): Change | undefined {
  if (map.source.method !== last.source.method || map.source.side !== last.source.side) return undefined;
  const step = differing(map, last);
  if (step.length === 0) return lastChange;
  const before = lastChange && step.join() === lastChange.moved.join() ? lastChange.before : last;
  const moved = differing(map, before);
  return moved.length === 0
    ? undefined
    : { before, moved, gained: missingFrom(before, map), lost: missingFrom(map, before) };
}

/** The kept CICs that the last change of settings gained and lost, and a way to forget them. */
export function useChange(map: RunMap | undefined): [Change | undefined, () => void] {
  const [seen, setSeen] = useState<{ map?: RunMap; change?: Change }>({ map });
  if (map !== seen.map) setSeen({ map, change: map && seen.map && changeTo(map, seen.map, seen.change) });
  return [seen.change, () => setSeen({ map })];
}
