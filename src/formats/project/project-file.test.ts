import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Refusal } from '../../support/refusal.ts';
import { writeProject } from './project-file.ts';
import { readProject } from './read-project.ts';

// Users hold files like these. They are never to be changed: a new version gets a new fixture.
const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}.morphlattice`, import.meta.url), 'utf8');
const VERSION_1 = fixture('version-1');

const read = (content: BlobPart) => readProject('a.morphlattice', new Blob([content]));
function changed(before: string, after: string) {
  expect(VERSION_1).toContain(before);
  return VERSION_1.replace(before, after);
}

test.each(['version-1', 'release-0.1.0'])(
  '%s opens whole, and is written back as version 2',
  async (name) => {
    const { project, problems } = await read(fixture(name));
    expect(problems).toEqual([]);
    const old = JSON.parse(fixture(name));
    const { comparison, ...work } = old.work;
    expect(JSON.parse(await writeProject(project).text())).toEqual({
      ...old,
      version: 2,
      view: { ...old.view, comparison },
      work: { ...work, learnsFromFiles: false },
    });
  },
);

test('a version 2 file opens whole, and is written back the same', async () => {
  const { project, problems } = await read(fixture('version-2'));
  expect(problems).toEqual([]);
  expect(JSON.parse(await writeProject(project).text())).toEqual(JSON.parse(fixture('version-2')));
});

test.each([
  ['an annotation that is outside its lines', fixture('version-2').replace('"end":3,', '"end":300,')],
  ['is empty', ''],
  ['is not a Morphlattice project', 'walk walks'],
  ['is not a Morphlattice project', '[1]'],
  ['cut short or garbled', VERSION_1.slice(0, -40)],
  ['cut short or garbled', Buffer.from(changed('Verbs', 'Vérbs'), 'latin1')],
  ['newer Morphlattice, in version 3', changed('"version": 1', '"version": 3')],
  ['damaged: version is "1", not (1 | 2)', changed('"version": 1', '"version": "1"')],
  ['damaged: corpus is missing', changed('"corpus"', '"body"')],
  ['damaged: view.step is -1', changed('"step": 1', '"step": -1')],
  ['work.decisions.paradigms.0.verdict is "liked"', changed('"accepted"', '"liked"')],
  ['paradigms.0 is accepted but has no stems', changed('"stems": ["walk", "jump"],', '')],
  ['work.decisions.words.0.0 must not be empty', changed('["un", "kind"]', '["", "unkind"]')],
  ['work.keys.2.kind', changed('"classes", "name"', '"other", "name"')],
  ['corpus must have one count for each word', changed('[2, 1, ', '[2, ')],
  ['corpus must list each word once', changed('"dogs", "a"', '"dogs", "dogs"')],
  ['a word that it does not list', changed('[0, 7, 8, 9]', '[0, 7, 8, 10]')],
  ['locale must be a language tag', changed('"en"', '"e n"')],
])('refuses a file with "%s"', async (cause, content) => {
  await expect(read(content)).rejects.toThrow(Refusal);
  await expect(read(content)).rejects.toThrow(cause);
});

test('what this release cannot use is named, and the rest opens', async () => {
  const text = changed('"stem-ratio": 0.3', '"stem-ratio": 7, "colour": 1').replaceAll('morfessor', 'oracle');
  const { project, problems } = await read(text);
  expect(project.view.settings).toEqual({ paramor: { direction: 'suffix' } });
  expect(project.view.comparison).toBeUndefined();
  expect(project.work.decisions).toEqual(JSON.parse(VERSION_1).work.decisions);
  expect(problems.join(' ')).toMatch(/stem-ratio must be.*"colour".*"oracle".*"oracle"/);
});

test('work that a later release added passes through', async () => {
  const { project } = await read(changed('"work": {', '"work": { "recordings": [1],'));
  expect(project.work.recordings).toEqual([1]);
});

test('a saved sweep that does not fit its method is named and left out', async () => {
  const saved = JSON.parse(fixture('version-2'));
  const { sweep } = saved.work;
  for (const change of [
    { method: 'oracle' },
    { cells: [] },
    { axes: [{ name: 'colour', values: [4, 5] }] },
  ]) {
    const { project, problems } = await read(
      JSON.stringify({ ...saved, work: { sweep: { ...sweep, ...change } } }),
    );
    expect(project.work.sweep).toBeUndefined();
    expect(problems).toEqual([expect.stringContaining('saved sweep')]);
  }
});
