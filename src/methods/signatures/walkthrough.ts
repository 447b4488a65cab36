import type { Lattice } from '../../lattice/lattice.ts';
import { plural } from '../../support/text.ts';
import type { Model } from '../model.ts';
import {
  aboutCovering,
  coveringOf,
  filterStages,
  paradigmRules,
  splittingStage,
} from '../shared/walkthrough-paradigms.ts';
import { figureOf, type WalkthroughParts } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import type { SignatureSettings } from './parameters.ts';

export function walkthroughParts(
  model: Model,
  lattice: Lattice,
  settings: SignatureSettings,
): WalkthroughParts {
  const terms = termsOf(lattice);
  const [all, enough] = model.stages;
  const rule = `A signature with ${plural(settings['fewest-stems'], 'stem')} or more is a paradigm.`;
  return {
    ...paradigmRules(terms),
    async learning(word, task) {
      // A stem that takes more than a signature's affixes belongs to another signature.
      const own = (await coveringOf(model, lattice, word, task)).paradigms.filter(({ paradigm, at }) =>
        paradigm.stems().includes(word.slice(0, at)),
      );
      return [
        splittingStage(lattice, word),
        {
          name: all.name,
          rule: `A stem’s signature is the set of its ${terms.affixes} of up to ${plural(settings['longest-affix'], 'letter')}. The stem needs ${plural(settings['shortest-stem'], 'letter')}, and two ${terms.affixes} that differ in their ${terms.first} letter.`,
          corpus: figureOf(all),
          word: aboutCovering(lattice, word, own, 'signature'),
        },
        ...filterStages(lattice, word, [{ ...enough, rule }], own, 'signature'),
      ];
    },
  };
}
