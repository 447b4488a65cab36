import { rolesAround } from '../../grammar/role.ts';
import type { Analyses, Cuts, Model } from '../../methods/model.ts';
import { plainText } from '../../methods/phrase.ts';
import { distinct, unionOf } from '../../methods/shared/cuts.ts';
import { groupByStem, longestMorph } from '../../methods/shared/from-cuts.ts';
import { once, onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';

/** Each side's alternatives, joined with the other side's best. */
const join = (bySuffix: Analyses, byPrefix: Analyses): Analyses =>
  distinct([
    ...bySuffix.map((cuts) => unionOf(cuts, byPrefix[0])),
    ...byPrefix.slice(1).map((cuts) => unionOf(cuts, bySuffix[0])),
  ]);

/** What lies between the last prefix and the first suffix, or the longest morph where the two overlap. */
function stemOf(word: string, bySuffix: Cuts, byPrefix: Cuts): [from: number, to: number] {
  const from = byPrefix.at(-1) ?? 0;
  const to = bySuffix[0] ?? word.length;
  return from < to ? [from, to] : longestMorph(word, unionOf(bySuffix, byPrefix));
}

/** Joins the cuts of a suffix run and a prefix run, both already in the user's text. */
export function bothDirections(
  bySuffix: Model,
  byPrefix: Model,
  words: readonly string[],
  joinClusters?: (bySuffix: number[][], byPrefix: number[][], task: Task) => Promise<number[][]>,
): Model {
  const sides = [
    { source: 'Suffixes', model: bySuffix },
    { source: 'Prefixes', model: byPrefix },
  ];
  const notices = [...bySuffix.notices, ...byPrefix.notices];
  return {
    stages: sides.flatMap(({ source, model }) =>
      model.stages.map((stage) => ({ ...stage, name: `${source}: ${stage.name}` })),
    ),
    notices: [...new Map(notices.map((notice) => [plainText(notice), notice])).values()],
    paradigms: onceDone(async (task: Task) =>
      [...(await bySuffix.paradigms(task)), ...(await byPrefix.paradigms(task))].sort(
        (a, b) => b.covers - a.covers,
      ),
    ),
    dropped: once(() => [...bySuffix.dropped(), ...byPrefix.dropped()].sort((a, b) => b.covers - a.covers)),
    analyse: (word) => join(bySuffix.analyse(word), byPrefix.analyse(word)),
    async analyseAll(task) {
      const [suffixed, prefixed] = [await bySuffix.analyseAll(task), await byPrefix.analyseAll(task)];
      return (id) => join(suffixed(id), prefixed(id));
    },
    roles(word) {
      const [[suffixed], [prefixed]] = [bySuffix.analyse(word), byPrefix.analyse(word)];
      const isApart = (prefixed.at(-1) ?? 0) < (suffixed[0] ?? word.length);
      return isApart ? rolesAround(prefixed.length, prefixed.length + 1 + suffixed.length) : undefined;
    },
    explain(word) {
      const explained = sides.map(({ model }) => model.explain(word));
      return explained[0].map(({ at }, index) => {
        const places = explained.map((side) => side[index]);
        const cut = places.some((place) => place.cut);
        const reasons = places.flatMap((place, side) =>
          place.cut === cut
            ? place.reasons.map(({ source, text }) => ({
                source: [sides[side].source, source].filter(Boolean).join(', '),
                text,
              }))
            : [],
        );
        return { at, cut, reasons };
      });
    },
    clusters: onceDone(async (task: Task) => {
      if (joinClusters)
        return joinClusters(await bySuffix.clusters(task), await byPrefix.clusters(task), task);
      const [suffixed, prefixed] = [await bySuffix.analyseAll(task), await byPrefix.analyseAll(task)];
      const { groups } = await groupByStem(
        words,
        (id) => stemOf(words[id], suffixed(id)[0], prefixed(id)[0]),
        task,
      );
      return groups;
    }),
  };
}
