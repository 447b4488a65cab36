import type { Corpus } from '../../corpus/corpus.ts';
import { type Direction, type Vocabulary, vocabularyOf } from '../../corpus/vocabulary.ts';
import { EVERY_WORD, type Lattice, type Selection } from '../../lattice/lattice.ts';
import { createContext } from '../../methods/context.ts';
import type { Context, Method } from '../../methods/method.ts';
import { methodNamed } from '../../methods/methods.ts';
import type { Cuts, Label, Model } from '../../methods/model.ts';
import { completeSettings, type Settings } from '../../methods/parameters.ts';
import { learningLattice } from '../../methods/shared/learning-lattice.ts';
import { type Task, uninterrupted } from '../../support/task.ts';
import { bothDirections } from './both-directions.ts';
import { grammarOf } from './grammar.ts';
import { toUserSpelling } from './user-spelling.ts';

export interface RunRequest {
  method: string;
  /** Those left out take their defaults. */
  settings?: Readonly<Record<string, unknown>>;
  /** Words with the cuts that the user says they have, for a method that learns from them. */
  suppliedCuts?: readonly (readonly [word: string, cuts: Cuts, more?: Omit<Label, 'cuts'>])[];
  /** A trial uses the cached stages but adds none, so that it pushes out none of the user's. */
  isTrial?: boolean;
}

/** A method's result in the user's text: see `toUserSpelling`. */
export interface Run {
  method: Method;
  settings: Settings;
  model: Model;
  /** One model, or two for `--direction both`. Lattices, searches and details are found here. */
  sides: { direction: Direction; model: Model }[];
}

/** A corpus with the cached stages of every run on it. */
export class Workspace {
  private readonly forward: Vocabulary;

  constructor(readonly corpus: Corpus) {
    this.forward = vocabularyOf(corpus);
  }

  vocabulary(direction: Direction = 'suffix'): Vocabulary {
    return direction === 'suffix' ? this.forward : this.forward.mirrored();
  }

  lattice(direction: Direction, selection: Selection, task: Task = uninterrupted): Promise<Lattice> {
    return learningLattice(createContext(this.vocabulary(direction), task), selection);
  }

  /** The lattice that a run searched, or for one that searched none, that of all the words. */
  async latticeOf({ sides }: Run, direction: Direction, task?: Task): Promise<Lattice> {
    const searched = sides.find(({ model }) => model.lattice?.vocabulary.direction === direction);
    return searched?.model.lattice ?? this.lattice(direction, EVERY_WORD, task);
  }

  private contextFor(method: Method, { suppliedCuts = [], isTrial }: RunRequest, task: Task): Context {
    const { spell } = this.forward;
    const inLetters = (method.learnsFromCuts ? suppliedCuts : []).map(
      ([word, cuts, more]): [string, Label] => [
        spell(word),
        { ...more, cuts: cuts.map((cut) => spell(word.slice(0, cut)).length) },
      ],
    );
    return createContext(this.forward, task, inLetters, isTrial);
  }

  /** `method` may be given whole, for one that is not in the list. */
  async run(
    request: RunRequest,
    task: Task = uninterrupted,
    method = methodNamed(request.method),
  ): Promise<Run> {
    const settings = completeSettings(method, request.settings);
    const learner = await method.load();
    const forward = this.contextFor(method, request, task);
    const directions: Direction[] =
      settings.direction === 'both'
        ? ['suffix', 'prefix']
        : [settings.direction === 'prefix' ? 'prefix' : 'suffix'];

    const { words } = this.corpus;
    const sides: Run['sides'] = [];
    for (const direction of directions) {
      const context = direction === 'suffix' ? forward : forward.mirrored();
      const model: Model = toUserSpelling(
        await learner.learn(context, settings),
        context.vocabulary,
        words,
        (task) => grammarOf({ workspace: this, run: { model }, task }),
      );
      model.sought ??= settings.direction === undefined ? 'both' : direction;
      sides.push({ direction, model });
    }
    const { joinClusters } = learner;
    const model =
      sides.length === 1
        ? sides[0].model
        : bothDirections(
            sides[0].model,
            sides[1].model,
            words,
            joinClusters && ((...given) => joinClusters(...given, settings)),
          );
    return { method, settings, model, sides };
  }
}
