import type { Direction } from '../../corpus/vocabulary.ts';
import type { Details } from '../../methods/model.ts';
import type { Session } from '../run/session.ts';

/** Asks one of the run's `details`; undefined when the current method has none of that name. */
export function ask(
  { run, task }: Session,
  { name, side, input }: { name: keyof Details; side: Direction; input: unknown },
): unknown {
  const { model } = run.sides.find(({ direction }) => direction === side) ?? run.sides.at(0) ?? run;
  const detail = model.details?.[name] as ((input: unknown, task: Session['task']) => unknown) | undefined;
  return detail?.(input, task);
}
