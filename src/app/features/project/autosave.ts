import { newProject } from '../../state/corpus.ts';
import { dismiss, report, tell } from '../../state/messages.ts';
import { type Message, type State, useApp } from '../../state/store.ts';
import { downloadProject } from './download-project.ts';
import { rememberProject } from './last-project.ts';
import { knownRevisions, Saver, type SaverEvents } from './saver.ts';
import { useSaving } from './saving.ts';

const otherTabs = new BroadcastChannel('morphlattice projects');

let current: Saver | undefined;
let warning: Message | undefined;
let hasAskedToPersist = false;

/** By project. Those that storage refused stay here, so that opening another corpus loses nothing. */
export const unsaved = new Map<string, Saver>();

export const saverOf = (id: string): Saver | undefined =>
  current?.project.id === id ? current : unsaved.get(id);

const countChange = () => useSaving.setState(({ changes }) => ({ changes: changes + 1 }));

export function announce(id: string): void {
  countChange();
  otherTabs.postMessage({ id, revision: knownRevisions.get(id) ?? 0 });
}

function warn(message?: Message) {
  if (warning) dismiss(warning);
  warning = message;
  if (message) tell(message);
}

function warnUnsaved(saver: Saver, cause: string) {
  warn({
    kind: 'error',
    text: `“${saver.listing.name}” is not saved: ${cause}. It lasts only while this tab is open, so download it to keep it.`,
    action: { label: 'Download project', run: () => downloadProject({ ...saver.listing, ...saver.latest }) },
  });
}

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'this browser’s storage is full';
  if (name === 'VersionError') return 'a newer Morphlattice has taken over this browser’s storage';
  return 'this browser blocks storage for this page';
}

const eventsFor = (reopen: (id: string) => Promise<unknown>): SaverEvents => ({
  onStatus(saver, status) {
    const { id } = saver.project;
    if (saver === current) useSaving.setState({ status });
    if (status === 'saving') return void unsaved.set(id, saver);
    if (saver === current) rememberProject(id);
    if (!unsaved.delete(id)) return;
    if (unsaved.size === 0 && warning?.kind === 'error') warn();
    announce(id);
    if (saver.listing.decisions === 0 || hasAskedToPersist) return;
    hasAskedToPersist = true;
    // Otherwise a browser that is short of space may clear the projects.
    navigator.storage?.persist?.().catch(() => undefined);
  },
  onFailure(saver, error) {
    unsaved.set(saver.project.id, saver);
    if (saver === current) useSaving.setState({ status: 'failed' });
    if (!saver.hasFailed) warnUnsaved(saver, causeOf(error));
  },
  onConflict(saver, cause) {
    const { id, name } = saver.listing;
    const project = { ...newProject(), name: cause === 'changed' ? `${name} (copy)` : name };
    unsaved.delete(id);
    unsaved.set(project.id, saver);
    if (saver === current) useApp.setState({ project });
    warn(
      cause === 'deleted'
        ? {
            kind: 'note',
            text: `“${name}” was deleted in another tab. As you went on working, it is saved again.`,
          }
        : {
            kind: 'note',
            text: `“${name}” was changed in another tab, so your work here is saved apart, as “${project.name}”. Both are in your projects.`,
            action: { label: 'Open the other one', run: () => void reopen(id).catch(report) },
          },
    );
    return project;
  },
});

/** From now on, every project saves itself. `reopen` opens one as it is stored. */
export function startSaving(reopen: (id: string) => Promise<unknown>): void {
  const events = eventsFor(reopen);

  function follow(state: State, before?: State) {
    const { corpus, project, view, work } = state;
    if (!corpus || !project) return;
    if (corpus !== current?.corpus) {
      const { id, revision = 0 } = project;
      if (revision > (knownRevisions.get(id) ?? 0)) knownRevisions.set(id, revision);
      const keep = view.lesson === undefined ? project.keep : 'worked';
      current = unsaved.get(project.id) ?? new Saver({ ...project, keep }, corpus, state, events);
      current.corpus = corpus;
      const isStored = knownRevisions.has(project.id);
      if (isStored) rememberProject(project.id);
      useSaving.setState({ status: current.hasFailed ? 'failed' : isStored ? 'saved' : 'untouched' });
      const stranded = [...unsaved.values()].findLast(({ hasFailed }) => hasFailed);
      if (stranded) warnUnsaved(stranded, 'this browser’s storage refused it');
      if (view.lesson === undefined) void current.save();
    } else if (view.lesson === undefined && (view !== before?.view || work !== before.work)) {
      current.update(view, work);
    }
  }
  useApp.subscribe(follow);
  follow(useApp.getState());

  otherTabs.onmessage = ({ data: { id, revision } }: MessageEvent<{ id: string; revision: number }>) => {
    countChange();
    if (id !== current?.project.id || revision <= current.listing.revision) return;
    warn({
      kind: 'note',
      text: 'This project has changed in another tab. Load those changes, or what you do here is saved as a copy.',
      action: { label: 'Load the changes', run: () => void reopen(id).catch(report) },
    });
  };
  addEventListener('beforeunload', (event) => {
    if ([...unsaved.values()].some(({ hasUnsavedEdits }) => hasUnsavedEdits)) event.preventDefault();
  });
}
