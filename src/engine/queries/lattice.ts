import type { Direction } from '../../corpus/vocabulary.ts';
import { cicOf, largestParents, withSuffix } from '../../lattice/cic.ts';
import { allCics } from '../../lattice/closed.ts';
import type { Lattice, Selection } from '../../lattice/lattice.ts';
import { NULL_SUFFIX } from '../../lattice/suffix-table.ts';
import { byCodePoint } from '../../support/text.ts';
import { affixesOf, cicNamed } from '../browse/describe-cic.ts';
import { neighbourhood, type Scene, type SceneRequest, WHOLE_LIMIT, wholeLattice } from '../browse/scene.ts';
import { latticeFacing, type Session } from '../run/session.ts';

export interface LatticeFacts {
  types: Lattice['types'];
  selection: Selection;
  /** Its closed CICs are few enough to be drawn all at once. */
  fitsWhole: boolean;
  /** Where to stand when there is no path: the core of the best paradigm, or else a large CIC. */
  start?: string[];
}

const CORE_LEVEL = 4;

/** The few affixes of a paradigm that most stems share. All of them together may fit one stem, or none. */
function coreOf(lattice: Lattice, affixes: string[]): string[] {
  const core: string[] = [];
  while (core.length < CORE_LEVEL) {
    const [next] = affixes
      .filter((affix) => !core.includes(affix))
      .map((affix) => ({ affix, size: cicNamed(lattice, [...core, affix])?.stems.length ?? 0 }))
      .sort((a, b) => b.size - a.size);
    if (!next?.size) break;
    core.push(next.affix);
  }
  return core.sort(byCodePoint);
}

async function startIn(lattice: Lattice, { run, task }: Session): Promise<string[] | undefined> {
  if (lattice.types.used === 0) return undefined;
  const best = (await run.model.paradigms(task))
    .slice(0, 20)
    .filter(({ direction }) => direction === lattice.vocabulary.direction);
  const found = best.map(({ affixes }) => coreOf(lattice, affixes)).find(({ length }) => length > 1);
  if (found) return found;
  const [parent] = largestParents(lattice, cicOf(lattice, [NULL_SUFFIX]), 1).parents;
  return affixesOf(lattice, parent ? withSuffix([NULL_SUFFIX], parent.suffix) : [NULL_SUFFIX]);
}

export async function facts(session: Session, side: Direction): Promise<LatticeFacts> {
  const lattice = await latticeFacing(session, side);
  return {
    types: lattice.types,
    selection: lattice.selection,
    fitsWhole: allCics(lattice, true, WHOLE_LIMIT) !== undefined,
    start: await startIn(lattice, session),
  };
}

export async function scene(
  session: Session,
  { side, whole, ...request }: SceneRequest & { side: Direction; whole: boolean },
): Promise<Scene & { whole: boolean }> {
  const lattice = await latticeFacing(session, side);
  const everything = whole ? wholeLattice(lattice, request.closedOnly, request) : undefined;
  return { ...(everything ?? neighbourhood(lattice, request)), whole: everything !== undefined };
}
