import type { Lattice } from '../../lattice/lattice.ts';
import type { Model } from '../model.ts';
import {
  aboutCovering,
  coveringOf,
  filterStages,
  paradigmRules,
  splittingStage,
} from '../shared/walkthrough-paradigms.ts';
import { figureOf, type WalkthroughParts } from '../shared/walkthrough-result.ts';
import { type SidedTerms, termsOf } from '../sided-terms.ts';
import type { ParamorSettings } from './parameters.ts';

/** For the filters that are on, in order. */
function filterRules(settings: ParamorSettings, terms: SidedTerms): string[] {
  const varied = `vary by more than ${settings['boundary-entropy']} bits`;
  return [
    settings['size-filter'] && `A cluster must cover at least ${settings['cluster-size']} words.`,
    settings['early-cut-filter'] &&
      `A cluster is dropped if its ${terms.affixes} share letters that belong to the stem: with those moved, the stems’ ${terms.last} letters ${varied}.`,
    settings['late-cut-filter'] &&
      `A cluster is dropped unless its stems’ ${terms.last} letters ${varied}. Stems that all ${terms.end} alike include part of the ${terms.affix}.`,
  ].filter((rule) => rule !== false);
}

export function walkthroughParts(
  model: Model,
  lattice: Lattice,
  settings: ParamorSettings,
): WalkthroughParts {
  const terms = termsOf(lattice);
  const [search, clustering, ...filtered] = model.stages;
  const rules = filterRules(settings, terms);
  return {
    ...paradigmRules(terms),
    async learning(word, task) {
      const { paradigms, cics } = await coveringOf(model, lattice, word, task);
      const ruled = filtered.map((stage, at) => ({ ...stage, rule: rules[at] }));
      return [
        splittingStage(lattice, word),
        {
          name: search.name,
          rule: `A path starts at each ${terms.affix}, and adds the ${terms.affix} that keeps most of its stems. It stops when a step would keep no more than ${settings['stem-ratio']} of them, or too few, and selects the CIC that it has reached.`,
          corpus: figureOf(search),
          word: aboutCovering(lattice, word, cics, 'selected CIC'),
        },
        {
          name: 'Merging CICs',
          rule: 'A corpus lacks many forms, so the search finds a paradigm in pieces. CICs that cover the same words are merged into clusters, the most similar first.',
          corpus: figureOf(clustering),
          word: aboutCovering(lattice, word, paradigms, 'cluster'),
        },
        ...filterStages(lattice, word, ruled, paradigms, 'cluster'),
      ];
    },
  };
}
