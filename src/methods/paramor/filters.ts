import { type Cic, finalEntropy, hasRightLink, rightOf, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAgainst, plural } from '../../support/text.ts';
import { mention, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import type { Tested } from '../tested.ts';
import { type Candidate, compare, type Comparison, type Fate, type Step } from '../trace.ts';
import type { Cluster } from './cluster.ts';
import type { ParamorSettings } from './parameters.ts';

export interface Filter {
  name: string;
  /** Completes "left after dropping…". */
  drops: string;
  kind: Fate['kind'];
  keeps(cluster: Cluster): boolean;
  /** It keeps just the clusters whose measure passes this test. */
  test: Pick<Tested, 'parameter' | 'needs' | 'threshold'>;
  measure(cluster: Cluster): number;
  /** The numbers behind `keeps`, and a sentence that holds them. */
  account(cluster: Cluster): Pick<Step, 'comparisons' | 'candidates' | 'scoreName' | 'reason'>;
}

// Entropies do not depend on any threshold, so moving one only repeats the votes.
const entropies = new WeakMap<Cic, number>();
const rightPeaks = new WeakMap<Cic, { suffixes: readonly number[]; entropy: number; last?: Cic }>();

function entropyOf(lattice: Lattice, scheme: Cic): number {
  const entropy = entropies.get(scheme) ?? finalEntropy(lattice, scheme);
  entropies.set(scheme, entropy);
  return entropy;
}

/** The scheme along the chain of right links whose stems end most variously, or the first above `enough`. */
function rightPeakOf(lattice: Lattice, scheme: Cic, enough = Infinity) {
  const peak = rightPeaks.get(scheme) ?? { suffixes: scheme.suffixes, entropy: -1, last: scheme };
  rightPeaks.set(scheme, peak);
  while (peak.last && peak.entropy <= enough) {
    const right = (peak.last = rightOf(lattice, peak.last));
    const entropy = right ? finalEntropy(lattice, right) : -1;
    if (right && entropy > peak.entropy) Object.assign(peak, { suffixes: right.suffixes, entropy });
  }
  return peak;
}

/** Stops counting once the vote is decided. */
function mostOf(schemes: readonly Cic[], agrees: (scheme: Cic) => boolean): boolean {
  let [yes, no] = [0, 0];
  while (2 * yes <= schemes.length && 2 * no < schemes.length) {
    if (agrees(schemes[yes + no])) yes++;
    else no++;
  }
  return 2 * yes > schemes.length;
}

const entropyTest = (label: string, value: number, needs: '>' | '≤', threshold: number) =>
  compare({ parameter: 'boundary-entropy', label, value, needs, threshold });

const memberOf = (lattice: Lattice, { suffixes, stems }: Cic, test?: Comparison): Candidate => ({
  affixes: suffixTexts(lattice, suffixes),
  stems: stems.length,
  score: test?.value ?? 0,
  verdict: test?.passed === false ? 'failed' : 'passed',
  test,
});

/** Most of the entropies are above a threshold just when this one is. */
const medianOf = <T extends { entropy: number }>(votes: T[]): T =>
  votes.toSorted((a, b) => b.entropy - a.entropy)[Math.floor(votes.length / 2)];

/** Monson et al. 2007, §2.3. */
function sizeFilter(threshold: number): Filter {
  return {
    name: 'Size filter',
    drops: 'small clusters',
    kind: 'weak',
    keeps: ({ covers }) => covers >= threshold,
    test: { parameter: 'cluster-size', needs: '≥', threshold },
    measure: ({ covers }) => covers,
    account: ({ covers }) => ({
      comparisons: [
        compare({ parameter: 'cluster-size', label: 'Words covered', value: covers, needs: '≥', threshold }),
      ],
      candidates: [],
      reason: say`It covers ${plural(covers, 'word')}, ${covers < threshold ? 'fewer than' : 'at least'} the cluster size of ${threshold}.`,
    }),
  };
}

/** Monson et al. 2007, §2.3: the boundary lies inside the stem. */
function earlyCutFilter(lattice: Lattice, threshold: number): Filter {
  const terms = termsOf(lattice);
  const anchored = ({ schemes }: Cluster) => schemes.find(({ suffixes }) => !hasRightLink(lattice, suffixes));
  const isAgainst = (scheme: Cic) => rightPeakOf(lattice, scheme, threshold).entropy > threshold;
  const keeps = (cluster: Cluster) => anchored(cluster) !== undefined || !mostOf(cluster.schemes, isAgainst);
  return {
    name: `Cut ${terms.tooEarly}`,
    drops: `clusters cut ${terms.tooEarly}`,
    kind: 'early',
    keeps,
    test: { parameter: 'boundary-entropy', needs: '≤', threshold },
    measure: (cluster) =>
      anchored(cluster) ? 0 : medianOf(cluster.schemes.map((scheme) => rightPeakOf(lattice, scheme))).entropy,
    account(cluster) {
      const anchor = anchored(cluster);
      if (anchor) {
        const name = mention.cic(suffixTexts(lattice, anchor.suffixes));
        return {
          comparisons: [],
          candidates: [memberOf(lattice, anchor)],
          reason: say`The ${terms.affixes} of ${name} share no ${terms.first} letter, so the boundary cannot move to the ${terms.right}.`,
        };
      }
      const { schemes } = cluster;
      const peaks = schemes.map((scheme) => rightPeakOf(lattice, scheme));
      const testOf = (entropy: number, name = 'Entropy') =>
        entropyTest(`${name} with the boundary moved ${terms.right}`, entropy, '≤', threshold);
      const { suffixes, entropy } = medianOf(peaks);
      const evidence = say`the ${terms.last} letters of the stems of ${mention.cic(suffixTexts(lattice, suffixes))} have an entropy of
        ${formatAgainst(entropy, threshold)}, ${entropy > threshold ? '' : 'not '}above ${threshold}`;
      const votes = {
        scoreName: `entropy, moved ${terms.right}`,
        candidates: peaks.map((peak, at) => ({
          ...memberOf(lattice, schemes[at], testOf(peak.entropy)),
          beside: suffixTexts(lattice, peak.suffixes),
        })),
      };
      if (schemes.length === 1) {
        return {
          ...votes,
          comparisons: [testOf(entropy)],
          reason: say`With the boundary moved to the ${terms.right}, ${evidence}.`,
        };
      }
      const label = `CICs with a better boundary to the ${terms.right}`;
      const against = schemes.filter(isAgainst).length;
      const vote = compare({ label, value: against, needs: '≤', threshold: schemes.length / 2 });
      return {
        ...votes,
        comparisons: [vote, testOf(entropy, 'Median entropy')],
        reason: say`${against} of its ${schemes.length} CICs have a better boundary to the ${terms.right}, which is
          ${vote.passed ? 'not ' : ''}a majority. For example, ${evidence}.`,
      };
    },
  };
}

/** Monson et al. 2008, §2.1: the boundary lies inside the suffix. */
function lateCutFilter(lattice: Lattice, threshold: number): Filter {
  const terms = termsOf(lattice);
  const measure = ({ schemes }: Pick<Cluster, 'schemes'>) =>
    medianOf(schemes.map((scheme) => ({ entropy: entropyOf(lattice, scheme) }))).entropy;
  const isVaried = (scheme: Cic) => entropyOf(lattice, scheme) > threshold;
  return {
    name: `Cut ${terms.tooLate}`,
    drops: `clusters cut ${terms.tooLate}`,
    kind: 'late',
    keeps: ({ schemes }) => mostOf(schemes, isVaried),
    test: { parameter: 'boundary-entropy', needs: '>', threshold },
    measure,
    account({ schemes }) {
      const testOf = (entropy: number, name = 'Entropy') =>
        entropyTest(`${name} of the stems’ ${terms.last} letters`, entropy, '>', threshold);
      const votes = {
        scoreName: 'entropy',
        candidates: schemes.map((scheme) => memberOf(lattice, scheme, testOf(entropyOf(lattice, scheme)))),
      };
      const entropy = measure({ schemes });
      if (schemes.length === 1) {
        return {
          ...votes,
          comparisons: [testOf(entropy)],
          reason: say`The ${terms.last} letters of its stems have an entropy of ${formatAgainst(entropy, threshold)},
            ${entropy > threshold ? '' : 'not '}above ${threshold}.`,
        };
      }
      const label = `CICs whose stems have varied ${terms.last} letters`;
      const test = compare({
        label,
        value: schemes.filter(isVaried).length,
        needs: '>',
        threshold: schemes.length / 2,
      });
      return {
        ...votes,
        comparisons: [test, testOf(entropy, 'Median entropy')],
        reason: say`In ${test.value} of its ${schemes.length} CICs, the stems’ ${terms.last} letters have an entropy above
          ${threshold}. That is ${test.passed ? '' : 'not '}a majority.`,
      };
    },
  };
}

/** The filters that are switched on, in the order in which they apply. */
export function filtersFor(lattice: Lattice, settings: ParamorSettings): Filter[] {
  return [
    settings['size-filter'] && sizeFilter(settings['cluster-size']),
    settings['early-cut-filter'] && earlyCutFilter(lattice, settings['boundary-entropy']),
    settings['late-cut-filter'] && lateCutFilter(lattice, settings['boundary-entropy']),
  ].filter((filter) => filter !== false);
}
