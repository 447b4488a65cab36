import type { Model } from '../model.ts';
import {
  aboutCovering,
  coveringOf,
  filterStages,
  paradigmRules,
  seedStage,
  splittingStage,
} from '../shared/walkthrough-paradigms.ts';
import { figureOf, type WalkthroughParts } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import type { Rules } from './search.ts';

export function walkthroughParts(model: Model, { lattice, fewestStems, settings }: Rules): WalkthroughParts {
  const terms = termsOf(lattice);
  const [seeds, climbing, ...boundarySearch] = model.stages;
  const rule = `A CIC is a paradigm if its stems’ ${terms.last} letters vary by more than ${settings['boundary-entropy']} bits, and no shorter ${terms.affixes} would do. Otherwise the path moves the boundary and climbs again, or ends.`;
  return {
    ...paradigmRules(terms),
    async learning(word, task) {
      const { paradigms } = await coveringOf(model, lattice, word, task);
      return [
        splittingStage(lattice, word),
        seedStage(lattice, word, seeds, fewestStems),
        {
          name: climbing.name,
          rule: `A path adds the ${terms.affix} that its stems take most surely, by the χ² test. The step must be significant, and keep more than ${settings['stem-ratio']} of the stems.`,
          corpus: figureOf(climbing),
          word: aboutCovering(lattice, word, paradigms, 'final CIC'),
        },
        ...filterStages(
          lattice,
          word,
          boundarySearch.map((stage) => ({ ...stage, rule })),
          paradigms,
          'final CIC',
        ),
      ];
    },
  };
}
