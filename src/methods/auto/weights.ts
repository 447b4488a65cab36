// Written by `npm run bench:auto -- weights`. docs/methods/auto.md has the method.
export const FITTED = {
  cut: {
    bias: -4.54,
    coarseEstimate: 1.5,
    mediumEstimate: 1.28,
    sharedCoarse: 1.7,
    sharedInnerBySharpness: 2.59,
    successorEntropy: 0.36,
    letterAssociation: 0.39,
    nextLetter: -0.24,
  },
  affixEdge: {
    estimateOfSide: 0.55,
  },
  laterStem: {
    bias: -2.14,
    estimateOfCompound: 1.43,
  },
  affix: {
    length: 1.54,
    lettersOverFour: -0.7,
    count: 0.41,
    innermostShare: 1.84,
  },
  stem: {
    length: 0.97,
    noVowel: -0.17,
    isWord: 0.48,
    shareOfOccurrences: 2.43,
  },
  commonerWord: {
    bias: 0.16,
  },
  wholeWord: {
    bias: 0.52,
    rank: -0.13,
  },
};
