import type { ReactNode } from 'react';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { clearVerdict, pass, useDecisionOn, verdicts } from './decide-paradigms.ts';

const CHOICES = [
  {
    verdict: 'accepted',
    action: 'accept',
    label: 'Accept',
    sign: '✓',
    help: 'keep this table, and cut its forms, under any method',
  },
  {
    verdict: 'rejected',
    action: 'reject',
    label: 'Reject',
    sign: '✕',
    help: 'drop it, with the cuts that no other paradigm makes',
  },
] as const;

/** A second press takes the verdict back. `inRow` shows the signs alone. */
export function VerdictButtons({ set, inRow }: { set: AffixSet; inRow?: boolean }): ReactNode {
  const given = useDecisionOn(set)?.verdict;
  return CHOICES.map(({ verdict, action, label, sign, help }) => (
    <button
      key={verdict}
      type="button"
      className={inRow ? 'quiet verdict' : undefined}
      aria-label={inRow ? `${label} ${affixLabel(set.affixes, 40)}` : undefined}
      aria-pressed={given === verdict}
      title={given === verdict ? `${label}ed. Press again to take that back` : `${label}: ${help}`}
      onClick={() => (given === verdict ? clearVerdict(set) : pass(verdicts[action], set))}
    >
      <span aria-hidden>{sign}</span>
      {!inRow && ` ${label}${given === verdict ? 'ed' : ''}`}
    </button>
  ));
}
