import type { Lexicon } from './lexicon.ts';
import { forEachPart } from './train.ts';

export interface SplitTree {
  text: string;
  /** How often the model uses this piece; 0 for one that it does not hold. */
  uses: number;
  /**
   * The piece whole, then each way to split it in two. `cost` is what the choice would add to the final model's
   * cost, in nats, compared with leaving the piece whole. The choice made in training may no longer be the cheapest.
   */
  choices: { parts: string[]; cost: number; chosen: boolean }[];
  /** None for a morph. */
  halves: SplitTree[];
}

function treeOf(lexicon: Lexicon, text: string, show: (spelling: string) => string): SplitTree {
  const costs = lexicon.splitCosts(text);
  const chosen = lexicon.splitOf(text);
  const partsAt = (at: number) => (at === 0 ? [text] : [text.slice(0, at), text.slice(at)]);
  return {
    text: show(text),
    uses: lexicon.usesOf(text),
    choices: Array.from(costs, (cost, at) => ({ parts: partsAt(at).map(show), cost, chosen: at === chosen })),
    halves: chosen === 0 ? [] : partsAt(chosen).map((half) => treeOf(lexicon, half, show)),
  };
}

/** One tree, or one for each part of a word with hyphens. */
export function splitTrees(lexicon: Lexicon, word: string, show: (spelling: string) => string): SplitTree[] {
  const trees: SplitTree[] = [];
  forEachPart(word, (from, to) => trees.push(treeOf(lexicon, word.slice(from, to), show)));
  return trees;
}
