import type { Model } from '../../methods/model.ts';
import { evenlySpaced, type Tested } from '../../methods/tested.ts';
import { inBatches } from '../../support/task.ts';
import { type Histogram, histogramOf } from '../browse/histogram.ts';
import { lastAnswer, type Session } from '../run/session.ts';

const WORDS_WEIGHED = 3000;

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
