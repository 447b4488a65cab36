import type { SketchChoice } from '../../../engine/queries/sketch.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { ask, type Query } from '../../state/queries.ts';
import { requestOf, suppliedIn } from '../../state/runner.ts';
import type { StandIn } from '../../state/stand-in.ts';
import { type State, useApp } from '../../state/store.ts';
import { type Answers, type Basis, keepAnswers, keptAnswers, questionOf } from './kept-answers.ts';
import { FIRST_EXTENT, sketch } from './sketch-queries.ts';

export const KEEPING = 'keeping the sketch';

/** This file's built name has a hash of all that it imports, and so of the engine. */
const PROGRAM = `${import.meta.url} ${navigator.userAgent}`;

function basisOf(state: State, corpus: Blob): Basis {
  const { method, settings } = requestOf(state);
  const inputs = [
    method,
    completeSettings(methodNamed(method), settings),
    state.work.decisions,
    suppliedIn(state),
  ];
  return { corpus, inputs, program: PROGRAM };
}

/** By identity, which is quick and errs on the safe side. */
export const partsOfBasis = ({ corpus, view, work }: State): unknown[] => [
  ...[corpus, view.method, view.settings[view.method]],
  ...[work.decisions, work.learnsFromFiles, work.keys, work.learntKeys],
];

export const areSameParts = (a: unknown[], b: unknown[]): boolean => a.every((part, at) => part === b[at]);

const isAsItWas = (state: State) => areSameParts(partsOfBasis(state), partsOfBasis(useApp.getState()));

/** Keeps the chart and the first table of each template, and those on screen. The run must be up to date. */
export async function keepSketch(state: State): Promise<void> {
  const { corpus, project, view } = state;
  if (!corpus || !project) return;
  const answers: Answers = new Map();
  // An engine that was restarted has the same basis, but no run until it has made it again.
  const holds = () => isAsItWas(state) && !useApp.getState().progress && useApp.getState().run === state.run;
  async function record<Input, Answer>(query: Query<Input, Answer>, input: Input): Promise<Answer> {
    if (!holds()) throw new DOMException('The Sketch has changed.', 'AbortError');
    const answer = await ask(query, input, { channel: KEEPING });
    answers.set(questionOf(query, input), answer);
    return answer;
  }
  async function recordPage(choice: SketchChoice | undefined) {
    await record(sketch.table, { ...choice, extent: FIRST_EXTENT });
    return record(sketch.chart, { template: choice?.template, stem: choice?.stem });
  }
  const { templates = [] } = (await recordPage(view.sketch)) ?? {};
  if (view.sketch) await recordPage(undefined);
  for (const template of templates.keys()) await recordPage({ template });
  if (holds()) await keepAnswers(project.id, basisOf(state, corpus.json), answers);
}

/** Gives the answers that were kept for as long as they hold. Any other query waits for `signal`, the end of the run. */
export async function keptSketch(signal: AbortSignal): Promise<StandIn | undefined> {
  const state = useApp.getState();
  const { corpus, project } = state;
  const answers = corpus && project && (await keptAnswers(project.id, basisOf(state, corpus.json)));
  if (!answers || !isAsItWas(state)) return undefined;
  const ended = new Promise((resolve) => signal.addEventListener('abort', resolve));
  return {
    async answer(query, input) {
      const question = questionOf(query, input);
      if (answers.has(question) && isAsItWas(state)) return answers.get(question);
      await ended;
      if (!useApp.getState().run) throw signal.reason;
      return ask(query, input);
    },
  };
}
