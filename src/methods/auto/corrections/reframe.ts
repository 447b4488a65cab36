import { cutsBetween } from '../../../corpus/decisions.ts';
import { withSpans } from '../../../grammar/recut.ts';
import { type RoledMorph, stemSpan, tagged } from '../../../grammar/role.ts';
import type { Confidences } from '../confidences.ts';
import { inflectsWithPrefixes } from '../frame-candidates.ts';
import type { Frame } from '../frames.ts';
import { lexemesByStem, widened } from '../word-roles.ts';
import { type Current, morphsIn } from './reading.ts';

/** A word leaves its lexeme for one that has so many times as many other words. */
const LARGER = 2;

const partIn = (morphs: readonly RoledMorph[], [from, to]: Frame) =>
  withSpans(morphs)
    .filter((morph) => morph.role === 'stem' || (morph.to > from && morph.from < to))
    .map(tagged)
    .join('\n');

/** Finds the lexeme of a word whose stem has changed, so that its cluster and its row in a table follow. */
export function reframer({ crf, lexemes }: Confidences): Current['frameFor'] {
  const hasPrefixes = inflectsWithPrefixes(crf.evidence);
  return (word, morphs, before) => {
    const old = before.frame;
    if (partIn(morphs, old) === partIn(morphsIn(word, before), old)) return old;
    function others([from, to]: Frame): number {
      const size = lexemes[lexemesByStem(lexemes).get(word.slice(from, to)) ?? -1]?.words.length ?? 0;
      return from === old[0] && to === old[1] ? Math.max(0, size - 1) : size;
    }
    const cuts = cutsBetween(morphs.map(({ form }) => form));
    const [first, last] = stemSpan(morphs);
    const kept = widened([Math.min(first, old[0]), Math.max(last, old[1])], cuts, word.length);
    const starts = hasPrefixes ? [0, ...cuts].filter((at) => at <= first).reverse() : [0];
    const ends = [...cuts, word.length].filter((at) => at >= last);
    // The shortest comes first and wins a tie, so that words with a new stem meet in one lexeme.
    const best = starts
      .flatMap((from) => ends.map((to): Frame => [from, to]))
      .reduce((best, frame) => (others(frame) > others(best) ? frame : best));
    return others(best) >= LARGER * others(kept) ? best : kept;
  };
}
