import { methodNamed } from '../../methods/methods.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Sample, SAMPLES } from './samples.ts';
import { open, takeTicket } from './opening.ts';
import { newProjectId, Project } from './project.ts';
import { FIRST_VIEW, type OpenProject, useApp, type View, type Work } from './store.ts';

interface NewProject extends Partial<OpenProject> {
  sample?: string;
  /** Replaces parts of the view that a new corpus starts with. */
  view?: Partial<View>;
  work?: Work;
}

/** The place, the method and its settings carry over from the open corpus. */
function startingView(): View {
  const { view: before, corpus: previous } = useApp.getState();
  // What a sample opens with was chosen for that sample.
  const left = SAMPLES.find(({ id }) => id === previous?.sample);
  const { method } = left?.opensWith?.method === before.method ? FIRST_VIEW : before;
  const settings = left?.small || left?.opensWith ? {} : before.settings;
  const side = settings[method]?.direction === 'prefix' ? 'prefix' : 'suffix';
  return { ...FIRST_VIEW, tab: before.tab, method, settings, side };
}

/**
 * Starts a new project on a Corpus, given as JSON. It is based on no stored revision, so it can never overwrite one.
 * The open corpus stays if this throws.
 */
export function openCorpus(json: Blob, fresh: NewProject = {}, ticket = takeTicket()): Promise<void> {
  const { id = newProjectId(), sample, view, work = {} } = fresh;
  const asked = fresh.keep === 'never' ? 'worked' : (fresh.keep ?? 'always');
  const keep: OpenProject['keep'] = view?.lesson === undefined ? asked : 'never';
  return open(ticket, {
    source: () => ({ json, work, sample }),
    project({ name, types }) {
      const details = { id, name: fresh.name ?? name, keep, sample, types };
      // The student may have typed on, or turned the page, while this corpus was opening.
      const lesson = view?.lesson && { lesson: useApp.getState().view.lesson ?? view.lesson };
      return new Project(details, { json, work, view: { ...startingView(), ...view, ...lesson } });
    },
  });
}

export function sampleNamed(id: string): Sample {
  const sample = SAMPLES.find((each) => each.id === id);
  if (!sample) throw new Refusal(`There is no sample "${id}".`);
  return sample;
}

export function firstViewOf({ small, opensWith, pinned = [], group }: Sample): Omit<View, 'tab'> {
  const side = small?.direction ?? 'suffix';
  const scaled = methodNamed('paramor').presets?.find(({ name }) => name === 'scaled');
  const settings: View['settings'] = {};
  if (small) settings.paramor = { ...scaled?.settings(small.types), direction: side };
  if (opensWith) settings[opensWith.method] = opensWith.settings;
  const method = opensWith?.method ?? 'paramor';
  return { method, settings, side, pinned, whole: group === 'toy', closedOnly: group === 'toy' };
}

/** Starts afresh. With a `view`, as from a link, it is saved only once the user works on it. */
export async function openSample(
  id: string,
  view?: Partial<View>,
  project: Partial<OpenProject> = {},
  ticket = takeTicket(),
): Promise<void> {
  const sample = sampleNamed(id);
  const response = await fetch(`samples/${id}.json`).catch(() => undefined);
  if (!response?.ok)
    throw new Refusal(`The sample “${sample.name}” could not be loaded. Check your connection.`);
  const fresh = { keep: view ? 'worked' : 'changed', ...project, sample: id } as const;
  await openCorpus(await response.blob(), { ...fresh, view: { ...firstViewOf(sample), ...view } }, ticket);
}
