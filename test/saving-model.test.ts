// Two tabs act at random, without waiting for saves or for what they open. The model is a set: the corrections that
// the user made outside a lesson, and has neither undone nor deleted. Each must be in some stored project at the end.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeProject } from '../src/formats/project/project-file.ts';
import { browser, corpusNamed, openTab, startBrowser, turn } from './explorer-tab.ts';

const pick = (items, choice) => items[choice % items.length];

function travel(direction) {
  return ({ tab, owed }) => {
    const before = tab.corrected();
    tab[direction]();
    const after = tab.corrected();
    // One step is one correction. Were it to take more away, those would still be owed.
    if (before.length > after.length) owed.delete(before.at(-1));
    if (after.length > before.length) owed.add(after.at(-1));
  };
}

async function visit(tab) {
  const last = tab.lastProject();
  if (!last || !(await tab.openProject(last))) await tab.openSample('rest');
  return tab;
}

/** An action that gives `{ later }` goes on while the next ones are done. */
const ACTIONS = {
  decide({ tab, owed, step }) {
    if (tab.useApp.getState().project.keep !== 'never') owed.add(`word ${step}`);
    tab.correct(`word ${step}`);
  },
  undo: travel('undo'),
  redo: travel('redo'),
  look: ({ tab, step }) => tab.setView({ step }),
  pin: ({ tab, step }) => tab.setView({ pinned: [`word ${step}`] }),
  startLesson: ({ tab }) => ({ later: tab.startLesson() }),
  leaveLesson: ({ tab }) => tab.leaveLesson(),
  backOutOfLesson: ({ tab }) => tab.setView({ lesson: undefined }),
  upload: ({ tab, step }) => ({ later: tab.openCorpus(corpusNamed(`corpus ${step}`)) }),
  addText: ({ tab, step }) => ({
    later: tab.changeCorpus('adding', async () => corpusNamed(`grown ${step}`)),
  }),
  sample: ({ tab, choice }) => ({ later: tab.resumeSample(pick(['rest', 'blame'], choice)) }),
  async reopen({ tab, choice }) {
    const listed = pick(await tab.listProjects(), choice);
    return { later: listed && tab.openProject(listed.id) };
  },
  // Any button that a message has ever offered, however long ago.
  clickOldMessage: ({ tab, choice }) => pick(tab.offers, choice)?.run(),
  importFile({ tab }) {
    const { corpus, view, work } = tab.useApp.getState();
    const file = writeProject({ name: 'file', json: corpus.json, view, work });
    return { later: tab.openProjectFile(new File([file], 'a.morphlattice')) };
  },
  async delete({ tab, owed, choice, settle }) {
    await settle();
    const stored = await tab.stored();
    // What was lost before must not pass for deleted.
    expect([...stored.values()].flat()).toEqual(expect.arrayContaining([...owed]));
    const [id, words] = pick([...stored], choice) ?? [];
    if (!id) return;
    await tab.deleteProject(id);
    for (const word of words) owed.delete(word);
  },
  // The browser warns before it leaves a page that has unsaved work.
  async reload({ settle, replaceTab }) {
    await settle();
    await replaceTab();
  },
};

const WEIGHTS = { decide: 8, reopen: 3, undo: 2, clickOldMessage: 2, startLesson: 2 };
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))),
    inSecondTab: fc.constantFrom(false, false, true),
    choice: fc.nat(5),
    turns: fc.constantFrom(0, 0, 1, 3, 10, 40),
  }),
  { minLength: 1, maxLength: 60, size: 'max' },
);

async function newTab() {
  const tab = { ...(await visit(await openTab())), offers: [] };
  tab.useApp.subscribe(({ messages }) => {
    for (const { action } of messages) if (action && !tab.offers.includes(action)) tab.offers.push(action);
  });
  return tab;
}

test('every decision that was not undone or deleted is still stored', () =>
  fc.assert(
    fc.property(steps, async (sequence) => {
      startBrowser();
      const [owed, tabs, pending] = [new Set(), [], []];
      async function settle() {
        await Promise.all(pending.splice(0));
        // For what a click on a message began, which nobody can wait for.
        for (let left = 100; left > 0; left--) await turn();
        for (const tab of tabs) await tab?.saved();
      }
      for (const [step, { action, inSecondTab, choice, turns }] of sequence.entries()) {
        const at = Number(inSecondTab);
        const replaceTab = async () => (tabs[at] = await newTab());
        const tab = tabs[at] ?? (await replaceTab());
        browser.delay = async () => {
          for (let left = choice * 3; left > 0; left--) await turn();
        };
        const started = await ACTIONS[action]({ tab, owed, step, choice, settle, replaceTab });
        pending.push(started?.later?.catch((error) => expect(error.name).toBe('AbortError')));
        for (let left = turns; left > 0; left--) await turn();
      }
      await settle();
      const stored = [...(await (tabs[0] ?? tabs[1]).stored()).values()].flat();
      expect([...owed].filter((word) => !stored.includes(word))).toEqual([]);
    }),
    { numRuns: 80 },
  ));
