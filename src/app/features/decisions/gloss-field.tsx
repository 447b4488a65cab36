import { glossOf } from '../../../corpus/decisions.ts';
import type { Direction } from '../../../corpus/vocabulary.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { gloss, useDecisions } from './decide.ts';

/** One gloss serves all the variants of an affix. */
export function GlossField({ variants, direction }: { variants: string[]; direction: Direction }) {
  const decisions = useDecisions();
  return (
    <input
      dir="auto"
      className="gloss-field small"
      aria-label={`Gloss of ${variants.map(formatAffix).join(' ~ ')}`}
      placeholder="gloss"
      size={1}
      autoCapitalize="off"
      spellCheck={false}
      value={variants.map((affix) => glossOf(decisions, affix, direction)).find(Boolean) ?? ''}
      onChange={({ target }) => variants.forEach((affix) => gloss(affix, direction, target.value))}
    />
  );
}
