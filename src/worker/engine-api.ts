import type { Corpus } from '../corpus/corpus.ts';
import { type Decisions, NO_DECISIONS } from '../corpus/decisions.ts';
import { decided } from '../engine/decisions/decided.ts';
import { noRun, type Session } from '../engine/run/session.ts';
import {
  type CorpusSummary,
  type RunSummary,
  summariseCorpus,
  summariseRun,
} from '../engine/run/summaries.ts';
import { type RunRequest, Workspace } from '../engine/run/workspace.ts';
import type { Paradigm } from '../methods/model.ts';
import { Refusal } from '../support/refusal.ts';
import { createTask, type Progress, type Task } from '../support/task.ts';
import { holdLock } from './hold-lock.ts';
import { throttled } from './progress.ts';

type Query = (session: Session, input: unknown) => unknown;

interface State extends Omit<Session, 'task'> {
  /** The run before the decisions, kept so that changing them learns nothing again. */
  learnt: Session['run'];
  found: Paradigm[];
  decisions: Decisions;
}

function applyDecisions(state: State): void {
  state.run = decided(state.workspace, state.learnt, state.found, state.decisions);
}

const queryFiles = import.meta.glob<Record<string, Query>>(['../engine/queries/*.ts', '!**/*.test.ts']);

/** For so long a query goes before a run: someone is waiting to see its answer. */
const PRECEDENCE_MS = 250;

const loaded = new Map<string, Record<string, Query>>();

/** Even a repeated import takes a turn of the event loop, and during a run each turn waits for a slice of it. */
async function queriesIn(file: string): Promise<Record<string, Query>> {
  const queries = loaded.get(file) ?? (await queryFiles[`../engine/queries/${file}.ts`]());
  loaded.set(file, queries);
  return queries;
}

/** The engine as the page sees it. A call names a channel, and cancels the call before it on that channel. */
export class EngineApi {
  private state?: State;
  private readonly running = new Map<string, AbortController>();
  /** Settles when the newest query has been answered, or has had its turn. */
  private precedence: Promise<unknown> = Promise.resolve();

  private async onChannel<T>(
    channel: string,
    onProgress: ((progress: Progress) => void) | undefined,
    work: (state: State, task: Task, signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    if (!this.state) throw new Refusal('No corpus is open.');
    this.cancel(channel);
    const controller = new AbortController();
    const { signal } = controller;
    this.running.set(channel, controller);
    try {
      return await work(
        this.state,
        createTask({ signal, onProgress: onProgress && throttled(onProgress) }),
        signal,
      );
    } finally {
      if (this.running.get(channel) === controller) this.running.delete(channel);
    }
  }

  /** Takes a corpus as JSON. If that fails, the open corpus stays. */
  async open(json: Blob, decisions = NO_DECISIONS): Promise<CorpusSummary> {
    const workspace = new Workspace(JSON.parse(await json.text()) as Corpus);
    for (const channel of this.running.keys()) this.cancel(channel);
    const run = noRun(workspace);
    this.state = { workspace, run, learnt: run, found: [], decisions };
    applyDecisions(this.state);
    return summariseCorpus(workspace.corpus);
  }

  /** Checks a project file off the page's thread, and opens nothing. */
  async readProject(name: string, content: Blob) {
    return (await import('../formats/project/read-project.ts')).readProject(name, content);
  }

  /** Takes effect at once, and also on a run that is under way. */
  decide(decisions = NO_DECISIONS): void {
    if (this.state) applyDecisions(Object.assign(this.state, { decisions }));
  }

  /** The run that queries see changes only when this one has finished. */
  run(channel: string, request: RunRequest, onProgress?: (progress: Progress) => void): Promise<RunSummary> {
    return this.onChannel(channel, onProgress, async (state, { due, pause }, signal) => {
      const task: Task = { due, pause: (stage, done) => this.precedence.then(() => pause(stage, done)) };
      const run = await state.workspace.run(request, task);
      const summary = await summariseRun(run, state.run, task);
      const found = await run.model.paradigms(task);
      signal.throwIfAborted();
      applyDecisions(Object.assign(state, { learnt: run, found }));
      return summary;
    });
  }

  query(
    channel: string,
    file: string,
    name: string,
    input: unknown,
    onProgress?: (progress: Progress) => void,
  ): Promise<unknown> {
    const answer = this.onChannel(channel, onProgress, async (state, task) => {
      const queries = await queriesIn(file);
      return queries[name]({ workspace: state.workspace, run: state.run, task }, input);
    });
    this.precedence = new Promise((resolve) => {
      answer.then(resolve, resolve);
      setTimeout(resolve, PRECEDENCE_MS);
    });
    return answer;
  }

  hold(lock: string): Promise<boolean> {
    return holdLock(lock);
  }

  cancel(channel: string): void {
    this.running.get(channel)?.abort();
  }
}
