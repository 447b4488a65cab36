import { countDecisions } from '../../corpus/decisions.ts';
import { type Contents, type Listing, writeStored } from './storage.ts';
import type { OpenProject, View, Work } from './store.ts';

/** While a slider moves, saves are this far apart. */
const PAUSE_MS = 200;

/** `untouched` has nothing to save yet. */
export type SavingStatus = 'untouched' | 'saving' | 'saved' | 'failed';

export type ProjectEvent =
  | { kind: 'status' }
  | { kind: 'failure'; error: unknown }
  /** Another tab got there first, so the project goes on under a new id. */
  | { kind: 'conflict'; cause: 'changed' | 'deleted'; id: string; name: string };

type Listener = (project: Project, event: ProjectEvent) => void;

const listeners: Listener[] = [];

export const onProjectEvent = (listener: Listener): void => void listeners.push(listener);

export const newProjectId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

const choicesOf = ({ method, settings, pinned }: View) => JSON.stringify([method, settings, pinned]);

/** The work without what gathers by itself as the user looks around: unnamed runs, and the choice of metric. */
function deliberate(work: Work): Record<string, unknown> {
  const named = work.history?.filter(({ name }) => name) ?? [];
  return { ...work, scoring: undefined, history: named.length > 0 ? JSON.stringify(named) : undefined };
}

function isSameWork(one: Work, other: Work): boolean {
  const [a, b] = [deliberate(one), deliberate(other)];
  return Object.keys({ ...a, ...b }).every((field) => a[field] === b[field]);
}

/** Anything more than looking around. */
const isEdit = (before: Contents, now: Contents) =>
  before.json !== now.json ||
  !isSameWork(before.work, now.work) ||
  choicesOf(before.view) !== choicesOf(now.view);

type Details = OpenProject & Pick<Listing, 'sample' | 'types'>;

/**
 * The one owner of a project in this tab. It holds the newest contents together with the stored revision from which
 * they come, and it alone writes them, one write at a time. It outlives the project's time on screen, so coming back
 * to a project never needs a copy of its state.
 */
export class Project {
  status: SavingStatus;
  /** Set by `stop`, and cleared if the project comes on screen all the same. */
  isStopped = false;
  private readonly opened: Contents;
  private written?: Contents;
  private writing?: Promise<void>;

  /** `revision` is that of the stored record from which the contents were read, and 0 if there is none. */
  constructor(
    public details: Details,
    public contents: Contents,
    public revision = 0,
  ) {
    this.opened = contents;
    this.written = revision > 0 ? contents : undefined;
    this.status = revision > 0 ? 'saved' : 'untouched';
  }

  get listing(): Listing {
    const { id, name, sample, types } = this.details;
    const decisions = countDecisions(this.contents.work.decisions);
    return { id, name, sample, types, decisions, time: Date.now(), revision: this.revision };
  }

  get hasUnsavedEdits(): boolean {
    return this.isWorthKeeping() && (!this.written || isEdit(this.written, this.contents));
  }

  update(contents: Contents): void {
    const before = this.contents;
    if ((['json', 'view', 'work'] as const).every((part) => contents[part] === before[part])) return;
    this.contents = contents;
    // Storage that has refused the project is not sent it again at every click.
    if (this.status !== 'failed' || isEdit(before, contents)) void this.save();
  }

  /** Ends when all is written, or has failed. Never throws. */
  save(): Promise<void> {
    if (this.isDue() && this.hasUnsavedEdits && this.status !== 'failed') this.setStatus('saving');
    if (!this.writing && this.isDue()) this.writing = this.writeAll();
    return this.writing ?? Promise.resolve();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.writing;
  }

  private tell(event: ProjectEvent): void {
    for (const listener of listeners) listener(this, event);
  }

  private setStatus(status: SavingStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.tell({ kind: 'status' });
  }

  private isWorthKeeping(): boolean {
    const { keep } = this.details;
    if (keep === 'never') return false;
    if (this.status !== 'untouched' || keep === 'always') return true;
    if (this.contents.json !== this.opened.json || !isSameWork({}, this.contents.work)) return true;
    return keep === 'changed' && isEdit(this.opened, this.contents);
  }

  private isDue(): boolean {
    return !this.isStopped && this.isWorthKeeping() && this.contents !== this.written;
  }

  private async writeAll(): Promise<void> {
    try {
      while (this.isDue()) {
        await this.write();
        // Work goes out at once, in case the tab is about to die.
        if (
          this.isDue() &&
          this.written?.work === this.contents.work &&
          this.written.json === this.contents.json
        )
          await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      }
    } catch (error) {
      this.writing = undefined;
      if (this.status !== 'failed') this.tell({ kind: 'failure', error });
      return this.setStatus('failed');
    }
    // At once, so that no change can arrive between the last write and the end of this turn at writing.
    this.writing = undefined;
    if (!this.isStopped) this.setStatus('saved');
  }

  private async write(): Promise<void> {
    const { contents, listing, hasUnsavedEdits } = this;
    const outcome = await writeStored(listing, contents, { written: this.written, isEdit: hasUnsavedEdits });
    if (typeof outcome === 'number') [this.revision, this.written] = [outcome, contents];
    // Looking around in a tab that is behind is no cause for a copy.
    else if (!hasUnsavedEdits) this.written = contents;
    else {
      const { id, name } = this.details;
      const copy = { id: newProjectId(), name: outcome === 'changed' ? `${name} (copy)` : name };
      [this.details, this.revision, this.written] = [{ ...this.details, ...copy }, 0, undefined];
      this.tell({ kind: 'conflict', cause: outcome, id, name });
    }
  }
}
