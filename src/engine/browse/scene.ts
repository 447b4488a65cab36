import {
  childrenOf,
  type Cic,
  closureOf,
  finalLetters,
  hasRightLink,
  isClosed,
  keyOf,
  largestParents,
  leftOf,
  parentOf,
  rightOf,
  stemsByFrequency,
} from '../../lattice/cic.ts';
import { allCics, closedChildrenOf, isSubset } from '../../lattice/closed.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import { recentAnswers } from '../../support/collections.ts';
import { affixesOf, cicNamed, stemOf } from './describe-cic.ts';

/** `left` and `right` are as in the papers: into the stem, and into the suffixes. Views mirror them for prefixes. */
export type Relation = 'parent' | 'child' | 'left' | 'right';

export interface SceneRequest {
  /** The path's CICs and the parents it passed over, in the order in which they should be given room. */
  path: {
    affixes: string[];
    onPath: boolean;
    /** A sentence speaks of it, so it is drawn even if it is not closed. */
    isCited: boolean;
    /** The CIC beside which it belongs. */
    anchor?: string[];
  }[];
  /** CICs drawn with their neighbours, the focus last, and how often "more" was asked of each kind. */
  open: { affixes: string[]; more?: Partial<Record<Relation, number>> }[];
  /** CICs drawn without their neighbours: where the user has just been. */
  visited: string[][];
  closedOnly: boolean;
}

export interface SceneNode {
  key: string;
  affixes: string[];
  stemCount: number;
  stems: string[];
  closed: boolean;
  /** The node beside which it belongs, and how they are related. */
  anchor?: string;
  relation?: Relation | 'rival';
  /** False for one that is there only for the path, and so waits for its step. */
  near: boolean;
}

export interface SceneLink {
  /** `adds` runs from child to parent; `moves` from a CIC to its right neighbour. */
  kind: 'adds' | 'moves';
  from: string;
  to: string;
}

export interface Scene {
  nodes: SceneNode[];
  links: SceneLink[];
  /** Neighbours of the open nodes that are not drawn. */
  hidden: { of: string; relation: Relation; count: number }[];
}

const STEMS_NAMED = 3;
const AT_FIRST: Record<Relation, number> = { parent: 3, child: 3, left: 1, right: 1 };
const EACH_MORE = 4;
export const WHOLE_LIMIT = 300;

/** The largest few neighbours of one kind, and how many there are. */
function neighbours(lattice: Lattice, cic: Cic, relation: Relation, most: number, closedOnly: boolean) {
  switch (relation) {
    case 'parent': {
      const { parents, total } = largestParents(lattice, cic, most);
      return { cics: parents.map(({ suffix }) => parentOf(lattice, cic, suffix)), total };
    }
    case 'child': {
      const children = closedOnly ? closedChildrenOf(lattice, cic) : childrenOf(lattice, cic);
      return {
        cics: children.sort((a, b) => b.stems.length - a.stems.length).slice(0, most),
        total: children.length,
      };
    }
    case 'left': {
      const isWholeStem = (letter: string) => [...cic.stems].includes(lattice.findStem(letter));
      const letters = finalLetters(lattice, cic).filter(
        ({ letter, stems }) => stems > 1 || !isWholeStem(letter),
      );
      return {
        cics: letters.slice(0, most).flatMap(({ letter }) => leftOf(lattice, cic, letter) ?? []),
        total: letters.length,
      };
    }
    case 'right': {
      const right = rightOf(lattice, cic);
      return { cics: right ? [right] : [], total: right ? 1 : 0 };
    }
  }
}

function describe(lattice: Lattice, cic: Cic) {
  const affixes = affixesOf(lattice, cic.suffixes);
  return {
    key: formatAffixes(affixes),
    affixes,
    stemCount: cic.stems.length,
    stems: stemsByFrequency(lattice, [cic], STEMS_NAMED).map((stem) => stemOf(lattice, stem)),
    closed: isClosed(lattice, cic),
  };
}

const recentNodes = recentAnswers<ReturnType<typeof describe>>(WHOLE_LIMIT);

class SceneBuilder {
  private readonly drawn = new Map<string, { cic: Cic; node: SceneNode }>();

  constructor(
    private readonly lattice: Lattice,
    private readonly closedOnly: boolean,
  ) {}

