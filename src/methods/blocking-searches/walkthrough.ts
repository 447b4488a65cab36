import { plural } from '../../support/text.ts';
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
import type { SearchResult } from './search.ts';

function blockingRules({ lattice, thresholds: { blocking } }: SearchResult): string[] {
  const terms = termsOf(lattice);
  const byLetter = `A CIC of more than ${plural(blocking.size, 'stem')} is blocked if more than ${blocking.ratio} of them ${terms.endIn} one letter, which then seems to belong to the ${terms.affixes}.`;
  const byNeighbour = `A CIC is blocked if its ${terms.affixes} share their ${terms.first} letter, and moving that into the stem gives stems whose ${terms.last} letters vary.`;
  const onward = ` Where that gives ${plural(blocking.size, 'stem')} or fewer, the next shared letter is moved too.`;
  return [
    ...(blocking.left ? [byLetter] : []),
    ...(blocking.right ? [byNeighbour + (blocking.right === 'recursive' ? onward : '')] : []),
  ];
}

export function walkthroughParts(model: Model, found: SearchResult): WalkthroughParts {
  const { lattice, thresholds } = found;
  const terms = termsOf(lattice);
  const [seeds, visited, ...rest] = model.stages;
  const blocking = blockingRules(found).map((rule, at) => ({ ...rest[at], rule }));
  const selected = rest[blocking.length];
  return {
    ...paradigmRules(terms),
    async learning(word, task) {
      const { paradigms } = await coveringOf(model, lattice, word, task);
      const kept = paradigms.filter(({ dropped }) => !dropped);
      return [
        splittingStage(lattice, word),
        seedStage(lattice, word, seeds, thresholds.l1Size + 1),
        {
          name: 'Climbing',
          rule: `A path forks to every CIC that has one more ${terms.affix} and keeps more than ${thresholds.ratio} of the stems, and at least ${thresholds.topSize}.`,
          corpus: figureOf(visited),
          word: aboutCovering(lattice, word, paradigms, 'final CIC'),
        },
        ...filterStages(lattice, word, blocking, paradigms, 'final CIC'),
        {
          name: 'Selecting',
          rule: `A CIC of two or more ${terms.affixes} from which no path climbs further is a paradigm.`,
          corpus: figureOf(selected),
          word: aboutCovering(lattice, word, kept, 'paradigm'),
        },
      ];
    },
  };
}
