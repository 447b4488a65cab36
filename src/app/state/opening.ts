import { callEngine } from './engine.ts';
import { currentProject, makeCurrent } from './held-projects.ts';
import type { Project } from './project.ts';
import type { Contents } from './storage.ts';
import { type OpenCorpus, useApp, type View } from './store.ts';

let tickets = 0;
let newestShown = 0;
let turn: Promise<unknown> = Promise.resolve();

/** Taken when the user asks for something to be opened, before it is fetched or read. The later ticket wins. */
export const takeTicket = (): number => ++tickets;

/** The engine and the page change corpus together, and for one caller at a time. */
function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const done = turn.then(change);
  turn = done.catch(() => undefined);
  return done;
}

const overtaken = () => new DOMException('Another corpus was opened.', 'AbortError');

async function openInEngine({ json, work }: Omit<Contents, 'view'>, sample?: string): Promise<OpenCorpus> {
  return { ...(await callEngine((engine) => engine.open(json, work.decisions))), json, sample };
}

interface Opening {
  /** Read when the turn comes. */
  source(): Omit<Contents, 'view'> & { sample?: string };
  project(corpus: OpenCorpus): Project;
  /** Changes the view that the project has. */
  adjust?(view: View): View;
}

/** Ends as cancelled if something that was asked for later is on screen already. The open corpus stays if it throws. */
export const open = (ticket: number, { source, project: projectOf, adjust }: Opening): Promise<void> =>
  inTurn(async () => {
    if (ticket < newestShown) throw overtaken();
    const corpus = await openInEngine(source(), source().sample);
    const project = projectOf(corpus);
    const { view } = project.contents;
    newestShown = ticket;
    makeCurrent(project, { corpus, view: adjust?.(view) ?? view, run: undefined, revision: 0, messages: [] });
  });

/** Gives the open project another corpus, and keeps all else. Returns the corpora before and after. */
export function replaceProjectCorpus(
  make: () => Promise<Pick<OpenCorpus, 'json' | 'sample'>>,
): Promise<[before: OpenCorpus, after: OpenCorpus]> {
  const project = currentProject();
  return inTurn(async () => {
    const { corpus: before, work } = useApp.getState();
    if (!before || project !== currentProject()) throw overtaken();
    const { json, sample } = await make();
    const corpus = await openInEngine({ json, work }, sample);
    useApp.setState({ corpus, run: undefined });
    return [before, corpus];
  });
}
