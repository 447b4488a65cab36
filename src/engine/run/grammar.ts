import type { Corpus } from '../../corpus/corpus.ts';
import type { Vocabulary } from '../../corpus/vocabulary.ts';
import type { Constraints } from '../../grammar/constraints.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { morphsOf, usableRoles } from '../../grammar/morph-table.ts';
import { type Role, type RoledMorph, rolesAround } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import { isCancellation, type Task } from '../../support/task.ts';

declare module '../../methods/model.ts' {
  /** Set where the user's decisions are laid over a method's model. No method sets them. */
  interface Model {
    constraints?: Constraints;
    /** `roles` leaves some words to the grammar. */
    hasPartialRoles?: boolean;
    /** A model with just the same analyses, whose grammar serves this one too. */
    sameWordsAs?: Model;
  }
}

/** The part of a `Session` that a grammar depends on. */
interface Source {
  workspace: { corpus: Corpus; vocabulary(): Vocabulary };
  run: { model: Model };
  task: Task;
}

async function derive({ workspace, run: { model }, task }: Source): Promise<Grammar> {
  const { deriveGrammar } = await import('../../grammar/derive.ts');
  const { words } = workspace.corpus;
  const { spell, show } = workspace.vocabulary();
  const analysesOf = await model.analyseAll(task);
  return deriveGrammar(
    {
      words,
      cutsOf: (id) => analysesOf(id)[0],
      rolesOf: (id) => model.roles?.(words[id]),
      segment: (word) => ({ cuts: model.analyse(word)[0], roles: model.roles?.(word) }),
      sides: model.sought,
      stemVariants: await model.stemVariants?.(task),
      constraints: model.constraints,
      alphabet: { spell, show },
    },
    task,
  );
}

const grammars = new WeakMap<Model, Promise<Grammar>>();

/** The grammar of a run in the user's text, derived when first asked for. Callers that overlap share the work. */
export async function grammarOf(source: Source): Promise<Grammar> {
  let { model } = source.run;
  while (model.sameWordsAs) model = model.sameWordsAs;
  for (let begun = grammars.get(model); begun; begun = grammars.get(model)) {
    try {
      return await begun;
    } catch (error) {
      // The caller that began it was cancelled, but this one may not be.
      if (!isCancellation(error)) throw error;
    }
  }
  const own = derive({ ...source, run: { model } }).catch((error: unknown) => {
    grammars.delete(model);
    throw error;
  });
  grammars.set(model, own);
  return own;
}

/** The morphs of any word's first analysis, with the roles that the grammar gives them. */
export type RoleFinder = (word: string) => RoledMorph[];

export const isOneSided = ({ sought }: Model): boolean => sought === 'suffix' || sought === 'prefix';

/** Joining two directions leaves some words without the method's roles. */
export const hasSettledRoles = (model: Model): boolean =>
  model.roles ? !model.hasPartialRoles && model.sought !== undefined : isOneSided(model);

/** For views that need no morphemes. Where the method has settled the roles, it does not wait for the grammar. */
export async function roleFinder(source: Source): Promise<RoleFinder> {
  const { model } = source.run;
  if (!hasSettledRoles(model)) {
    const grammar = await grammarOf(source);
    return (word) => grammar.analyse(word).morphs;
  }
  return (word) => {
    const forms = morphsOf(word, model.analyse(word)[0]);
    const roles: readonly Role[] =
      usableRoles(model.roles?.(word), forms.length) ??
      rolesAround(model.sought === 'prefix' ? forms.length - 1 : 0, forms.length);
    return forms.map((form, at) => ({ form, role: roles[at] }));
  };
}
