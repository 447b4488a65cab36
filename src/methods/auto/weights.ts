// Written by `npm run bench:auto -- weights`. docs/methods/auto.md has the method.
export const FITTED = {
  cut: {
    bias: -4.37,
    coarseEstimate: 1.49,
    mediumEstimate: 1.26,
    sharedCoarse: 1.66,
    sharedInnerBySharpness: 2.56,
    successorEntropy: 0.36,
    oneSuccessor: -0.3,
    letterAssociation: 0.37,
    nextLetter: -0.23,
  },
  affixEdge: {
    estimateOfSide: 0.42,
  },
  laterStem: {
    bias: -2.13,
    estimateOfCompound: 1.33,
  },
  affix: {
    length: 1.56,
    lettersOverFour: -0.69,
    count: 0.4,
    innermostShare: 1.79,
  },
  stem: {
    length: 1.23,
    isWord: 0.55,
    shareOfOccurrences: 2.35,
  },
  wholeWord: {
    bias: 0.52,
    rank: -0.13,
  },
};
