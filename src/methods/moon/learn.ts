import { once, onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import { formatCount, plural } from '../../support/text.ts';
import type { Context } from '../method.ts';
import type { Model } from '../model.ts';
import { type Phrase, say } from '../phrase.ts';
import { placesIn } from '../shared/cuts.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { asClusters, joinSides, mergeOverlapping } from './clusters.ts';
import { detailsOf } from './details.ts';
import { explainPlace } from './explain.ts';
import type { MoonSettings } from './parameters.ts';
import { droppedParadigms, groupParadigms, USED_GROUPS, VALID_PAIRS } from './paradigms.ts';
import { type Pipeline, runPipeline } from './pipeline.ts';
import { MOST_PAIRS } from './rules.ts';
import { testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

export async function joinClusters(
  bySuffix: number[][],
  byPrefix: number[][],
  task: Task,
  settings: MoonSettings,
): Promise<number[][]> {
  return settings['merge-sets']
    ? mergeOverlapping([...bySuffix, ...byPrefix], task)
    : joinSides(bySuffix, byPrefix, task);
}

function noticesOf({ settings, rules, hasAllGroups }: Pipeline, asked: MoonSettings): Phrase[] {
  const notices: Phrase[] = [];
  if (settings.candidates !== asked.candidates || settings.clustering !== asked.clustering) {
    notices.push(say`The corpus is one document, so the global variants (CandGen-G and Clust-G) were run.`);
  }
  if (rules.untested > 0) {
    notices.push(say`Testing stopped after ${formatCount(MOST_PAIRS)} pairs, leaving out
    ${plural(rules.untested, 'rare affix', 'rare affixes')}. Raise the smallest cell.`);
  }
  if (!hasAllGroups) {
    notices.push(say`The search for affix groups reached its budget, so some groups and conflation sets are missing. No
    cut is lost. Raise the smallest cell, or the group budget.`);
  }
  if (rules.valid === 0)
    notices.push(say`No pair of affixes is valid. On a small corpus, lower the smallest cell.`);
  return notices;
}

export async function learn(context: Context, settings: MoonSettings): Promise<Model> {
  const pipeline = await runPipeline(context, settings);
  const { vocabulary, counts, rules, groups, cuts } = pipeline;
  const analysesOf = (id: number) => [(cuts.byWord.get(id) ?? []).toSorted((a, b) => a - b)];
  const analyse = (word: string) => analysesOf(vocabulary.idOf(word));
  const unused = groups.filter((group) => !group.some((a) => group.some((b) => cuts.isUsed(a, b))));
  const paradigms = onceDone(async (task: Task) =>
    (await groupParadigms(pipeline, task)).filter(({ stemCount }) => stemCount > 0),
  );

  const model: Model = {
    stages: [
      { name: 'Stem candidates', count: pipeline.counted.size, caption: 'candidate stems' },
      { name: 'Affix candidates', count: counts.affixes.length, caption: 'candidate affixes' },
      { name: 'Pairs tested', count: rules.valid + rules.failed.length, caption: 'pairs of affixes tested' },
      { name: VALID_PAIRS, count: rules.valid, caption: 'pairs found valid' },
      { name: 'Affix groups', count: groups.length, caption: 'groups built from those pairs' },
      { name: USED_GROUPS, count: groups.length - unused.length, caption: 'groups that some stem takes' },
    ],
    notices: noticesOf(pipeline, settings),
    paradigms,
    dropped: once(() => droppedParadigms(pipeline, unused)),
    analyse,
    analyseAll: () => Promise.resolve(analysesOf),
    explain(word) {
      const [own] = analyse(word);
      return placesIn(word).map((at) => explainPlace(pipeline, word, at, own.includes(at)));
    },
    clusters: onceDone(async (task: Task) => {
      const sets = (await pipeline.allSets(task)).map(({ words }) => words);
      const clusters = await asClusters(sets, vocabulary.words.keys(), task);
      return settings['merge-sets'] ? mergeOverlapping(clusters, task) : clusters;
    }),
    tested: (task) => testedBy(pipeline, task),
    details: detailsOf(pipeline, paradigms),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(model, pipeline));
}
