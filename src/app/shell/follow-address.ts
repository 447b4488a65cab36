import type { LessonPlace } from '../../formats/project/link.ts';
import { mendView } from '../../formats/project/mend-settings.ts';
import { FIRST_SAMPLE, SAMPLES } from '../state/samples.ts';
import { findView } from './places.ts';
import { firstViewOf, openSample, sampleNamed } from '../state/corpus.ts';
import { report, tell } from '../state/messages.ts';
import { FIRST_VIEW, setView, useApp, type View } from '../state/store.ts';
import { currentEntry, type Entry } from '../features/project/address.ts';
import { lastProject } from '../state/last-project.ts';
import { openProject, projectOn, tellProblems } from '../features/project/projects.ts';

const isOpen = (id?: string) => id !== undefined && useApp.getState().project?.id === id;

async function openSomething(): Promise<void> {
  const last = lastProject();
  if (useApp.getState().corpus) return;
  if (last === undefined || !(await openProject(last))) await openSample(FIRST_SAMPLE);
}

/** Back and forward bring back the settings too. On arrival the stored ones stand, as another tab's may be newer. */
async function followEntry({ project, sample, view: saved }: Entry): Promise<boolean> {
  const view = mendView({ ...FIRST_VIEW, ...saved }, []);
  if (isOpen(project.id)) {
    const { settings, pinned } = useApp.getState().view;
    useApp.setState({
      view: { ...view, pinned, settings: { ...settings, [view.method]: view.settings[view.method] } },
    });
    return true;
  }
  const inPlace = ({ method, settings, pinned, comparison }: View) => ({
    comparison,
    ...view,
    method,
    settings,
    pinned,
  });
  if (await openProject(project.id, inPlace)) return true;
  if (sample === undefined) return false;
  await openSample(sample, view, { id: project.id, keep: project.keep });
  return true;
}

async function offerProjectOn(sample: string) {
  const found = await projectOn(sample);
  if (!found || found.decisions === 0) return;
  tell({
    kind: 'note',
    text: `A link shows the sample without your decisions. They are safe in your project “${found.name}”.`,
    action: { label: 'Open my project', run: () => void openProject(found.id).catch(report) },
  });
}

async function followLesson(lesson: LessonPlace): Promise<void> {
  await openSomething();
  setView({ lesson: { ...lesson, visit: Date.now() } });
}

async function followLink(fragment: string): Promise<void> {
  const { readLink, viewOf } = await import('../../formats/project/read-link.ts');
  const link = readLink(fragment);
  const { project, sample, lesson, values, problems } = link;
  if (lesson !== undefined) return followLesson(lesson);
  if (values.view !== undefined && !findView(values.view)) {
    problems.push(`There is no view "${values.view}".`);
    values.view = undefined;
  }

  if (project !== undefined && (isOpen(project) || (await openProject(project)))) {
    // Set after opening, so that Undo brings back the project's own settings.
    useApp.setState(({ view }) => ({ view: viewOf(link, view) }));
  } else {
    const isOffered = SAMPLES.some(({ id }) => id === sample);
    const shown = sampleNamed(isOffered && sample ? sample : FIRST_SAMPLE);
    if (sample !== undefined && !isOffered)
      problems.push(`There is no sample "${sample}", so another is shown.`);
    if (sample === undefined && project !== undefined)
      problems.push(
        'Its corpus is not in this browser, so a sample is shown with its settings. Ask for the project file.',
      );
    await openSample(shown.id, viewOf(link, { ...FIRST_VIEW, ...firstViewOf(shown) }));
    await offerProjectOn(shown.id);
  }
  tellProblems('link', problems);
}

/** Shows what the address and its history entry name. Whatever goes wrong, some corpus is open afterwards. */
export async function followAddress(): Promise<void> {
  const entry = currentEntry();
  const fragment = location.hash.slice(1);
  try {
    // An exercise from a file may be too long for the address.
    if (entry?.view.lesson?.exercise !== undefined) return await followLesson(entry.view.lesson);
    if (entry && entry.view.lesson === undefined && (await followEntry(entry))) return;
    await (fragment.includes('=') ? followLink(fragment) : openSomething());
  } catch (error) {
    if (!useApp.getState().corpus) await openSomething().catch(() => openSample(FIRST_SAMPLE));
    report(error);
  }
}
