import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflect, inflectedWords } from '../../../../test/naive-lattice.ts';
import { pathsOf, SEARCH_SETTINGS } from '../../../../test/search-paths.ts';
import { corpusOf } from '../../../corpus/corpus.ts';
import { frame, route, whole } from '../../../engine/queries/map.ts';
import { page } from '../../../engine/queries/paths.ts';
import { Workspace } from '../../../engine/run/workspace.ts';
import { uninterrupted } from '../../../support/task.ts';
import { overlap } from '../../ui/charts/place-labels.ts';
import { changeTo } from './change.ts';
import { labelBoxes, markAt, markBeside, marksOf, scalesOf } from './map-layout.ts';

async function sessionOf(words, method, settings) {
  const workspace = new Workspace(corpusOf(words));
  return { workspace, run: await workspace.run({ method, settings }), task: uninterrupted };
}
const total = (items) => items.reduce((sum, { count }) => sum + count, 0);

it.each(Object.keys(SEARCH_SETTINGS))('maps every path of %s where its steps end', async (method) => {
  const property = fc.property(inflectedWords(16, 6), SEARCH_SETTINGS[method], async (words, settings) => {
    const session = await sessionOf(words, method, settings);
    const side = settings.direction;
    const { search } = session.run.model;
    const paths = pathsOf(search);
    const map = await whole(session, side);
    expect(
      map.spots
        .flatMap(({ level, stems, fate, count }) =>
          Array(count).fill(`${level} ${stems} ${map.fates[fate].name}`),
        )
        .sort(),
    ).toEqual(paths.map(({ end, endStems, fate }) => `${end.length} ${endStems} ${fate}`).sort());

    const movesOf = (path) => search.steps(path).filter(({ kind }) => kind === 'climb' || kind === 'move');
    expect(total(map.segments)).toBe(paths.flatMap(({ kept }, path) => (kept ? movesOf(path) : [])).length);
    for (const path of paths.slice(0, 5).keys()) {
      const taken = movesOf(path).map(({ at, candidates }) => ({
        level: at.length,
        stems: candidates.find(({ verdict }) => verdict === 'taken').stems,
      }));
      expect(route(session, { side, path }).positions.slice(1)).toEqual(taken);
    }

    for (const at of map.frames.keys())
      expect(total((await frame(session, { side, at })).spots)).toBe(paths.length);

    // A mark lists just its own paths, and the pointer and the arrow keys can reach it.
    const marks = marksOf(map, scalesOf(map, 900, 500));
    expect(total(marks)).toBe(paths.length);
    const reached = new Set(marks.slice(0, 1));
    for (const mark of reached) {
      for (const arrow of [
        [0, 1],
        [0, -1],
        [1, 0],
        [-1, 0],
      ])
        reached.add(markBeside(marks, mark, arrow) ?? mark);
      expect(markAt(marks, mark)).toMatchObject({ x: mark.x, y: mark.y });
      const filter = {
        side,
        text: '',
        fate: mark.fate.name,
        region: mark.region,
        order: 'id',
        descending: false,
      };
      expect(await page(session, { ...filter, from: 0, to: 1 })).toMatchObject({
        total: mark.count,
        rows: [{ id: mark.path }],
      });
    }
    expect(reached.size).toBe(marks.length);
  });
  await fc.assert(property, { numRuns: 8 });
});

describe('with seven adjectives and three nouns', () => {
  const words = [
    ...inflect('blanc negr alt baj ric lind fri', 'a as o os'),
    ...inflect('libr gat pat', 'o os'),
  ];
  const sessionAt = (settings) =>
    sessionOf(words, 'paramor', { 'shortest-word': 1, 'cluster-size': 4, ...settings });
  const mapAt = async (settings) => whole(await sessionAt(settings), 'suffix');
  const names = (cics) => cics.map(({ name }) => name);

  it('measures change from where a slider started, and afresh when another moves', async () => {
    const [start, past, further] = await Promise.all(
      [0.25, 0.7, 0.8].map((ratio) => mapAt({ 'stem-ratio': ratio })),
    );
    // The step from o.os keeps 7 of 10 stems.
    const first = changeTo(past, start);
    const second = changeTo(further, past, first);
    expect([names(second.gained), second.before]).toEqual([['o.os'], start]);
    expect(changeTo(start, further, second)).toBeUndefined();
    const third = changeTo(await mapAt({ 'stem-ratio': 0.8, 'cluster-size': 200 }), further, second);
    expect([third.moved, third.gained, third.lost]).toEqual([['cluster-size'], [], further.kept]);
  });

  it('plays the stages with the counts of the run', async () => {
    const session = await sessionAt({});
    const { frames } = await whole(session, 'suffix');
    expect(frames.slice(3).map(({ name }) => name)).toEqual([
      'Level 4',
      'Selection',
      ...session.run.model.stages.slice(1).map(({ name }) => name),
    ]);
    for (const [at, { count }] of session.run.model.stages.entries())
      expect((await frame(session, { side: 'suffix', at: 4 + at })).caption).toMatch(
        new RegExp(` ${count} ${at === 0 ? 'CIC' : 'cluster'}`),
      );
  });

  it('finds under a dragged box the positions that are drawn in it', async () => {
    const scales = scalesOf(await mapAt({}), 900, 500);
    const region = { least: { level: 2, stems: 4 }, most: { level: 3, stems: 9 } };
    const [low, high] = [scales.pointOf(region.least), scales.pointOf(region.most)];
    expect(scales.regionOf({ x: high.x + 1, y: high.y }, { x: low.x - 1, y: low.y })).toEqual(region);
  });
});

it('places no label over another or outside the map', () => {
  const labels = Array.from({ length: 12 }, (_, at) => ({ x: 200 + at, y: 100 + 3 * at, width: 120 }));
  const boxes = labelBoxes(labels, [], { left: 0, right: 400, top: 0, bottom: 300 }).filter(Boolean);
  expect(boxes.length).toBeGreaterThan(4);
  for (const box of boxes) {
    expect(box.left >= 0 && box.right <= 400).toBe(true);
    expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
  }
});
