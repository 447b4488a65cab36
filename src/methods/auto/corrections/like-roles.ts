import { cutsBetween } from '../../../corpus/decisions.ts';
import { recut, withSpans } from '../../../grammar/recut.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { type LikePlace, sharedLetters } from './like-places.ts';
import { stemLetters, withStems } from './reading.ts';

/** Morphs whose roles changed are sought in other words if they have so many letters, with those shared around them. */
const FEWEST_LETTERS = 5;

const cutsOf = (morphs: readonly RoledMorph[]) => cutsBetween(morphs.map(({ form }) => form));

/**
 * A word with other cuts. Where a new cut divides a stem, each part is a stem if that side of the cut is one in the
 * corrected word, whose `stemLetters` are `model`.
 */
export function recutLike(
  morphs: readonly RoledMorph[],
  cuts: readonly number[],
  added: readonly Pick<LikePlace, 'at' | 'model'>[],
  model: string,
): RoledMorph[] {
  const old = stemLetters(morphs);
  let made = recut(morphs, cuts);
  for (const { at, model: place } of added) {
    const sides = model.slice(place - 1, place + 1);
    if (old.slice(at - 1, at + 1) !== '11' || sides === '00') continue;
    const start = cuts.findLast((cut) => cut < at) ?? 0;
    const letters = stemLetters(made).split('');
    [letters[start], letters[at]] = sides;
    made = withStems(made, letters.join(''));
  }
  return made;
}

/** The morphs of a corrected word from the first whose role changed to the last. */
export interface RoleEdit {
  letters: string;
  /** The word's morphs with the new roles, if it has those morphs with the old ones. `shared` counts letters. */
  applyTo(word: string, morphs: RoledMorph[]): { morphs: RoledMorph[]; shared: number } | undefined;
}

/** `before` and `after` have the same cuts. Undefined if they have the same stems too. */
export function roleEditOf(before: RoledMorph[], after: RoledMorph[]): RoleEdit | undefined {
  const changed = withSpans(after).filter(
    ({ role }, at) => (role === 'stem') !== (before[at].role === 'stem'),
  );
  if (changed.length === 0) return undefined;
  const [from, to] = [changed[0].from, changed[changed.length - 1].to];
  const corrected = after.map(({ form }) => form).join('');
  const old = withSpans(before).filter((morph) => morph.from >= from && morph.to <= to);
  const stems = stemLetters(after).slice(from, to);
  return {
    letters: corrected.slice(from, to),
    applyTo(word, morphs) {
      const first = morphs.findIndex((_, at) =>
        old.every(
          ({ form, role }, next) => morphs[at + next]?.form === form && morphs[at + next].role === role,
        ),
      );
      if (first < 0) return undefined;
      const start = [0, ...cutsOf(morphs)][first];
      const end = start + stems.length;
      const shared =
        stems.length +
        sharedLetters(corrected, from - 1, word, start - 1, -1) +
        sharedLetters(corrected, to, word, end, 1);
      const letters = stemLetters(morphs);
      const made = withStems(morphs, letters.slice(0, start) + stems + letters.slice(end));
      return shared >= FEWEST_LETTERS && made !== morphs ? { morphs: made, shared } : undefined;
    },
  };
}
