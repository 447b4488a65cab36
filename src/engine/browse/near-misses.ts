import type { Model, Paradigm, Place } from '../../methods/model.ts';
import type { Task } from '../../support/task.ts';

/** For each place in a word, the most stems of any paradigm that has the affix which a cut there would leave. */
function supportIn(paradigms: Paradigm[], word: string): number[] {
  const support = new Array<number>(word.length + 1).fill(0);
  for (const { affixes, direction, stemCount } of paradigms) {
    for (const affix of affixes) {
      if (!(direction === 'prefix' ? word.startsWith(affix) : word.endsWith(affix))) continue;
      const at = direction === 'prefix' ? affix.length : word.length - affix.length;
      support[at] = Math.max(support[at], stemCount);
    }
  }
  return support;
}

/**
 * The places in a word that are not cut, with the near misses first: by the method's confidence, then
 * those whose affix is in a paradigm, then in a dropped paradigm, and then those that would leave the most stem.
 */
export async function nearMissesFirst(
  model: Model,
  word: string,
  places: Place[],
  task: Task,
): Promise<Place[]> {
  const kept = supportIn(await model.paradigms(task), word);
  const dropped = supportIn(model.dropped(), word);
  const affixLength = ({ at }: Place) => (model.sought === 'prefix' ? at : word.length - at);
  return places
    .filter(({ cut }) => !cut)
    .sort(
      (a, b) =>
        (b.confidence ?? 0) - (a.confidence ?? 0) ||
        kept[b.at] - kept[a.at] ||
        dropped[b.at] - dropped[a.at] ||
        affixLength(a) - affixLength(b),
    );
}
