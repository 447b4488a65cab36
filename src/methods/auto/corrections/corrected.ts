import type { Task } from '../../../support/task.ts';
import type { Label } from '../../model.ts';
import type { Confidences, Sampled } from '../confidences.ts';
import { likeliestRoles, type WordRoles, wordRolesOf } from '../word-roles.ts';
import { correctedReading } from './analogy.ts';
import { type Current, type Reading, rolesAt, USUAL } from './reading.ts';
import { reframer } from './reframe.ts';
import { type Step, stepFor } from './step.ts';

export interface Corrected {
  confidences: Confidences;
  rolesAt(percent: number): WordRoles;
  /** By corrected word: how many words like it the limits left unchanged. */
  heldBack: ReadonlyMap<string, number>;
}

/** The steps last taken from some confidences. One more correction adds a step, and undoing one takes none. */
interface Trail {
  next?: Trail & { key: string; step: Step };
}

const trails = new WeakMap<Confidences, Trail>();

/**
 * Applies corrections to the `broad` model's confidences, each to the result of those before it. Confirmed words are
 * laid over the result, so they change no other word.
 */
export async function corrected(
  corpus: Sampled,
  broad: Confidences,
  corrections: readonly (readonly [word: string, label: Label])[],
  task: Task,
): Promise<Corrected> {
  if (corrections.length === 0)
    return {
      confidences: broad,
      rolesAt: (percent) => wordRolesOf(corpus, broad, percent),
      heldBack: new Map(),
    };
  const { words, idOf } = corpus;
  const labels = new Map(broad.labels);
  const steps: Step[] = [];
  const byId = new Array<Reading | undefined>(words.length);
  /** The labelled words that the corpus lacks. */
  const unlisted = new Map<string, Reading>();
  const usual = wordRolesOf(corpus, broad, USUAL);
  const original = (word: string): Reading => ({ ...broad.ofWord(word), roles: usual.rolesOf(word) });

  function put(word: string, reading: Reading) {
    if (idOf(word) < 0) unlisted.set(word, reading);
    else byId[idOf(word)] = reading;
  }
  /** Undefined for a word that is as the broad model has it. */
  function revisionOf(word: string): Reading | undefined {
    const id = idOf(word);
    if (id >= 0) return byId[id];
    if (labels.has(word)) return unlisted.get(word);
    const first = original(word);
    const last = steps.reduce((reading, { revise }) => revise(word, reading), first);
    return last === first ? undefined : last;
  }
  const current: Current = {
    words,
    labels,
    judge: (id) => byId[id] ?? broad.ofId(id),
    read: (word) => revisionOf(word) ?? original(word),
    rolesFor: (word, cuts, frame) => likeliestRoles(broad, word, cuts, frame),
    frameFor: reframer(broad),
  };

  const heldBack = new Map<string, number>();
  let trail = trails.get(broad) ?? {};
  trails.set(broad, trail);
  for (const [word, label] of corrections.filter(([, { confirmed }]) => !confirmed)) {
    const key = JSON.stringify([word, label.cuts, label.roles]);
    const next =
      trail.next?.key === key ? trail.next : { key, step: await stepFor(current, word, label, task) };
    trail = trail.next = next;
    next.step.changed.forEach((reading, text) => put(text, reading));
    steps.push(next.step);
    labels.set(word, label);
    heldBack.set(word, next.step.heldBack);
  }
  for (const [word, label] of corrections.filter(([, { confirmed }]) => confirmed)) {
    put(word, correctedReading(current, word, current.read(word), label));
    labels.set(word, label);
  }

  return {
    confidences: {
      ...broad,
      labels,
      ofId: current.judge,
      ofWord: (word) => revisionOf(word) ?? broad.ofWord(word),
    },
    rolesAt(percent) {
      const { rolesOf, rolesOfId } = wordRolesOf(corpus, broad, percent);
      const own = (word: string, reading?: Reading) => reading && rolesAt(word, reading, percent);
      return {
        rolesOfId: (id) => own(words[id], byId[id]) ?? rolesOfId(id),
        rolesOf: (word) => own(word, revisionOf(word)) ?? rolesOf(word),
      };
    },
    heldBack,
  };
}
