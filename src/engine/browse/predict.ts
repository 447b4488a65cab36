import type { Grammar, Morph } from '../../grammar/grammar.ts';
import type { Session } from '../run/session.ts';
import { wellFormedness } from './phonotactics.ts';
import { withStemChange } from './stem-changes.ts';

export interface Prediction {
  morphs: Morph[];
  /** No choice of variants gave a sequence of letters like those of the corpus. */
  isDoubtful: boolean;
}

/**
 * Spells morphs that the corpus does not have together. It takes the variants that the grammar's conditions call for,
 * else the morphs as given, else one other variant: the first of these that is well-formed. `fixed` morphs stay as they are.
 * A stem may also change as others like it do.
 */
export function predict(
  session: Session,
  grammar: Grammar,
  given: Morph[],
  fixed: readonly Morph[] = [],
): Prediction {
  const variantsOf = (morph: Morph) =>
    morph.morpheme < 0 || fixed.includes(morph) ? [] : grammar.morpheme(morph.morpheme).forms;
  const realised = given.every(({ morpheme }) => morpheme >= 0)
    ? grammar.realise(given.map(({ morpheme }) => morpheme))
    : given.map(({ form }) => form);
  const conditioned = given.map((morph, at) =>
    variantsOf(morph).some(({ condition }) => condition) ? { ...morph, form: realised[at] } : morph,
  );
  const others = given.flatMap((morph, at) =>
    morph.role === 'stem'
      ? []
      : variantsOf(morph).map(({ text }) => conditioned.with(at, { ...morph, form: text })),
  );
  const morphs = [conditioned, given, ...others]
    .map((each) => withStemChange(session, grammar, each))
    .find(wellFormedness(session.workspace.vocabulary()));
  return { morphs: morphs ?? conditioned, isDoubtful: !morphs };
}
