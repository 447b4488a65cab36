import { countDecisions, type Decisions } from '../../corpus/decisions.ts';
import { stemSpan } from '../../grammar/role.ts';
import type { Model, Paradigm, Place } from '../../methods/model.ts';
import { mention, type Phrase, say } from '../../methods/phrase.ts';
import { append, once, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { roleFinder } from '../run/grammar.ts';
import { wordTest } from '../run/predictions.ts';
import type { Session } from '../run/session.ts';
import { paradigmKey } from '../run/summaries.ts';
import type { Workspace } from '../run/workspace.ts';
import { decidedParadigms } from './decided-paradigms.ts';
import { Rulings } from './rulings.ts';

function rulingOn(rulings: Rulings, word: string, at: number): { cut: boolean; text: Phrase } | undefined {
  const cut = rulings.corrected.get(word)?.includes(at);
  if (cut !== undefined)
    return { cut, text: [cut ? 'You cut the word here.' : 'You left this place uncut.'] };
  const accepted = rulings.accepted.find(word, at);
  const decision = accepted ?? rulings.withdrawn.find(word, at);
  if (!decision) return undefined;
  const paradigm = { ...mention.cic(decision.affixes), direction: decision.direction };
  if (accepted) return { cut: true, text: say`You accepted ${paradigm} with this stem.` };
  const verb = decision.verdict === 'rejected' ? 'rejected' : 'took this form out of';
  return { cut: false, text: say`You ${verb} ${paradigm}.` };
}

/** The method's reason for a cut may cite a rejected paradigm, although the cut stands on another. */
function rejectedButKept({ rejected }: Rulings, { cut, reasons }: Place): Place['reasons'] {
  const cited = reasons
    .flatMap(({ text }) => text)
    .find((part) => typeof part !== 'string' && part.kind === 'cic' && rejected.has(paradigmKey(part)));
  if (!cut || !cited) return [];
  return [
    { source: 'Your decision', text: say`You rejected ${cited}, but another paradigm made this cut too.` },
  ];
}

function explain(model: Model, rulings: Rulings, word: string): Place[] {
  const places = [...model.explain(word)];
  // Some methods say nothing of a place that the user has cut.
  for (const at of rulings.apply(word, [[]])[0]) {
    if (!places.some((place) => place.at === at)) places.push({ at, cut: false, reasons: [] });
  }
  return places
    .sort((a, b) => a.at - b.at)
    .map((place) => {
      const ruling = rulingOn(rulings, word, place.at);
      if (!ruling) return { ...place, reasons: [...rejectedButKept(rulings, place), ...place.reasons] };
      const own = place.reasons.map((reason) =>
        place.cut === ruling.cut ? reason : { ...reason, source: 'Overruled' },
      );
      return {
        at: place.at,
        cut: ruling.cut,
        reasons: [{ source: 'Your decision', text: ruling.text }, ...own],
      };
    });
}

/** A word whose stem changed leaves its cluster for that of its new stem. The others stay as the method had them. */
async function recluster(workspace: Workspace, model: Model, ruled: Model, rulings: Rulings, task: Task) {
  const { words } = workspace.corpus;
  const before = await roleFinder({ workspace, run: { model }, task });
  const after = await roleFinder({ workspace, run: { model: ruled, undecided: model }, task });
  const [clusters, analysesOf] = [await model.clusters(task), await model.analyseAll(task)];
  const moved = new Map<string, number[]>();
  /** Undefined for a word that moves. */
  const stems = new Array<string | undefined>(words.length);
  await inBatches(task, 'Applying your decisions', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const [word, analyses] = [words[id], analysesOf(id)];
      const old = word.slice(...stemSpan(before(word)));
      const stem = rulings.apply(word, analyses) === analyses ? old : word.slice(...stemSpan(after(word)));
      if (stem === old) stems[id] = stem;
      else append(moved, stem, id);
    }
  });
  const staying = clusters.map((ids) =>
    ids.flatMap((id) => {
      const stem = stems[id];
      if (stem === undefined) return [];
      const joining = moved.get(stem) ?? [];
      moved.delete(stem);
      return [id, ...joining];
    }),
  );
  return [...staying.filter((ids) => ids.length > 0), ...moved.values()];
}

/** A run with the user's decisions laid over it. `found` are its paradigms. Nothing is learnt again. */
export function decided(
  workspace: Workspace,
  run: Session['run'],
  found: Paradigm[],
  decisions: Decisions,
): Session['run'] {
  const { model } = run;
  if (countDecisions(decisions) === 0) return run;
  const { words } = workspace.corpus;
  const rulings = new Rulings(decisions);
  const paradigms = once(() =>
    decidedParadigms(found, model.dropped, decisions.paradigms, wordTest(workspace)),
  );
  const { confidences, roles } = model;
  const isRecut = (word: string) => {
    const analyses = model.analyse(word);
    return rulings.apply(word, analyses)[0].join() !== analyses[0].join();
  };
  const ruled: Model = {
    ...model,
    paradigms: () => Promise.resolve(paradigms().kept),
    dropped: () => paradigms().dropped(),
    analyse: (word) => rulings.apply(word, model.analyse(word)),
    async analyseAll(task) {
      const analysesOf = await model.analyseAll(task);
      return (id) => rulings.apply(words[id], analysesOf(id));
    },
    explain: (word) => explain(model, rulings, word),
    confidences:
      confidences &&
      ((word) =>
        confidences(word).map((own, index) => Number(rulingOn(rulings, word, index + 1)?.cut ?? own))),
    roles: roles && ((word) => (isRecut(word) ? undefined : roles(word))),
    clusters: onceDone((task: Task) => recluster(workspace, model, ruled, rulings, task)),
  };
  return { ...run, decisions, undecided: model, model: ruled };
}
