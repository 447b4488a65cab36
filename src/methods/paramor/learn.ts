import { stemsByFrequency, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { recentAnswers } from '../../support/collections.ts';
import { inBatches } from '../../support/task.ts';
import type { Context } from '../method.ts';
import type { Model, Paradigm } from '../model.ts';
import { say } from '../phrase.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { droppedAt } from '../shared/cic-search.ts';
import { fromParadigms } from '../shared/from-paradigms.ts';
import { learningLattice, leftOutNotices } from '../shared/learning-lattice.ts';
import { clusterSchemes } from './clustering.ts';
import type { Cluster } from './cluster.ts';
import { type Filter, filtersFor } from './filters.ts';
import type { ParamorSettings } from './parameters.ts';
import { SchemeNetwork } from './network.ts';
import { replay } from './replay.ts';
import { search } from './search.ts';
import { selectionOf } from './selection.ts';
import { type Judged, testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

/** A filter's slider leaves the clusters as they are. */
const stemCounts = recentAnswers<number>(1);
const stemLists = recentAnswers<string[]>(1);

function countStems(lattice: Lattice, { schemes }: Cluster): number {
  const seen = new Uint32Array((lattice.stemCount >> 5) + 1);
  let count = 0;
  for (const { pool, from, size } of schemes) {
    for (let at = from; at < from + size; at++) {
      count += ~(seen[pool[at] >> 5] >>> pool[at]) & 1;
      seen[pool[at] >> 5] |= 1 << pool[at];
    }
  }
  return count;
}

function paradigmOf(lattice: Lattice, cluster: Cluster, droppedBy?: Filter): Paradigm {
  const { schemes } = cluster;
  return {
    affixes: suffixTexts(lattice, cluster.suffixes),
    stemCount:
      schemes.length === 1 ? schemes[0].size : stemCounts(cluster, '', () => countStems(lattice, cluster)),
    stems: () =>
      stemLists(cluster, '', () => stemsByFrequency(lattice, schemes).map((stem) => lattice.stemText(stem))),
    covers: cluster.covers,
    schemes: () =>
      schemes.map(({ suffixes, stems }) => ({
        affixes: suffixTexts(lattice, suffixes),
        stemCount: stems.length,
      })),
    path: cluster.paths[0],
    dropped: droppedBy && droppedAt(droppedBy.name, () => droppedBy.account(cluster).reason),
  };
}

export async function learn(context: Context, settings: ParamorSettings): Promise<Model> {
  const { vocabulary, task, stage } = context;
  const minLength = settings['length-limit'] ? settings['shortest-word'] : 1;
  const maxTypes = settings['vocabulary-size'];
  const stemRatio = settings['stem-ratio'];
  const clusterSize = settings['cluster-size'];

  const findSchemes = () =>
    stage('paramor search', [minLength, maxTypes, stemRatio], async () => {
      const network = await stage(
        'paramor network',
        [minLength, maxTypes],
        async () => new SchemeNetwork(await learningLattice(context, { minLength, maxTypes })),
      );
      const found = await search(network, stemRatio, task);
      return { found, selection: selectionOf(found) };
    });
  // Clusters hold schemes by identity, so they are cached together with the search that found them.
  const { found, selection, clusters } = await stage(
    'paramor clusters',
    [minLength, maxTypes, stemRatio, clusterSize],
    async () => {
      const { found, selection } = await findSchemes();
      return { found, selection, clusters: await clusterSchemes(selection, clusterSize, task) };
    },
  );

  const { lattice } = found.network;
  const filters = filtersFor(lattice, settings);
  const stages = [
    { name: 'Search', count: found.selecting.length, caption: 'CICs selected by the search' },
    { name: 'Clustering', count: clusters.length, caption: 'clusters after merging similar CICs' },
  ];
  let survivors = clusters;
  const reached: Judged[] = [];
  for (const filter of filters) {
    const [judged, passed] = [survivors, [] as Cluster[]];
    reached.push({ filter, clusters: judged });
    const judge = (from: number, to: number) => {
      for (let at = from; at < to; at++) if (filter.keeps(judged[at])) passed.push(judged[at]);
    };
    await inBatches(task, filter.name, judged.length, judge, 16);
    stages.push({
      name: filter.name,
      count: (survivors = passed).length,
      caption: `left after dropping ${filter.drops}`,
    });
  }

  const kept = survivors.toSorted(selection.largestFirst).map((cluster) => paradigmOf(lattice, cluster));
  const notices = leftOutNotices(lattice);
  if (kept.length === 0) {
    notices.push(
      found.selecting.length === 0
        ? say`The search selects nothing: a step up needs three stems that share two ${termsOf(lattice).affixes}, and a high enough stem ratio.`
        : say`No paradigm survives the filters. The paper’s thresholds suit about 50,000 words: on a smaller corpus, choose
      the settings scaled to it (the preset “scaled”), or lower the cluster size.`,
    );
  }
  const model: Model = {
    ...fromParadigms(vocabulary, kept, {
      oneCutEach: settings.segmentation === 'one-cut',
      dropped: () =>
        clusters.toSorted(selection.largestFirst).flatMap((cluster) => {
          const droppedBy = filters.find(({ keeps }) => !keeps(cluster));
          return droppedBy ? paradigmOf(lattice, cluster, droppedBy) : [];
        }),
    }),
    stages,
    notices,
    lattice,
    search: replay(found, clusters, filters),
    tested: (task) => testedBy(found, reached, settings, task),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(model, lattice, settings));
}
