import { type Cic, largestParents, suffixTexts, withSuffix } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { once } from '../../support/collections.ts';
import { formatAgainst, formatCount, plural } from '../../support/text.ts';
import { mention, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { abandonStep } from '../shared/cic-search.ts';
import { compare, type PathSummary, type Search, type Step } from '../trace.ts';
import type { Cluster, Group } from './cluster.ts';
import type { Filter } from './filters.ts';
import { SEED_STEMS } from './network.ts';
import type { Scheme } from './scheme.ts';
import type { SearchResult } from './search.ts';

const CANDIDATES_LISTED = 5;

function seedStep(lattice: Lattice, seed: Scheme): Step {
  const at = suffixTexts(lattice, seed.suffixes);
  const stems = seed.stems.length;
  const { affix } = termsOf(lattice);
  return {
    kind: 'seed',
    at,
    headline: say`Start at ${mention.cic(at)}.`,
    reason: say`${plural(stems, 'stem')} take this ${affix}. Every ${affix} with at least ${SEED_STEMS} stems starts a path, the largest first.`,
    comparisons: [compare({ label: 'Stems', value: stems, needs: '≥', threshold: SEED_STEMS })],
    candidates: [],
  };
}

/** The look upwards from a scheme, which ends in a step to `next` or in a stop. */
function upwardStep(lattice: Lattice, scheme: Cic, next: Cic | undefined, threshold: number): Step {
  const { parents, total } = largestParents(lattice, scheme, CANDIDATES_LISTED);
  const stems = scheme.stems.length;
  const level = scheme.suffixes.length + 1;
  const terms = termsOf(lattice);
  const testsOf = (size: number) => [
    compare({
      parameter: 'stem-ratio',
      label: 'Share of stems kept',
      value: size / stems,
      needs: '>',
      threshold,
    }),
    compare({ label: `More stems than ${terms.affixes}`, value: size, needs: '>', threshold: level }),
  ];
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
      verdict:
        next && rank === 0 ? 'taken' : testsOf(size).every(({ passed }) => passed) ? 'passed' : 'failed',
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
    headline: other.merge
      ? say`Merge with a cluster of ${other.schemes.length} CICs, ${partner}.`
      : say`Merge with ${partner}.`,
    reason: say`Of all the pairs that may merge, these two overlap most, with a cosine of ${formatAgainst(cosine, 0)}. A cluster
      needs at least as many large CICs as small ones. This one has ${large} large and ${small} small.`,
    comparisons: [
      compare({ label: 'Overlap (cosine)', value: cosine, needs: '>', threshold: 0 }),
      compare({ label: 'At least as many large CICs as small', value: large, needs: '≥', threshold: small }),
    ],
    candidates: other.schemes.slice(0, CANDIDATES_LISTED).map(({ suffixes, stems }) => ({
      affixes: suffixTexts(lattice, suffixes),
      stems: stems.length,
      score: cosine,
      verdict: 'taken',
    })),
    scoreName: 'cosine',
    unlisted: Math.max(0, other.schemes.length - CANDIDATES_LISTED),
  };
  return [...mergeSteps(lattice, own, scheme, at), step];
}

function filterSteps(filters: Filter[], cluster: Cluster, at: string[]): Step[] {
  const steps: Step[] = [];
  for (const filter of filters) {
    const kept = filter.keeps(cluster);
    const headline = say`${kept ? 'Passes' : 'Dropped by'} the filter for ${filter.drops}.`;
    steps.push({ kind: kept ? 'keep' : 'drop', at, headline, candidates: [], ...filter.account(cluster) });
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
  const clusterOf = once(
    () => new Map(clusters.flatMap((cluster) => cluster.paths.map((path) => [path, cluster]))),
  );

  function fateOf(path: number): string {
    const cluster = clusterOf().get(path);
    if (!cluster) return paths[path].met >= 0 ? 'Met an earlier path' : 'Stopped at its seed';
    const filter = filters.find(({ keeps }) => !keeps(cluster));
    return filter ? `Dropped: ${filter.name.toLowerCase()}` : 'Kept';
  }

  return {
    paths: () =>
      paths.map(({ seed, end }, path): PathSummary => {
        const fate = fateOf(path);
        return {
          seed: lattice.suffixText(seed.suffixes[0]),
          seedStems: seed.size,
          end: suffixTexts(lattice, end.suffixes),
          endStems: end.size,
          fate,
          kept: fate === 'Kept',
        };
      }),

    steps(path) {
      const { seed, end, met } = paths[path];
      const steps = [seedStep(lattice, seed)];
      for (let scheme: Scheme | undefined = seed; scheme && (scheme !== end || met < 0);) {
        const next: Scheme | undefined = network.step(scheme, stemRatio);
        steps.push(upwardStep(lattice, scheme, next, stemRatio));
        scheme = next;
      }
      const at = suffixTexts(lattice, end.suffixes);
      if (met >= 0) steps.push(abandonStep(lattice, end, met, paths[met].seed.suffixes[0]));
      const cluster = clusterOf().get(path);
      return cluster
        ? [...steps, ...mergeSteps(lattice, cluster, end, at), ...filterSteps(filters, cluster, at)]
        : steps;
    },
  };
}
