import { countDecisions } from '../../../corpus/decisions.ts';
import type { OpenCorpus, OpenProject, View, Work } from '../../state/store.ts';
import { type Contents, type Listing, writeStored } from './storage.ts';

/** While a slider moves, saves are this far apart. */
const PAUSE_MS = 200;

/** The revision of each project that this tab last read or wrote. */
export const knownRevisions = new Map<string, number>();

export interface SaverEvents {
  onStatus(saver: Saver, status: 'saving' | 'saved'): void;
  onFailure(saver: Saver, error: unknown): void;
  /** Gives the saver another project, to which it then writes everything. */
  onConflict(saver: Saver, cause: 'changed' | 'deleted'): OpenProject;
}

const choicesOf = ({ method, settings, pinned }: View) => JSON.stringify([method, settings, pinned]);

/** The work without what gathers by itself as the user looks around: unnamed runs, and the choice of metric. */
function deliberate(work: Work): Record<string, unknown> {
  const { history = [] } = work as { history?: { name?: string }[] };
  const named = history.filter(({ name }) => name);
  return { ...work, scoring: undefined, history: named.length > 0 ? JSON.stringify(named) : undefined };
}

function isSameWork(one: Work, other: Work): boolean {
  const [a, b] = [deliberate(one), deliberate(other)];
  return Object.keys({ ...a, ...b }).every((field) => a[field] === b[field]);
}

/** Anything more than looking around. */
const isEdit = (before: Contents, now: Contents) =>
  !isSameWork(before.work, now.work) || choicesOf(before.view) !== choicesOf(now.view);

/** Keeps one project's stored copy up with its state, one write at a time. It outlives the project's time on screen. */
export class Saver {
  latest: Contents;
  hasFailed = false;
  private readonly opened: Contents;
  private written?: Contents;
  private writing?: Promise<void>;
  private isStopped = false;

  constructor(
    public project: OpenProject,
    public corpus: OpenCorpus,
    state: { view: View; work: Work },
    private readonly events: SaverEvents,
  ) {
    this.latest = this.opened = { json: corpus.json, view: state.view, work: state.work };
    if (knownRevisions.has(project.id)) this.written = this.opened;
  }

  get listing(): Listing {
    const { id, name = this.corpus.name } = this.project;
    const { sample, types } = this.corpus;
    const decisions = countDecisions(this.latest.work.decisions);
    return { id, name, sample, types, decisions, time: Date.now(), revision: knownRevisions.get(id) ?? 0 };
  }

  get isWorthKeeping(): boolean {
    const { keep } = this.project;
    if (this.written || this.hasFailed || keep === 'always') return true;
    if (!isSameWork({}, this.latest.work)) return true;
    return keep === 'changed' && isEdit(this.opened, this.latest);
  }

  get hasUnsavedEdits(): boolean {
    return this.isWorthKeeping && (!this.written || isEdit(this.written, this.latest));
  }

  update(view: View, work: Work): void {
    const before = this.latest;
    this.latest = { ...before, view, work };
    // Storage that has refused the project is not sent it again at every click.
    if (!this.hasFailed || isEdit(before, this.latest)) void this.save();
  }

  /** Ends when all is written, or has failed. Never throws. */
  save(): Promise<void> {
    if (this.isDue() && this.hasUnsavedEdits && !this.hasFailed) this.events.onStatus(this, 'saving');
    if (!this.writing && this.isDue())
      this.writing = this.writeAll().finally(() => (this.writing = undefined));
    return this.writing ?? Promise.resolve();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.writing;
  }

  private isDue(): boolean {
    return !this.isStopped && this.isWorthKeeping && this.latest !== this.written;
  }

  private async writeAll(): Promise<void> {
    try {
      while (this.isDue()) {
        await this.write();
        // Work goes out at once, in case the tab is about to die.
        if (this.isDue() && this.written?.work === this.latest.work)
          await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      }
      this.hasFailed = false;
      if (!this.isStopped) this.events.onStatus(this, 'saved');
    } catch (error) {
      this.events.onFailure(this, error);
      this.hasFailed = true;
    }
  }

  private async write(): Promise<void> {
    const { latest, listing, hasUnsavedEdits } = this;
    const revision = listing.revision + Number(hasUnsavedEdits);
    const outcome = await writeStored({ ...listing, revision }, listing.revision, latest, this.written);
    if (outcome === 'saved') knownRevisions.set(listing.id, revision);
    // Looking around in a tab that is behind is no cause for a copy.
    if (outcome === 'saved' || !hasUnsavedEdits) this.written = latest;
    else [this.project, this.written] = [this.events.onConflict(this, outcome), undefined];
  }
}
