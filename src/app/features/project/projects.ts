import { mendView, mendWork } from '../../../formats/project/mend-settings.ts';
import { Refusal } from '../../../support/refusal.ts';
import { FIRST_SAMPLE, SAMPLES } from '../../state/samples.ts';
import { openCorpus, openSample } from '../../state/corpus.ts';
import { callEngine } from '../../state/engine.ts';
import {
  currentProject,
  heldProject,
  heldProjects,
  hold,
  release,
  showDetails,
} from '../../state/held-projects.ts';
import { report, tell } from '../../state/messages.ts';
import { open, takeTicket } from '../../state/opening.ts';
import { Project } from '../../state/project.ts';
import { deleteStored, type Listing, listStored, readStored, renameStored } from '../../state/storage.ts';
import { useApp, type View } from '../../state/store.ts';
import { downloadProject } from './download-project.ts';
import { announce } from './other-tabs.ts';

const PROBLEMS_NAMED = 5;

export function tellProblems(source: string, problems: string[]): void {
  if (problems.length === 0) return;
  const more = problems.length > PROBLEMS_NAMED ? ` And ${problems.length - PROBLEMS_NAMED} more.` : '';
  const text = `Not all of this ${source} could be used. ${problems.slice(0, PROBLEMS_NAMED).join(' ')}${more}`;
  tell({ kind: 'note', text });
}

/** Newest first. Blocked storage holds nothing, and is reported when there is something to save. */
export async function listProjects(): Promise<(Listing & { isUnsaved?: boolean })[]> {
  const stored = await listStored().catch(() => []);
  const unsaved = heldProjects()
    .filter(({ status }) => status === 'saving' || status === 'failed')
    .map(({ listing, status }) => ({ ...listing, isUnsaved: status === 'failed' }));
  const others = stored.filter(({ id }) => !unsaved.some((listing) => listing.id === id));
  return [...unsaved, ...others].sort((a, b) => b.time - a.time);
}

/** The project's owner in this tab, which is made anew only if another tab has stored a later revision. */
async function ownerOf(id: string, problems: string[] = []): Promise<Project | undefined> {
  await heldProject(id)?.save();
  const stored = await readStored(id).catch(() => undefined);
  const held = heldProject(id);
  if (!stored || held?.status === 'failed') return held;
  const { name, sample, types, revision, json, view, work } = stored;
  if (held && held.revision >= revision) return Object.assign(held, { details: { ...held.details, name } });
  const contents = { json, work: mendWork(work, problems), view: mendView(view, problems) };
  const project = new Project({ id, name, sample, types, keep: 'always' }, contents, revision);
  hold(project);
  return project;
}

/** False if this browser has no such project. `adjust` changes the view in which it was left. */
export async function openProject(
  id: string,
  adjust?: (view: View) => View,
  ticket = takeTicket(),
): Promise<boolean> {
  const problems: string[] = [];
  const project = await ownerOf(id, problems);
  if (!project) return false;
  const source = () => ({ ...project.contents, sample: project.details.sample });
  await open(ticket, { source, project: () => project, adjust });
  tellProblems('project', problems);
  return true;
}

export async function openListed({ id, name }: Pick<Listing, 'id' | 'name'>): Promise<void> {
  if (!(await openProject(id))) throw new Refusal(`“${name}” is no longer in this browser.`);
}

export const projectOn = async (sample: string): Promise<Listing | undefined> =>
  (await listProjects()).find((listing) => listing.sample === sample);

/** Carries on with the user's newest project on a sample, if there is one. */
export async function resumeSample(sample: string): Promise<void> {
  const ticket = takeTicket();
  const found = await projectOn(sample);
  const { tab } = useApp.getState().view;
  if (!found || !(await openProject(found.id, (view) => ({ ...view, tab }), ticket)))
    return openSample(sample, undefined, {}, ticket);
  tell({
    kind: 'note',
    text: 'This sample is as you left it, with your settings and decisions.',
    action: { label: 'Start afresh', run: () => void openSample(sample).catch(report) },
  });
}

/** Opens it as a new project, so that a file never overwrites one. */
export async function openProjectFile(file: File): Promise<void> {
  const ticket = takeTicket();
  const { project, problems } = await callEngine((engine) => engine.readProject(file.name, file));
  const { json, view, work } = project;
  const sample = SAMPLES.find(({ id }) => id === project.sample)?.id;
  const taken = new Set((await listProjects()).map(({ name }) => name));
  let { name } = project;
  for (let copy = 2; taken.has(name); copy++) name = `${project.name} (${copy})`;
  await openCorpus(json, { sample, view, work, name }, ticket);
  tellProblems('project', problems);
}

export function downloadOpenProject(): void {
  const { corpus, project, view, work } = useApp.getState();
  if (corpus && project) downloadProject({ ...corpus, name: project.name, view, work });
}

export async function downloadListed(id: string): Promise<void> {
  const found = await ownerOf(id);
  if (!found) throw new Refusal('That project is no longer in this browser.');
  downloadProject({ ...found.details, ...found.contents });
}

export async function renameProject(id: string, name: string): Promise<void> {
  const project = heldProject(id);
  if (project) project.details = { ...project.details, name };
  showDetails();
  await project?.save();
  if (project?.status !== 'failed') await renameStored(id, name);
  announce(id);
}

export async function deleteProject(id: string): Promise<void> {
  // First, so that the project stays if there is nothing to show in its place.
  if (currentProject()?.details.id === id) await openSample(FIRST_SAMPLE);
  const project = heldProject(id);
  release(id);
  await project?.stop();
  // Blocked storage would refuse to delete what it never held.
  if (project?.status !== 'failed' || project.revision > 0) await deleteStored(id);
  announce(id);
  // There may be room now for what did not fit.
  for (const waiting of heldProjects()) void waiting.save();
}
