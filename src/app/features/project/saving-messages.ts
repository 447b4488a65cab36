import { currentProject, heldProjects } from '../../state/held-projects.ts';
import { dismiss, report, tell } from '../../state/messages.ts';
import { onProjectEvent, type Project, type ProjectEvent } from '../../state/project.ts';
import { type Message, useApp } from '../../state/store.ts';
import { downloadProject } from './download-project.ts';
import { announce, onOtherTab } from './other-tabs.ts';
import { openProject } from './projects.ts';

let warning: Message | undefined;
let hasAskedToPersist = false;

function warn(message?: Message) {
  if (warning) dismiss(warning);
  warning = message;
  if (message) tell(message);
}

function warnUnsaved(project: Project, cause: string) {
  warn({
    kind: 'error',
    text: `“${project.details.name}” is not saved: ${cause}. It lasts only while this tab is open, so download it to keep it.`,
    action: {
      label: 'Download project',
      run: () => downloadProject({ ...project.details, ...project.contents }),
    },
  });
}

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'this browser’s storage is full';
  if (name === 'VersionError') return 'a newer Morphlattice has taken over this browser’s storage';
  return 'this browser blocks storage for this page';
}

const opening = (label: string, id: string) => ({ label, run: () => void openProject(id).catch(report) });
const stranded = () => heldProjects().findLast(({ status }) => status === 'failed');

function onSaved({ listing }: Project) {
  if (!stranded() && warning?.kind === 'error') warn();
  announce(listing.id, listing.revision);
  if (listing.decisions === 0 || hasAskedToPersist) return;
  hasAskedToPersist = true;
  // Otherwise a browser that is short of space may clear the projects.
  navigator.storage?.persist?.().catch(() => undefined);
}

function onEvent(project: Project, event: ProjectEvent) {
  if (event.kind === 'failure') warnUnsaved(project, causeOf(event.error));
  else if (event.kind === 'status' && project.status === 'saved') onSaved(project);
  else if (event.kind === 'conflict' && event.cause === 'deleted')
    warn({
      kind: 'note',
      text: `“${event.name}” was deleted in another tab. As you went on working, it is saved again.`,
    });
  else if (event.kind === 'conflict')
    warn({
      kind: 'note',
      text: `“${event.name}” was changed in another tab, so your work here is saved apart, as “${project.details.name}”. Both are in your projects.`,
      action: opening('Open the other one', event.id),
    });
}

/** Projects save themselves. From now on, the user hears when that fails or when another tab gets there first. */
export function reportOnSaving(): void {
  onProjectEvent(onEvent);
  // Opening a corpus clears the messages, but this one must stay.
  function remind() {
    const project = stranded();
    if (project) warnUnsaved(project, 'this browser’s storage refused it');
  }
  useApp.subscribe((state, before) => state.corpus !== before.corpus && remind());
  remind();

  onOtherTab((id, revision) => {
    const project = currentProject();
    if (id !== project?.details.id || revision <= project.revision) return;
    warn({
      kind: 'note',
      text: 'This project has changed in another tab. Load those changes, or what you do here is saved as a copy.',
      action: opening('Load the changes', id),
    });
  });
  addEventListener('beforeunload', (event) => {
    if (heldProjects().some(({ hasUnsavedEdits }) => hasUnsavedEdits)) event.preventDefault();
  });
}
