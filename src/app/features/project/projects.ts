import { mendView, mendWork } from '../../../formats/project/mend-settings.ts';
import { Refusal } from '../../../support/refusal.ts';
import { FIRST_SAMPLE, SAMPLES } from '../../state/samples.ts';
import { newProject, openCorpus, openSample } from '../../state/corpus.ts';
import { callEngine } from '../../state/engine.ts';
import { report, tell } from '../../state/messages.ts';
import { useApp, type View } from '../../state/store.ts';
import { announce, saverOf, unsaved } from './autosave.ts';
import { downloadProject } from './download-project.ts';
import { knownRevisions } from './saver.ts';
import { deleteStored, type Listing, listStored, readStored, renameStored } from './storage.ts';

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
  const held = [...unsaved.values()].map(({ listing, hasFailed }) => ({ ...listing, isUnsaved: hasFailed }));
  return [...held, ...stored.filter(({ id }) => !unsaved.has(id))].sort((a, b) => b.time - a.time);
}

async function contentsOf(id: string) {
  await saverOf(id)?.save();
  const held = unsaved.get(id);
  return held ? { ...held.listing, ...held.latest } : readStored(id).catch(() => undefined);
}

/** False if this browser has no such project. `place` replaces parts of its view. */
export async function openProject(id: string, place?: Partial<View>): Promise<boolean> {
  const found = await contentsOf(id);
  if (!found) return false;
  const { json, sample, name, revision } = found;
  const problems: string[] = [];
  const work = mendWork(found.work, problems);
  const view = mendView({ ...found.view, ...place }, problems);
  await openCorpus(json, { sample, view, work, project: { id, name, keep: 'always', revision } });
  tellProblems('project', problems);
  return true;
}

export const projectOn = async (sample: string): Promise<Listing | undefined> =>
  (await listProjects()).find((listing) => listing.sample === sample);

/** Carries on with the user's newest project on a sample, if there is one. */
export async function resumeSample(sample: string): Promise<void> {
  const found = await projectOn(sample);
  const { tab } = useApp.getState().view;
  if (!found || !(await openProject(found.id, { tab }))) return openSample(sample);
  tell({
    kind: 'note',
    text: 'This sample is as you left it, with your settings and decisions.',
    action: { label: 'Start afresh', run: () => void openSample(sample).catch(report) },
  });
}

/** Opens it as a new project, so that a file never overwrites one. */
export async function openProjectFile(file: File): Promise<void> {
  const { project, problems } = await callEngine((engine) => engine.readProject(file.name, file));
  const { json, view, work } = project;
  const sample = SAMPLES.find(({ id }) => id === project.sample)?.id;
  const taken = new Set((await listProjects()).map(({ name }) => name));
  let { name } = project;
  for (let copy = 2; taken.has(name); copy++) name = `${project.name} (${copy})`;
  await openCorpus(json, { sample, view, work, project: { ...newProject(), name } });
  tellProblems('project', problems);
}

export function downloadOpenProject(): void {
  const { corpus, project, view, work } = useApp.getState();
  if (corpus) downloadProject({ ...corpus, name: project?.name ?? corpus.name, view, work });
}

export async function downloadListed(id: string): Promise<void> {
  const found = await contentsOf(id);
  if (!found) throw new Refusal('That project is no longer in this browser.');
  downloadProject(found);
}

export async function renameProject(id: string, name: string): Promise<void> {
  const saver = saverOf(id);
  if (saver) saver.project = { ...saver.project, name };
  useApp.setState(({ project }) => (project?.id === id ? { project: { ...project, name } } : {}));
  await saver?.save();
  if (!saver?.hasFailed) await renameStored(id, name);
  announce(id);
}

export async function deleteProject(id: string): Promise<void> {
  // First, so that the project stays if there is nothing to show in its place.
  const saver = saverOf(id);
  if (useApp.getState().project?.id === id) await openSample(FIRST_SAMPLE);
  await saver?.stop();
  if (!saver || knownRevisions.has(id)) await deleteStored(id);
  unsaved.delete(id);
  knownRevisions.delete(id);
  announce(id);
  // There may be room now for what did not fit.
  for (const waiting of unsaved.values()) void waiting.save();
}
