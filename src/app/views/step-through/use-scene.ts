import { useState } from 'react';
import type * as LatticeQueries from '../../../engine/queries/lattice.ts';
import type { Scene, SceneNode, SceneRequest } from '../../../engine/browse/scene.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { type Layout, layOutNeighbourhood } from './layout.ts';
import { pathMarks, pathNodes } from '../../features/search-path/path-marks.ts';
import type { usePlace } from '../../features/search-path/use-place.ts';
import { layOutWhole } from './whole-layout.ts';

const lattice = queriesOf<typeof LatticeQueries>('lattice');

const VISITS_KEPT = 5;

/** How the user has wandered from the path, or from the CIC they looked up. */
interface Walk {
  /** It holds only while the view is where the walk left it. */
  place: string;
  focus?: string;
  /** Counts the jumps to somewhere else, each of which starts a new picture. */
  jumps: number;
  visited: string[][];
  expanded: string[][];
  more: Map<string, SceneRequest['open'][number]['more']>;
}

const newWalk = (place: string, jumps: number, focus?: string): Walk => ({
  place,
  focus,
  jumps,
  visited: [],
  expanded: [],
  more: new Map(),
});

/** The scene around the focus, laid out, with the ways to move through it. */
export function useScene({ side, steps, step, focus, isStale }: ReturnType<typeof usePlace>) {
  const closedOnly = useApp(({ view }) => view.closedOnly);
  const whole = useApp(({ view }) => view.whole);
  const chosen = useApp(({ view }) => view.focus && formatAffixes(view.focus));
  const hasPath = steps.length > 0;
  const ends = hasPath ? [steps[0].at, steps[steps.length - 1].at] : chosen ? [] : [focus ?? []];
  const place = `${side} ${ends.map(formatAffixes).join(' ')}`;

  const [walk, setWalk] = useState(() => newWalk(place, 0, chosen));
  const hasJumped = !hasPath && walk.focus !== chosen;
  if (!isStale && (walk.place !== place || hasJumped)) setWalk(newWalk(place, walk.jumps + 1, chosen));

  const request = focus && {
    side,
    whole,
    closedOnly,
    path: pathNodes(steps),
    visited: chosen === undefined ? [] : walk.visited,
    open: [...walk.expanded, focus].map((affixes) => ({
      affixes,
      more: walk.more.get(formatAffixes(affixes)),
    })),
    // Not for the engine: they come back with the answer, so that a scene is drawn with its own marks.
    picture: `${walk.jumps} ${whole} ${closedOnly}`,
    step,
  };
  const {
    data: scene,
    input,
    isStale: isRedrawing,
  } = useQuery(lattice.scene, isStale ? null : (request ?? null));
  const answered = input as typeof request;

  const [drawn, setDrawn] = useState<{
    scene: Scene;
    layout: Layout;
    picture: string;
    isWhole: boolean;
    focus: string;
    step: number;
  }>();
  if (scene && answered && drawn?.scene !== scene) {
    // Along a path, places follow from the path alone. Off it, they are kept from the scene before.
    const before =
      drawn?.picture === answered.picture && answered.visited.length > 0 ? drawn.layout : undefined;
    setDrawn({
      scene,
      layout: scene.whole ? layOutWhole(scene) : layOutNeighbourhood(scene, before),
      picture: answered.picture,
      isWhole: scene.whole,
      focus: formatAffixes(answered.open[answered.open.length - 1].affixes),
      step: answered.step,
    });
  }
  if (!drawn || !focus) return undefined;

  const marks = pathMarks(steps, drawn.step);
  const isNot = (key: string) => (affixes: string[]) => formatAffixes(affixes) !== key;
  return {
    ...drawn,
    side,
    isBusy: isStale || isRedrawing,
    marks,
    nodes: drawn.scene.nodes.filter(
      ({ key, near, anchor, relation }) =>
        near || marks.nodes.has(key) || (relation === 'right' && marks.nodes.has(anchor ?? '')),
    ),
    expanded: walk.expanded.map(formatAffixes),
    onFocus({ key, affixes }: SceneNode) {
      const visited = [...walk.visited.filter(isNot(formatAffixes(focus))), focus].slice(-VISITS_KEPT);
      setWalk({ ...walk, place: hasPath ? place : `${side} `, focus: key, visited });
      setView({ focus: affixes, subject: undefined });
    },
    onToggle({ key, affixes }: SceneNode) {
      const others = walk.expanded.filter(isNot(key));
      const isCollapsing = others.length < walk.expanded.length;
      setWalk({
        ...walk,
        expanded: isCollapsing ? others : [...others, affixes],
        more: isCollapsing ? new Map(walk.more).set(key, {}) : walk.more,
      });
    },
    onMore({ of, relation }: Scene['hidden'][number]) {
      const more = walk.more.get(of);
      setWalk({
        ...walk,
        more: new Map(walk.more).set(of, { ...more, [relation]: (more?.[relation] ?? 0) + 1 }),
      });
    },
    onCollapse:
      walk.expanded.length + walk.more.size > 0
        ? () => setWalk({ ...walk, expanded: [], more: new Map() })
        : undefined,
  };
}
