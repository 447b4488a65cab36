import { type FileLabels, NO_LABELS } from '../corpus/annotation.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { countDecisions, type Decisions, NO_DECISIONS } from '../corpus/decisions.ts';
import { fileLabels } from '../engine/decisions/file-labels.ts';
import { learnFrom } from '../engine/decisions/learn-from.ts';
import type { SuppliedFiles } from '../engine/decisions/supplied-files.ts';
import { noRun, type Session } from '../engine/run/session.ts';
import {
  type CorpusSummary,
  type RunSummary,
  summariseCorpus,
  summariseRun,
} from '../engine/run/summaries.ts';
import { type RunRequest, Workspace } from '../engine/run/workspace.ts';
import { methodNamed } from '../methods/methods.ts';
import { onceDone } from '../support/collections.ts';
import { Refusal } from '../support/refusal.ts';
import { createTask, type Progress, type Task } from '../support/task.ts';
import { holdLock } from './hold-lock.ts';
import { Precedence } from './precedence.ts';
import { throttled } from './progress.ts';

type Query = (session: Session, input: unknown) => unknown;

interface State extends Pick<Session, 'workspace' | 'earlier'> {
  /** The run before the decisions, kept so that changing them learns nothing again. */
  learnt: Session['run'];
  decisions: Decisions;
  /** From when a run begins until one has finished. */
  isLearning?: boolean;
  labels(task: Task): Promise<FileLabels>;
  /** The run with the decisions and the labels laid over it. */
  run(task: Task): Promise<Session['run']>;
}

const decisionCode = onceDone(() => import('../engine/decisions/decided.ts'));

function withRun(state: Omit<State, 'run'>): State {
  const { workspace, learnt, decisions, labels } = state;
  const run = onceDone(async (task: Task) => {
    const given = await labels(task);
    // The first screen has no decisions, and does not load the code for them.
    if (countDecisions(decisions) === 0 && given === NO_LABELS) return learnt;
    const { decided } = await decisionCode(undefined);
    return decided({ workspace, run: learnt, task }, decisions, given);
  });
  return Object.assign(state, { run });
}

const queryFiles = import.meta.glob<Record<string, Query>>(['../engine/queries/*.ts', '!**/*.test.ts']);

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
  private readonly precedence = new Precedence();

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
    this.state = withRun({
      workspace,
      learnt: noRun(workspace),
      decisions,
      labels: () => Promise.resolve(NO_LABELS),
    });
    return summariseCorpus(workspace.corpus);
  }

  /** Loads the code of a method, the grammar and some queries before they are needed. */
  async prepare(method: string, file: string): Promise<void> {
    await Promise.all([methodNamed(method).load(), import('../grammar/derive.ts'), queriesIn(file)]);
  }

  /** The open corpus as JSON, with only its commonest words and none of its texts. */
  commonest(types: number): Blob {
    if (!this.state) throw new Refusal('No corpus is open.');
    const { corpus } = this.state.workspace;
    const [words, counts] = [corpus.words.slice(0, types), corpus.counts.slice(0, types)];
    return new Blob([JSON.stringify({ ...corpus, words, counts, documents: [] } satisfies Corpus)]);
  }

  /** Checks a project file off the page's thread, and opens nothing. */
  async readProject(name: string, content: Blob) {
    return (await import('../formats/project/read-project.ts')).readProject(name, content);
  }

  /** Takes effect at once, and also on a run that is under way. */
  decide(decisions = NO_DECISIONS): void {
    const { state } = this;
    if (!state) return;
    // While the method is still learning from one decision, its effect cannot be told from that of the next.
    const pending = state.isLearning ? state.earlier : undefined;
    const earlier = { run: pending?.run ?? state.run, decisions: (pending?.decisions ?? 0) + 1 };
    withRun(Object.assign(state, { decisions, earlier }));
  }

  /** Says which files' analyses are taken as right. A method learns from them in its next run. */
  supply(files: SuppliedFiles): void {
    const { state } = this;
    if (!state) return;
    const labels = onceDone((task: Task) => fileLabels(state.workspace, files, task));
    withRun(Object.assign(state, { labels, earlier: undefined }));
  }

  /** The run that queries see changes only when this one has finished. */
  run(channel: string, request: RunRequest, onProgress?: (progress: Progress) => void): Promise<RunSummary> {
    return this.onChannel(channel, onProgress, async (state, own, signal) => {
      const task = this.precedence.behindQueries(own);
      state.isLearning = true;
      const run = await learnFrom(state.workspace, request, state.decisions, await state.labels(task), task);
      const summary = summariseRun(run, state.learnt);
      signal.throwIfAborted();
      withRun(Object.assign(state, { learnt: run, isLearning: false }));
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
      const { workspace, earlier } = state;
      return queries[name]({ workspace, earlier, run: await state.run(task), task }, input);
    });
    this.precedence.give(answer);
    return answer;
  }

  hold(lock: string): Promise<boolean> {
    return holdLock(lock);
  }

  cancel(channel: string): void {
    this.running.get(channel)?.abort();
  }
}
