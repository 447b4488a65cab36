import { type Cic, finalEntropy, hasRightLink, rightOf, suffixTexts } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { formatAgainst, plural } from '../../support/text.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { compare, type Comparison } from '../trace.ts';
import type { Cluster } from './cluster.ts';
import type { ParamorSettings } from './parameters.ts';

export interface Filter {
  name: string;
  /** Completes "left after dropping…". */
  drops: string;
  keeps(cluster: Cluster): boolean;
  /** The numbers behind `keeps`, and a sentence that holds them. */
  account(cluster: Cluster): { comparisons: Comparison[]; reason: Phrase };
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

/** Monson et al. 2007, §2.3. */
function sizeFilter(threshold: number): Filter {
  return {
    name: 'Size filter',
    drops: 'small clusters',
    keeps: ({ covers }) => covers >= threshold,
    account: ({ covers }) => ({
      comparisons: [
        compare({ parameter: 'cluster-size', label: 'Words covered', value: covers, needs: '≥', threshold }),
      ],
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
    keeps,
    account(cluster) {
      const anchor = anchored(cluster);
      if (anchor) {
        const name = mention.cic(suffixTexts(lattice, anchor.suffixes));
        return {
          comparisons: [],
          reason: say`The ${terms.affixes} of ${name} share no ${terms.first} letter, so the boundary cannot move to the ${terms.right}.`,
        };
      }
      const { schemes } = cluster;
      const votes = schemes.filter(isAgainst);
      const example = keeps(cluster) ? schemes.find((scheme) => !votes.includes(scheme)) : votes[0];
      const peak = rightPeakOf(lattice, example ?? schemes[0]);
      const evidence = say`the ${terms.last} letters of the stems of ${mention.cic(suffixTexts(lattice, peak.suffixes))} have an entropy of
        ${formatAgainst(peak.entropy, threshold)}, ${peak.entropy > threshold ? '' : 'not '}above ${threshold}`;
      const entropy = entropyTest(
        `Entropy with the boundary moved ${terms.right}`,
        peak.entropy,
        '≤',
        threshold,
      );
      if (schemes.length === 1) {
        return {
          comparisons: [entropy],
          reason: say`With the boundary moved to the ${terms.right}, ${evidence}.`,
        };
      }
      const label = `CICs with a better boundary to the ${terms.right}`;
      return {
        comparisons: [
          compare({ label, value: votes.length, needs: '≤', threshold: schemes.length / 2 }),
          entropy,
        ],
        reason: say`${votes.length} of its ${schemes.length} CICs have a better boundary to the ${terms.right}. For example, ${evidence}.`,
      };
    },
  };
}

/** Monson et al. 2008, §2.1: the boundary lies inside the suffix. */
function lateCutFilter(lattice: Lattice, threshold: number): Filter {
  const terms = termsOf(lattice);
  const isVaried = (scheme: Cic) => entropyOf(lattice, scheme) > threshold;
  return {
    name: `Cut ${terms.tooLate}`,
    drops: `clusters cut ${terms.tooLate}`,
    keeps: ({ schemes }) => mostOf(schemes, isVaried),
    account(cluster) {
      const { schemes } = cluster;
      if (schemes.length === 1) {
        const entropy = entropyOf(lattice, schemes[0]);
        const test = entropyTest(`Entropy of the stems’ ${terms.last} letters`, entropy, '>', threshold);
        return {
          comparisons: [test],
          reason: say`The ${terms.last} letters of its stems have an entropy of ${formatAgainst(entropy, threshold)},
            ${test.passed ? '' : 'not '}above ${threshold}.`,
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
        comparisons: [test],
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
