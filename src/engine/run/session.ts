import type { FileLabels } from '../../corpus/annotation.ts';
import type { Decisions } from '../../corpus/decisions.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import type { Model } from '../../methods/model.ts';
import { UNCUT } from '../../methods/shared/cuts.ts';
import { fromCuts } from '../../methods/shared/from-cuts.ts';
import type { Task } from '../../support/task.ts';
import type { Run, Workspace } from './workspace.ts';

/**
 * What a query sees. Every function exported from a file in `queries/` takes this and one cloneable input, and
 * gives a cloneable answer.
 */
export interface Session {
  workspace: Workspace;
  /** The newest finished run. Its `model` has the user's decisions laid over it; its `sides` do not. */
  run: Pick<Run, 'model' | 'sides'> &
    Partial<Run> & {
      /** These three are undefined while the user has neither decided nor supplied anything. */
      decisions?: Decisions;
      labels?: FileLabels;
      /** The model as the method made it. */
      undecided?: Model;
      /** The words whose analyses the method was given. No score may count them. */
      learnt?: ReadonlySet<string>;
    };
  /** The run as it was so many decisions ago. */
  earlier?: { decisions: number; run(task: Task): Promise<Session['run']> };
  /** Cancelled when a newer query from the same place arrives. */
  task: Task;
}

/** Stands in until the first run ends, so that a corpus can be browsed meanwhile. */
export function noRun(workspace: Workspace): Session['run'] {
  const cuts = fromCuts(workspace.vocabulary(), { analyse: () => UNCUT });
  const model: Model = {
    ...cuts,
    paradigms: () => Promise.resolve([]),
    sought: 'suffix',
    stages: [],
    notices: [],
    explain: () => [],
  };
  return { model, sides: [] };
}

/** For methods that search no lattice of their own. */
const BROWSED_TYPES = 50_000;

export const modelFacing = ({ run }: Session, side: Direction): Model | undefined =>
  run.sides.find(({ direction, model }) => (model.lattice?.vocabulary.direction ?? direction) === side)
    ?.model;

export function searchFacing(session: Session, side: Direction) {
  const model = modelFacing(session, side);
  return model?.search && model.lattice && { model, search: model.search, lattice: model.lattice };
}

export async function latticeFacing(session: Session, side: Direction): Promise<Lattice> {
  const { lattice, browsedTypes: maxTypes = BROWSED_TYPES } = modelFacing(session, side) ?? {};
  return lattice ?? session.workspace.lattice(side, { minLength: 1, maxTypes }, session.task);
}

/** -1 for a word that the corpus lacks. */
export const wordId = ({ workspace }: Session, word: string): number =>
  workspace.vocabulary().idOf(workspace.vocabulary().spell(word));

export interface Range {
  from: number;
  to: number;
}

export interface Page<Row> {
  total: number;
  from: number;
  rows: Row[];
}

export function pageOf<Item, Row>(
  items: ArrayLike<Item>,
  { from, to }: Range,
  rowOf: (item: Item) => Row,
): Page<Row> {
  const length = Math.max(0, Math.min(to, items.length) - from);
  return { total: items.length, from, rows: Array.from({ length }, (_, at) => rowOf(items[from + at])) };
}

/** Remembers the last answer for each owner, so that scrolling does not filter and sort again. */
export function lastAnswer<T>() {
  const answers = new WeakMap<object, { key: string; value: T }>();
  return async (owner: object, inputs: unknown[], compute: () => T | Promise<T>): Promise<T> => {
    const key = JSON.stringify(inputs);
    const last = answers.get(owner);
    if (last?.key === key) return last.value;
    const value = await compute();
    answers.set(owner, { key, value });
    return value;
  };
}
