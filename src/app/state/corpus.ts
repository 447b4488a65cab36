import { methodNamed } from '../../methods/methods.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Sample, SAMPLES } from './samples.ts';
import { callEngine } from './engine.ts';
import { FIRST_VIEW, type OpenProject, useApp, type View, type Work } from './store.ts';

interface Opening {
  sample?: string;
  /** Replaces parts of the view that a new corpus starts with. */
  view?: Partial<View>;
  work?: Work;
  /** The project to carry on with. Without one, a new project starts. */
  project?: OpenProject;
}

let openings = 0;

export const newProject = (keep: OpenProject['keep'] = 'always'): OpenProject => ({
  id: Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join(''),
  keep,
});

/** Takes a Corpus as JSON. The open corpus stays if this throws. The method and its settings carry over. */
export async function openCorpus(json: Blob, opening: Opening = {}): Promise<void> {
  const { sample, view, work = {}, project = newProject() } = opening;
  openings++;
  const summary = await callEngine((engine) => engine.open(json, work.decisions));
  const { view: before, corpus: previous } = useApp.getState();
  // What a sample opens with was chosen for that sample.
  const left = SAMPLES.find(({ id }) => id === previous?.sample);
  const { method } = left?.opensWith?.method === before.method ? FIRST_VIEW : before;
  const settings = left?.small || left?.opensWith ? {} : before.settings;
  const side = settings[method]?.direction === 'prefix' ? 'prefix' : 'suffix';
  useApp.setState({
    corpus: { ...summary, json, sample },
    project,
    view: { ...FIRST_VIEW, tab: before.tab, method, settings, side, ...view },
    work,
    run: undefined,
    revision: 0,
    messages: [],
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
  return { method, settings, side, pinned, whole: group === 'toy', closedOnly: false };
}

/** Starts afresh. With a `view`, as from a link, it is saved only once the user works on it. */
export async function openSample(
  id: string,
  view?: Partial<View>,
  project = newProject(view ? 'worked' : 'changed'),
): Promise<void> {
  const sample = sampleNamed(id);
  const opening = ++openings;
  const response = await fetch(`samples/${id}.json`).catch(() => undefined);
  if (!response?.ok)
    throw new Refusal(`The sample “${sample.name}” could not be loaded. Check your connection.`);
  const json = await response.blob();
  if (opening !== openings) return;
  await openCorpus(json, { sample: id, project, view: { ...firstViewOf(sample), ...view } });
}