  add(cic: Cic, place: Pick<SceneNode, 'anchor' | 'relation' | 'near'>): SceneNode {
    const { lattice } = this;
    const known = this.drawn.get(keyOf(cic.suffixes))?.node;
    if (known) {
      known.near ||= place.near;
      return known;
    }
    const node = { ...recentNodes(lattice, keyOf(cic.suffixes), () => describe(lattice, cic)), ...place };
    this.drawn.set(keyOf(cic.suffixes), { cic, node });
    return node;
  }

  /** Between all the nodes drawn. With only closed CICs, a link may add several suffixes at once. */
  private links(): SceneLink[] {
    const drawn = [...this.drawn.values()];
    return drawn.flatMap(({ cic: { suffixes }, node }) => {
      const above = drawn
        .filter(({ cic }) =>
          this.closedOnly
            ? cic.suffixes.length > suffixes.length
            : cic.suffixes.length === suffixes.length + 1,
        )
        .filter(({ cic }) => isSubset(suffixes, cic.suffixes));
      const links = above
        .filter(
          (upper) =>
            !above.some((other) => other !== upper && isSubset(other.cic.suffixes, upper.cic.suffixes)),
        )
        .map((upper): SceneLink => ({ kind: 'adds', from: node.key, to: upper.node.key }));
      if (!hasRightLink(this.lattice, suffixes)) return links;
      const right = this.drawn.get(
        keyOf(suffixes.map((suffix) => this.lattice.restOf(suffix)).sort((a, b) => a - b)),
      );
      return right ? [...links, { kind: 'moves' as const, from: node.key, to: right.node.key }] : links;
    });
  }

  finish(hidden: Scene['hidden']): Scene {
    return { nodes: [...this.drawn.values()].map(({ node }) => node), links: this.links(), hidden };
  }
}

/** A neighbour on the same level lies to the left if its suffixes are longer. */
function relationTo(anchor: string[] | undefined, affixes: string[], onPath: boolean): SceneNode['relation'] {
  if (anchor?.length !== affixes.length) return onPath ? 'parent' : 'rival';
  return affixes.join('').length > anchor.join('').length ? 'left' : 'right';
}

/** A readable neighbourhood. Nodes come in the order in which a layout should place them. */
export function neighbourhood(lattice: Lattice, { path, open, visited, closedOnly }: SceneRequest): Scene {
  const scene = new SceneBuilder(lattice, closedOnly);
  for (const { affixes, onPath, isCited, anchor } of path) {
    const cic = cicNamed(lattice, affixes);
    if (!cic || (closedOnly && !isCited && !isClosed(lattice, cic))) continue;
    const { key } = scene.add(cic, {
      anchor: anchor && formatAffixes(anchor),
      relation: relationTo(anchor, affixes, onPath),
      near: false,
    });
    const right = onPath ? rightOf(lattice, cic) : undefined;
    if (right && (!closedOnly || isClosed(lattice, right)))
      scene.add(right, { anchor: key, relation: 'right', near: false });
  }
  for (const cic of visited.flatMap((affixes) => cicNamed(lattice, affixes) ?? [])) {
    if (!closedOnly || isClosed(lattice, cic)) scene.add(cic, { near: true });
  }

  const hidden: Scene['hidden'] = [];
  for (const { affixes, more } of open) {
    const cic = cicNamed(lattice, affixes);
    if (!cic) continue;
    const { key } = scene.add(cic, { near: true });
    for (const relation of ['right', 'left', 'parent', 'child'] as const) {
      const most = AT_FIRST[relation] + EACH_MORE * (more?.[relation] ?? 0);
      const { cics, total } = neighbours(lattice, cic, relation, most, closedOnly);
      for (const other of cics)
        scene.add(closedOnly ? closureOf(lattice, other) : other, { anchor: key, relation, near: true });
      if (total > cics.length) hidden.push({ of: key, relation, count: total - cics.length });
    }
  }
  return scene.finish(hidden);
}

/** Undefined for a lattice of more than `WHOLE_LIMIT` nodes. A path and the focus are drawn even if not closed. */
export function wholeLattice(
  lattice: Lattice,
  closedOnly: boolean,
  { path, open }: Pick<SceneRequest, 'path' | 'open'> = { path: [], open: [] },
): Scene | undefined {
  const cics = allCics(lattice, closedOnly, WHOLE_LIMIT);
  if (!cics) return undefined;
  const scene = new SceneBuilder(lattice, closedOnly);
  for (const cic of cics) scene.add(cic, { near: true });
  for (const wanted of [...path.filter(({ isCited }) => isCited), ...open]) {
    const cic = cicNamed(lattice, wanted.affixes);
    if (cic) scene.add(cic, { near: !('onPath' in wanted) });
  }
  return scene.finish([]);
}
