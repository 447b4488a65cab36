import { type Cic, largestParents, suffixTexts, withSuffix } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { once } from '../../support/collections.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { greedyAccount, type Tests } from '../shared/account.ts';
import { abandonStep, KEPT, MET, STOPPED, summariser } from '../shared/cic-search.ts';
import { compare, type Fate, firstFailed, type Search, type Step } from '../trace.ts';
import type { Cluster, Group } from './cluster.ts';
import type { Filter } from './filters.ts';
import { SEED_STEMS } from './network.ts';
import type { Scheme } from './scheme.ts';
import type { SearchResult } from './search.ts';

const CANDIDATES_LISTED = 5;

const seedTest = (stems: number) =>
  compare({ label: 'Stems', value: stems, needs: '≥', threshold: SEED_STEMS });

function parentTests(lattice: Lattice, { suffixes, stems }: Cic, size: number, threshold: number) {
  const { affixes } = termsOf(lattice);
  return [
    compare({
      parameter: 'stem-ratio',
      label: 'Share of stems kept',
      value: size / stems.length,
      needs: '>',
      threshold,
    }),
    compare({
      label: `More stems than ${affixes}`,
      value: size,
      needs: '>',
      threshold: suffixes.length + 1,
      units: [size === 1 ? 'stem' : 'stems', affixes],
    }),
  ];
}

function seedStep(lattice: Lattice, seed: Scheme): Step {
  const at = suffixTexts(lattice, seed.suffixes);
  const stems = seed.stems.length;
  const { affix } = termsOf(lattice);
  return {
    kind: 'seed',
    at,
    headline: say`Start at ${mention.cic(at)}.`,
    reason: say`${plural(stems, 'stem')} take this ${affix}. Every ${affix} with at least ${SEED_STEMS} stems starts a path, the largest first.`,
    comparisons: [seedTest(stems)],
    candidates: [],
  };
}

/** The look upwards from a scheme, which ends in a step to `next` or in a stop. */
function upwardStep(lattice: Lattice, scheme: Cic, next: Cic | undefined, threshold: number): Step {
  const { parents, total } = largestParents(lattice, scheme, CANDIDATES_LISTED);
  const stems = scheme.stems.length;
  const level = scheme.suffixes.length + 1;
  const terms = termsOf(lattice);
  const testsOf = (size: number) => parentTests(lattice, scheme, size, threshold);
  const at = suffixTexts(lattice, (next ?? scheme).suffixes);
  const best = parents.at(0);
  const comparisons = best ? testsOf(best.size) : [];

  function reason() {
    if (!best) return say`It has no parent: its stems take no other ${terms.affix}.`;
    const adds = say`best parent adds ${mention.affix(lattice.suffixText(best.suffix))}`;
    const keeps = `${formatCount(best.size)} of ${plural(stems, 'stem')}: ${formatAgainst(best.size / stems, threshold)}`;
    if (next) return say`The ${adds} and keeps ${keeps}, above the stem ratio of ${threshold}.`;
    if (!comparisons[0].passed)
      return say`Its ${adds} but keeps only ${keeps}, not above the stem ratio of ${threshold}.`;
    return say`Its ${adds} but has ${plural(best.size, 'stem')} for ${level} ${terms.affixes}, and a CIC needs more stems than ${terms.affixes}.`;
  }

  const kind = next ? 'climb' : at.length > 1 ? 'select' : 'stop';
  const headlines = {
    climb: say`Climb to ${mention.cic(at)}.`,
    select: say`Stop and select ${mention.cic(at)}.`,
    stop: say`Stop at the seed, selecting nothing.`,
  };
  return {
    kind,
    at,
    headline: headlines[kind],
    reason: reason(),
    comparisons,
    candidates: parents.map(({ suffix, size }, rank) => ({
      affixes: suffixTexts(lattice, withSuffix(scheme.suffixes, suffix)),
      stems: size,
      score: size / stems,
      verdict: next && rank === 0 ? 'taken' : firstFailed(testsOf(size)) ? 'failed' : 'passed',
      test: firstFailed(testsOf(size)),
    })),
    scoreName: 'ratio',
    unlisted: total - parents.length,
  };
}

