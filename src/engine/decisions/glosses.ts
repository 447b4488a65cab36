import { glossOf } from '../../corpus/decisions.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import type { Cuts } from '../../methods/model.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import type { Session } from '../run/session.ts';

/** The side of the stem on which each morph stands, by the direction of the run. The stem itself has none. */
export function sidesOf({ run }: Session, morphs: string[]): (Direction | undefined)[] {
  const sought = run.settings?.direction;
  const lengths = morphs.map(({ length }) => length);
  const stem =
    sought === 'suffix' ? 0 : sought === 'prefix' ? morphs.length - 1 : lengths.indexOf(Math.max(...lengths));
  return morphs.map((_, at) => (at < stem ? 'prefix' : at > stem ? 'suffix' : undefined));
}

/** `walk-PST`: the word with its glossed affixes replaced. Undefined if none of them has a gloss. */
export function glossed(session: Session, word: string, cuts: Cuts): string | undefined {
  const { decisions } = session.run;
  if (!decisions || decisions.glosses.length === 0) return undefined;
  const morphs = morphsOf(word, cuts);
  const glosses = sidesOf(session, morphs).map((side, at) => side && glossOf(decisions, morphs[at], side));
  return glosses.some(Boolean) ? morphs.map((morph, at) => glosses[at] ?? morph).join('-') : undefined;
}
