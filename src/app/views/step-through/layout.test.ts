import { describe, expect, it } from 'vitest';
import { inflect } from '../../../../test/naive-lattice.ts';
import { pathsOf } from '../../../../test/search-paths.ts';
import { corpusOf } from '../../../corpus/corpus.ts';
import { neighbourhood, wholeLattice } from '../../../engine/browse/scene.ts';
import { Workspace } from '../../../engine/run/workspace.ts';
import { EVERY_WORD } from '../../../lattice/lattice.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { boundsOf, COMPACT, compactWidth, detailAt, geometryOf, ROOMY, simplified } from './geometry.ts';
import { layOutNeighbourhood } from './layout.ts';
import { pathMarks, pathNodes } from '../../features/search-path/path-marks.ts';
import { layOutWhole } from './whole-layout.ts';

const adjectives = new Workspace(
  corpusOf([
    ...inflect('blanc negr alt baj ric lind fri', 'a as o os'),
    ...inflect('libr gat pat', 'o os'),
    'altamente',
  ]),
);
const settings = { 'shortest-word': 1, 'cluster-size': 4 };

async function pathFromO() {
  const { model } = await adjectives.run({ method: 'paramor', settings });
  const steps = model.search.steps(pathsOf(model.search).findIndex(({ seed }) => seed === 'o'));
  const sceneAt = (affixes) =>
    neighbourhood(model.lattice, {
      path: pathNodes(steps),
      open: [{ affixes }],
      visited: [],
      closedOnly: false,
    });
  return { steps, sceneAt };
}

describe('a neighbourhood', () => {
  it('has a row for each level, the path in one column and no two nodes in a cell', async () => {
    const { steps, sceneAt } = await pathFromO();
    const scene = sceneAt(['a', 'as', 'o', 'os']);
    const { cells, levels } = layOutNeighbourhood(scene);
    for (const { key, affixes } of scene.nodes) expect(levels.get(cells.get(key).row)).toBe(affixes.length);
    for (const { at } of steps) expect(cells.get(formatAffixes(at)).column).toBe(0);
    expect(new Set([...cells.values()].map(({ column, row }) => `${column} ${row}`)).size).toBe(cells.size);
  });

  it('keeps every node of the path in its place from step to step', async () => {
    const { steps, sceneAt } = await pathFromO();
    const [first, ...later] = steps.map(({ at }) => layOutNeighbourhood(sceneAt(at)).cells);
    for (const key of pathNodes(steps).map(({ affixes }) => formatAffixes(affixes))) {
      for (const cells of later) expect(cells.get(key)).toEqual(first.get(key));
    }
  });

  it('marks the path only as far as the step shown, and labels the refusal with its threshold', async () => {
    const { steps } = await pathFromO();
    const takenAt = (step) =>
      [...pathMarks(steps, step).nodes].filter(([, mark]) => mark === 'taken').map(([key]) => key);
    expect(takenAt(1)).toEqual(['o', 'o.os']);
    // One of the seven adjectives has an adverb.
    expect([...pathMarks(steps, 4).links.values()]).toContainEqual({ mark: 'refused', label: '0.14 ≤ 0.25' });
  });
});

it('keeps a path of 20 levels legible, and as wide as the view, when all of it is fitted', () => {
  const full = geometryOf(ROOMY, false);
  const corners = [
    { column: -1, row: 1 },
    { column: 2, row: 20 },
  ];
  const bounds = boundsOf(corners.map(full.centreOf), full);
  const zoom = 540 / (bounds.bottom - bounds.top);
  const brief = simplified(full, bounds, detailAt(zoom), 600);
  const drawn = boundsOf(corners.map(brief.centreOf), brief);
  expect(brief.brief.type * zoom).toBeGreaterThan(10);
  expect((drawn.right - drawn.left) * zoom).toBeGreaterThan(540);
  expect((drawn.right - drawn.left) * zoom).toBeLessThanOrEqual(600);
  expect(brief.height).toBeLessThan(ROOMY.down);
});

describe('the whole lattice of Figure 1', () => {
  const toy = new Workspace(
    corpusOf('blame blames blamed roams roamed roaming solve solves solving'.split(' ')),
  );

  it('has the figure’s links, parents above children, and no nodes that overlap', async () => {
    const scene = wholeLattice(await toy.lattice('suffix', EVERY_WORD), false);
    expect(scene.links).toContainEqual({ kind: 'adds', from: 'e.ed', to: 'e.ed.es' });
    expect(scene.links).toContainEqual({ kind: 'moves', from: 'me.med.mes', to: 'e.ed.es' });
    const { cells, levels } = layOutWhole(scene);
    for (const { key, affixes } of scene.nodes) expect(levels.get(cells.get(key).row)).toBe(affixes.length);
    // One axis: going up, the level never falls.
    const upwards = [...levels].sort(([a], [b]) => a - b).map(([, level]) => level);
    expect(upwards).toEqual(upwards.toSorted((a, b) => a - b));
    for (const a of scene.nodes) {
      for (const b of scene.nodes.filter((b) => b !== a && cells.get(b.key).row === cells.get(a.key).row)) {
        const apart = Math.abs(cells.get(a.key).column - cells.get(b.key).column) * COMPACT.across;
        expect(apart).toBeGreaterThan((compactWidth(a) + compactWidth(b)) / 2);
      }
    }
  });

  it('keeps, of the closed CICs, just those that no parent matches in stems', async () => {
    const lattice = await toy.lattice('suffix', EVERY_WORD);
    const { nodes, links } = wholeLattice(lattice, false);
    const stemsOf = new Map(nodes.map(({ key, stemCount }) => [key, stemCount]));
    const open = links
      .filter(({ kind, from, to }) => kind === 'adds' && stemsOf.get(from) === stemsOf.get(to))
      .map(({ from }) => from);
    const closed = wholeLattice(lattice, true);
    expect(closed.nodes.map(({ key }) => key).sort()).toEqual(
      [...stemsOf.keys()].filter((key) => !open.includes(key)).sort(),
    );

    for (const { key, affixes } of closed.nodes) {
      const around = neighbourhood(lattice, {
        path: [],
        visited: [],
        closedOnly: true,
        open: [{ affixes, more: { child: 9 } }],
      });
      const childrenIn = (scene) =>
        scene.links
          .filter(({ kind, to }) => kind === 'adds' && to === key)
          .map(({ from }) => from)
          .sort();
      expect(childrenIn(around)).toEqual(childrenIn(closed));
    }
  });
});
