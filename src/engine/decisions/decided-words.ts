import { checkedWords, countDecisions, type Decisions } from '../../corpus/decisions.ts';
import { recut } from '../../grammar/recut.ts';
import { type Role, rolesAround } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import { onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import { hasSettledRoles, isOneSided, roleFinder } from '../run/grammar.ts';
import type { Workspace } from '../run/workspace.ts';
import { explainRulings, verdictsOn } from './explain-rulings.ts';
import type { FileLabels } from '../../corpus/annotation.ts';
import { recluster } from './recluster.ts';
import { boundaryTest } from './rules.ts';
import { Rulings } from './rulings.ts';

/** The decisions without glosses, names of paradigms and notes, which change no word's analysis. */
function bearingOnWords(decisions: Decisions): Decisions {
  return {
    ...decisions,
    glosses: [],
    stemGlosses: undefined,
    paradigms: decisions.paradigms
      .filter(({ verdict, withdrawn }) => verdict ?? withdrawn)
      .map((decision) => ({ ...decision, name: undefined, note: undefined })),
    homonyms: decisions.homonyms?.length
      ? decisions.homonyms.map((each) => ({ ...each, gloss: '' }))
      : undefined,
  };
}

/** Empty unless some file has a form that is not as spelt. A word that the user cut otherwise has none. */
function underlyingForms({ words }: FileLabels, { given }: Rulings): Map<string, string[]> {
  const all = [...words];
  if (!all.some(([, { morphs }]) => morphs.some(({ underlying }) => underlying))) return new Map();
  return new Map(
    all
      .filter(([word, { cuts }]) => given(word)?.cuts.join() === cuts.join())
      .map(([word, { morphs }]) => [word, morphs.map(({ form, underlying }) => underlying ?? form)]),
  );
}

async function overlay(
  workspace: Workspace,
  model: Model,
  decisions: Decisions,
  labels: FileLabels,
  task: Task,
) {
  const { words } = workspace.corpus;
  const isSettled = hasSettledRoles(model);
  const morphsIn =
    isSettled || decisions.rules?.length ? await roleFinder({ workspace, run: { model }, task }) : undefined;
  const isBoundary = boundaryTest(workspace.vocabulary().spell);
  const rulings = new Rulings(decisions, labels, morphsIn && { morphsIn, isBoundary });
  // A file's cuts may have prefixes that a method of suffixes does not look for, so the grammar finds their roles.
  const lacksRoles = [...labels.words.values()].some(({ roles }) => !roles);
  const isWidened = lacksRoles && isOneSided(model);

  function rolesOf(word: string): readonly Role[] | undefined {
    if (!isWidened && !rulings.mayTouch(word)) return model.roles?.(word);
    const own = model.analyse(word);
    const {
      analyses: [cuts],
      roles,
    } = rulings.on(word, own);
    if (roles) return roles;
    const isRecut = cuts.join() !== own[0].join();
    const isFromFile = isRecut && rulings.given(word)?.origin === 'file';
    if (isOneSided(model))
      return isFromFile
        ? undefined
        : rolesAround(model.sought === 'prefix' ? cuts.length : 0, cuts.length + 1);
    if (!isRecut) return model.roles?.(word);
    return isSettled && morphsIn && !isFromFile
      ? recut(morphsIn(word), cuts).map(({ role }) => role)
      : undefined;
  }

  const underlying = underlyingForms(labels, rulings);
  const checked = [...labels.words.keys(), ...checkedWords(decisions).keys()];
  const isAsGiven = (word: string) =>
    rulings.given(word)?.cuts.join() === model.analyse(word)[0].join() &&
    rolesOf(word)?.join() === model.roles?.(word)?.join();
  // A method that learns from the user's words already has them as given.
  const addsNothing =
    model.roles !== undefined &&
    !isWidened &&
    underlying.size === 0 &&
    countDecisions(decisions) === decisions.words.length &&
    checked.every(isAsGiven);

  const { confidences } = model;
  const ruled: Model = {
    ...model,
    analyse: (word) => rulings.on(word, model.analyse(word)).analyses,
    async analyseAll(task) {
      const analysesOf = await model.analyseAll(task);
      return (id) => rulings.on(words[id], analysesOf(id)).analyses;
    },
    explain: (word) => explainRulings(model, rulings, word),
    confidences:
      confidences &&
      ((word) => {
        const verdictAt = verdictsOn(model, rulings, word);
        return confidences(word).map((own, index) => Number(verdictAt(index + 1)?.cut ?? own));
      }),
    roles: rolesOf,
    sought: isWidened ? 'both' : model.sought,
    hasPartialRoles: !isSettled || lacksRoles,
    constraints: { ...decisions, underlying },
    sameWordsAs: addsNothing ? model : undefined,
    clusters: onceDone((task: Task) => recluster(workspace, model, ruled, rulings, task)),
  };
  return ruled;
}

const lastOverlays = new WeakMap<Model, { key: string; labels: FileLabels; ruled: Model }>();

/** A model whose words are as decided. While only glosses and notes change it is the same, and so is its grammar. */
export async function decidedWords(
  workspace: Workspace,
  model: Model,
  all: Decisions,
  labels: FileLabels,
  task: Task,
): Promise<Model> {
  const decisions = bearingOnWords(all);
  if (countDecisions(decisions) === 0 && labels.words.size === 0) return model;
  const key = JSON.stringify(decisions);
  const last = lastOverlays.get(model);
  if (last?.key === key && last.labels === labels) return last.ruled;
  const ruled = await overlay(workspace, model, decisions, labels, task);
  lastOverlays.set(model, { key, labels, ruled });
  return ruled;
}
