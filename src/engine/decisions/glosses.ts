import { glossOf } from '../../corpus/decisions.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import type { Session } from '../run/session.ts';

/** `walk-PST`: the word with its glossed affixes replaced. Undefined if none of them has a gloss. */
export function glossed({ run: { decisions } }: Session, morphs: readonly RoledMorph[]): string | undefined {
  if (!decisions || decisions.glosses.length === 0) return undefined;
  const glosses = morphs.map(({ form, role }) =>
    role === 'stem' ? undefined : glossOf(decisions, form, role),
  );
  return glosses.some(Boolean) ? morphs.map(({ form }, at) => glosses[at] ?? form).join('-') : undefined;
}
