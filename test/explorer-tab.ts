// The explorer's own state and saving code, run in Node as one browser tab. Only the browser and the engine are stand-ins.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';
import { corpusOf } from '../src/corpus/corpus.ts';
import { readProject } from '../src/formats/project/read-project.ts';

// Loaded once, however many tabs there are.
vi.mock('../src/methods/methods.ts', (original) => original());
vi.mock('../src/app/state/engine.ts', () => ({
  callEngine: async (send) =>
    send({
      async open(json) {
        const { name, words } = JSON.parse(await json.text());
        await browser.delay(name);
        return { name, types: words.length };
      },
      async readProject(name, content) {
        await browser.delay(name);
        return readProject(name, content);
      },
    }),
}));

export const browser = { delay: (() => undefined) as (name: string) => unknown };

export const corpusNamed = (name: string) => new Blob([JSON.stringify(corpusOf(['walk', 'walks'], name))]);

export const turn = () => new Promise((resolve) => setImmediate(resolve));

/** With empty storage. */
export function startBrowser() {
  const items = new Map();
  browser.delay = () => undefined;
  const globals = {
    indexedDB: new IDBFactory(),
    localStorage: { getItem: (key) => items.get(key), setItem: (key, value) => items.set(key, value) },
    BroadcastChannel: class {
      postMessage() {}
    },
    async fetch(address) {
      await browser.delay(address);
      return new Response(corpusNamed(address));
    },
    navigator: {},
    addEventListener() {},
    requestAnimationFrame() {},
    setTimeout: (callback) => setImmediate(callback),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
}

export async function openTab() {
  vi.resetModules();
  const tab = {
    ...(await import('../src/app/state/store.ts')),
    ...(await import('../src/app/state/corpus.ts')),
    ...(await import('../src/app/state/undo.ts')),
    ...(await import('../src/app/state/storage.ts')),
    ...(await import('../src/app/state/held-projects.ts')),
    ...(await import('../src/app/state/last-project.ts')),
    ...(await import('../src/app/features/project/projects.ts')),
    ...(await import('../src/app/features/project/saving-messages.ts')),
    ...(await import('../src/app/features/teaching/driver.ts')),
  };
  tab.startUndo();
  tab.reportOnSaving();
  const corrected = () => tab.useApp.getState().work.decisions?.words.flat() ?? [];
  return {
    ...tab,
    corrected,
    correct: (word: string) =>
      tab.setDecisions(
        { paradigms: [], glosses: [], words: [...corrected(), word].map((each) => [each]) },
        word,
      ),
    saved: () => Promise.all([tab.currentProject(), ...tab.heldProjects()].map((project) => project?.save())),
    async startLesson() {
      tab.setView({ lesson: 'links' });
      await tab.showPage({ corpus: 'blame', view: {} } as never);
    },
    /** The corrected words of each stored project, by its id. */
    async stored() {
      const projects = await Promise.all((await tab.listStored()).map(({ id }) => tab.readStored(id)));
      return new Map(projects.map((project) => [project?.id, project?.work.decisions?.words.flat() ?? []]));
    },
  };
}
