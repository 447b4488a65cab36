import type { Model } from '../../methods/model.ts';
import { evenlySpaced, type Tested } from '../../methods/tested.ts';
import { inBatches } from '../../support/task.ts';
import { type Histogram, histogramOf } from '../browse/histogram.ts';
import { lastAnswer, type Session } from '../run/session.ts';
import { type AffixSet, affixSetOf, paradigmKey } from '../run/summaries.ts';
import type { Workspace } from '../run/workspace.ts';

const WORDS_WEIGHED = 3000;
const CHANGES_NAMED = 3;

/** For a method that weighs its cuts, and has a setting for the confidence that a cut needs. */
async function confidencesIn({ workspace, run, task }: Session, { confidences }: Model): Promise<Tested[]> {
  const threshold = run.settings?.confidence;
  if (!confidences || typeof threshold !== 'number') return [];
  const { words } = workspace.corpus;
  const ids = evenlySpaced(words.length, WORDS_WEIGHED);
  const values: number[] = [];
  const weigh = (from: number, to: number) => {
    for (const id of ids.slice(from, to)) for (const value of confidences(words[id])) values.push(value);
  };
  await inBatches(task, 'Weighing cuts', ids.length, weigh, 16);
  return [
    {
      parameter: 'confidence',
      caption: 'places pass',
      values,
      needs: '≥',
      threshold,
      isSample: ids.length < words.length,
    },
  ];
}

export interface Histograms {
  method?: string;
  byParameter: Partial<Record<string, Histogram>>;
}

const answers = lastAnswer<Histograms>();

/** Of the values that each threshold of the newest run was held against. */
export function histograms(session: Session): Promise<Histograms> {
  const { method, sides } = session.run;
  return answers(sides, [], async () => {
    const tested: Tested[] = [];
    for (const { model } of sides)
      tested.push(...(await (model.tested?.(session.task) ?? confidencesIn(session, model))));
    const entries = (method?.parameters ?? []).flatMap((parameter): [string, Histogram][] => {
      const own = tested.filter((each) => each.parameter === parameter.name);
      return parameter.kind === 'number' && own.length > 0
        ? [[parameter.name, histogramOf(parameter, own)]]
        : [];
    });
    return { method: method?.name, byParameter: Object.fromEntries(entries) };
  });
}

export interface ParadigmsFound {
  method?: string;
  count: number;
  /** Against the last run that was asked about, if that had the same method. */
  change?: Record<'added' | 'removed', { count: number; first: AffixSet[] }>;
}

function missingFrom(others: AffixSet[], paradigms: AffixSet[]) {
  const keys = new Set(others.map(paradigmKey));
  const missing = paradigms.filter((paradigm) => !keys.has(paradigmKey(paradigm)));
  return { count: missing.length, first: missing.slice(0, CHANGES_NAMED) };
}

const lastFound = new WeakMap<Workspace, { of: WeakRef<Model>; sets: AffixSet[]; found: ParadigmsFound }>();

/** The method's own paradigms, whatever the user has decided about them. */
export async function paradigmsFound({ workspace, run, task }: Session): Promise<ParadigmsFound> {
  const model = run.undecided ?? run.model;
  const paradigms = await model.paradigms(task);
  const last = lastFound.get(workspace);
  if (last?.of.deref() === model) return last.found;
  const [method, sets] = [run.method?.name, paradigms.map(affixSetOf)];
  const earlier = last?.found.method === method ? last?.sets : undefined;
  const change = earlier && { added: missingFrom(earlier, sets), removed: missingFrom(sets, earlier) };
  const found = { method, count: sets.length, change };
  lastFound.set(workspace, { of: new WeakRef(model), sets, found });
  return found;
}
