import { expect, test } from 'vitest';
import { METHODS } from '../../methods/methods.ts';
import { completeSettings } from '../../methods/parameters.ts';
import { writeLink } from './link.ts';
import { readLink, viewOf } from './read-link.ts';
import type { SavedView } from './view-schema.ts';

const START: SavedView = {
  tab: 'lattice',
  method: 'paramor',
  settings: {},
  side: 'suffix',
  closedOnly: false,
  whole: false,
  pinned: [],
};

const VIEW: SavedView = {
  ...START,
  tab: 'paradigms',
  settings: { paramor: { 'stem-ratio': 0.3, direction: 'both' } },
  side: 'prefix',
  path: { id: 4, seed: 'un' },
  step: 0,
  focus: ['', 'a&b', 'x.y'],
  subject: { kind: 'stem', text: 'a:b', direction: 'suffix' },
  table: { affixes: ['ed', 's'], direction: 'suffix' },
  reading: { word: 'cats' },
  closedOnly: true,
  whole: true,
};

// Links like this are in handouts. It must always lead to the same view.
const VERSION_1 =
  'v=1&sample=english&method=paramor&set.stem-ratio=0.3&set.direction=both&view=paradigms&side=prefix&path=5&step=1' +
  '&closed=true&whole=true&seed=un&focus=%C3%98.a%26b.x%5C.y&inspect=stem:a:b&inspect-side=suffix&table=ed.s' +
  '&table-side=suffix&concordance=cats';

test('a version 1 link is read and written whole', () => {
  const link = readLink(VERSION_1);
  expect(viewOf(link, START)).toEqual(VIEW);
  expect(link).toMatchObject({ sample: 'english', problems: [] });
  expect(writeLink({ sample: 'english' }, VIEW)).toBe(VERSION_1);
});

test('a link keeps the choices in Grammar, and to a user’s corpus only those that quote nothing', () => {
  const view: SavedView = {
    ...START,
    settings: { paramor: {} },
    subject: { kind: 'morpheme', text: 'in-', word: 'xinban' },
    sketch: { template: 1, stem: 'ban', rows: -2, columns: 0 },
    inventory: { text: 'qa', role: 'prefix', order: 'slot', reversed: true },
    gaps: true,
  };
  expect(viewOf(readLink(writeLink({ sample: 'kiche' }, view)), START)).toEqual(view);
  expect(writeLink({ project: 'k3' }, view)).not.toMatch(/in-|ban|qa/);
});

test('a link to a corpus of the user’s holds no piece of it', () => {
  expect(writeLink({ project: 'k3' }, { ...VIEW, pinned: ['secret'] })).toBe(
    'v=1&project=k3&method=paramor&set.stem-ratio=0.3&set.direction=both&view=paradigms&side=prefix&path=5&step=1&closed=true&whole=true',
  );
});

test.each(METHODS)('every setting of $name survives a link', (method) => {
  const unusual = method.parameters.map((parameter) => [
    parameter.name,
    parameter.kind === 'number'
      ? parameter.max
      : parameter.kind === 'switch'
        ? !parameter.default
        : parameter.choices.at(-1)?.value,
  ]);
  const settings = completeSettings(method, Object.fromEntries(unusual));
  const link = readLink(
    writeLink({}, { ...START, method: method.name, settings: { [method.name]: settings } }),
  );
  expect(completeSettings(method, viewOf(link, START).settings[method.name])).toEqual(settings);
});

test('a link without a method changes the sample’s settings, and one with a method replaces them', () => {
  const start = { ...START, settings: { paramor: { direction: 'prefix' } } };
  expect(viewOf(readLink('set.stem-ratio=0.5'), start)).toMatchObject({
    side: 'prefix',
    settings: { paramor: { direction: 'prefix', 'stem-ratio': 0.5 } },
  });
  expect(viewOf(readLink('method=paramor'), start)).toEqual({ ...START, settings: { paramor: {} } });
});

test.each([
  ['method=oracle&set.depth=3', 'no method "oracle"'],
  ['set.stem-ratio=7', 'stem-ratio must be a number'],
  ['set.colour=red', 'no setting "colour"'],
  ['step=0', 'step must be a number from 1, not "0"'],
  ['path=far', 'path must be a number from 1, or none'],
  ['side=up', 'side must be suffix or prefix'],
  ['inspect=cats', 'inspect must be like word:walked'],
  ['constructor=1', 'no "constructor"'],
])('%s is left out with a message', (fragment, message) => {
  const link = readLink(fragment);
  expect(viewOf(link, START)).toEqual({ ...START, settings: { paramor: {} } });
  expect(link.problems).toEqual([expect.stringContaining(message)]);
});

test('a newer link is refused', () =>
  expect(() => readLink('v=2&sample=english')).toThrow('newer Morphlattice'));

test('a link to Compare keeps run B, and names what it cannot use', () => {
  const comparison = { method: 'chi-square', settings: { 'stem-ratio': 0.4, bonferroni: false } };
  const view = { ...START, tab: 'compare', settings: { paramor: {} }, comparison };
  expect(viewOf(readLink(writeLink({ project: 'own' }, view)), START)).toEqual(view);

  for (const [fragment, expected, problem] of [
    ['b=truncate&b.stem-length=99', { method: 'truncate', settings: {} }, /stem-length must be/],
    ['b=oracle', undefined, /"oracle"/],
    ['b.stem-length=3', undefined, /names no method/],
  ]) {
    const link = readLink(`view=compare&${fragment}`);
    expect(viewOf(link, START).comparison).toEqual(expected);
    expect(link.problems).toEqual([expect.stringMatching(problem)]);
  }
});
