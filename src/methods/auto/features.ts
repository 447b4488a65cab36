/**
 * None names a letter or a language, and none is constant within a corpus: a weight for that would not carry over.
 * They are grouped by what they depend on, so that a group's potential is worked out once and shared among spans.
 * `assembly/features.ts` gives their values, in this order.
 */
export const FEATURES = {
  cut: [
    'bias',
    'coarseEstimate',
    'mediumEstimate',
    'sharedCoarse',
    'sharedInnerBySharpness',
    'successorEntropy',
    'oneSuccessor',
    'letterAssociation',
    'nextLetter',
  ],
  affixEdge: ['estimateOfSide'],
  laterStem: ['bias', 'estimateOfCompound'],
  affix: ['length', 'lettersOverFour', 'count', 'innermostShare'],
  stem: ['length', 'isWord', 'shareOfOccurrences'],
  wholeWord: ['bias', 'rank'],
} as const;
