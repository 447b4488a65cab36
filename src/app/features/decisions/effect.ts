import type { ParadigmDecision } from '../../../corpus/decisions.ts';
import { plural } from '../../../support/text.ts';

export function effectOf({ verdict, stems = [], takenOut, withdrawn = [] }: ParadigmDecision): string {
  const cuts = withdrawn.reduce((sum, each) => sum + each.stems.length, 0);
  const ruledOut = `${plural(cuts, 'cut')} ruled out`;
  switch (verdict) {
    case 'accepted':
      return `Accepted with ${plural(stems.length, 'stem')}${cuts > 0 ? `, and ${ruledOut}` : ''}.`;
    case 'rejected':
      return cuts > 0
        ? `Rejected, and ${ruledOut}.`
        : 'Rejected. Its cuts stay, as other paradigms make them too.';
    case 'replaced':
      return 'Replaced by a merge, split or trim.';
    case undefined:
      if (!takenOut) return 'No verdict.';
      return `${[
        takenOut.affixes.length > 0 && plural(takenOut.affixes.length, 'affix', 'affixes'),
        takenOut.stems.length > 0 && plural(takenOut.stems.length, 'stem'),
      ]
        .filter(Boolean)
        .join(' and ')} taken out, and ${ruledOut}. No verdict on the rest.`;
  }
}