/** The merges that took a scheme into its final cluster, earliest first. */
function mergeSteps(lattice: Lattice, cluster: Group, scheme: Scheme, at: string[]): Step[] {
  if (!cluster.merge) return [];
  const { sides, cosine, credit } = cluster.merge;
  const [own, other] = sides[0].schemes.includes(scheme) ? sides : [sides[1], sides[0]];
  const partner = mention.cic(suffixTexts(lattice, other.suffixes));
  const large = (cluster.schemes.length + credit) / 2;
  const small = large - credit;
  const step: Step = {
    kind: 'merge',
    at,
    cluster: suffixTexts(lattice, cluster.suffixes),
    headline: other.merge
      ? say`Merge with a cluster of ${other.schemes.length} CICs, ${partner}.`
      : say`Merge with ${partner}.`,
    reason: say`Of all the pairs that may merge, these two overlap most, with a cosine of ${formatAgainst(cosine, 0)}. A cluster
      needs at least as many large CICs as small ones. This one has ${large} large and ${small} small.`,
    comparisons: [
      compare({ label: 'Overlap (cosine)', value: cosine, needs: '>', threshold: 0 }),
      compare({ label: 'At least as many large CICs as small', value: large, needs: '≥', threshold: small }),
    ],
    candidates: other.schemes.map(({ suffixes, stems }) => ({
      affixes: suffixTexts(lattice, suffixes),
      stems: stems.length,
      score: cosine,
      verdict: 'taken',
    })),
    scoreName: 'cosine',
  };
  return [...mergeSteps(lattice, own, scheme, at), step];
}

function filterSteps(lattice: Lattice, filters: Filter[], cluster: Cluster, at: string[]): Step[] {
  const steps: Step[] = [];
  for (const filter of filters) {
    const kept = filter.keeps(cluster);
    const headline = say`The cluster ${kept ? 'passes' : 'is dropped by'} the filter for ${filter.drops}.`;
    steps.push({
      kind: kept ? 'keep' : 'drop',
      at,
      cluster: suffixTexts(lattice, cluster.suffixes),
      headline,
      ...filter.account(cluster),
    });
    if (!kept) break;
  }
  return steps;
}

/** Each path's story: its climb, retraced through the same network, then its merges and the filters' verdicts. */
export function replay(
  { network, paths, stemRatio }: SearchResult,
  clusters: Cluster[],
  filters: Filter[],
): Search {
  const { lattice } = network;
  const clusterOf = once(() => {
    const byPath = new Array<Cluster | undefined>(paths.length);
    for (const cluster of clusters) for (const path of cluster.paths) byPath[path] = cluster;
    return byPath;
  });
  const drops = filters.map(({ name, kind }): Fate => ({
    name: `Dropped: ${name.toLowerCase()}`,
    kind,
    stage: name,
  }));
  // A large cluster holds many paths, and its vote need be counted only once.
  const fates = new Array<Fate | undefined>(paths.length);

  function fateOf(path: number): Fate {
    const cluster = clusterOf()[path];
    if (!cluster) return paths[path].met >= 0 ? MET : STOPPED;
    return (fates[cluster.paths[0]] ??= drops.find((_, at) => !filters[at].keeps(cluster)) ?? KEPT);
  }

  function routeOf(path: number): readonly Scheme[] {
    const { seed, end } = paths[path];
    if (seed.route && seed.route[seed.route.length - 1] === end) return seed.route;
    const route = [seed];
    for (let scheme = seed; scheme !== end && scheme.best; scheme = scheme.best) route.push(scheme.best);
    // A copy has no spare room.
    return (seed.route = route.slice());
  }

  function steps(path: number): Step[] {
    const { seed, end, met } = paths[path];
    const route = routeOf(path);
    const looks = (met < 0 ? route : route.slice(0, -1)).map((scheme, at) =>
      upwardStep(lattice, scheme, route.at(at + 1), stemRatio),
    );
    const climb = [seedStep(lattice, seed), ...looks];
    if (met >= 0) return [...climb, abandonStep(lattice, end, met, paths[met].seed.suffixes[0])];
    const at = suffixTexts(lattice, end.suffixes);
    const cluster = clusterOf()[path];
    return cluster
      ? [...climb, ...mergeSteps(lattice, cluster, end, at), ...filterSteps(lattice, filters, cluster, at)]
      : climb;
  }

  const tests: Tests = {
    lattice,
    ofSeed: (suffix) => seedTest(lattice.sizeOf(suffix)),
    ofParent: (child, { size }) => parentTests(lattice, child, size, stemRatio),
  };
  const search: Search = {
    pathCount: paths.length,
    fates: [KEPT, ...drops.toReversed(), MET, STOPPED],
    laterStages: ['Clustering', ...filters.map(({ name }) => name)],
    fateOf,
    routeOf,
    leaderOf: (path) => clusterOf()[path]?.paths[0] ?? path,
    summary: summariser(lattice, routeOf, fateOf),
    steps,
    account: (cic) => greedyAccount(search, tests, cic),
  };
  return search;
}
