// Written by `npm run bench:auto -- weights`. docs/methods/auto.md has the method.
export const FITTED = {
  cut: {
    bias: -3.17,
    coarseEstimate: 1.5,
    mediumEstimate: 1.44,
    fineEstimate: 0.08,
    sharedCoarse: 1.05,
    sharedInner: 0.68,
    sharedInnerBySharpness: 1.42,
    successorEntropy: 0.38,
  },
  affix: {
    isPrefix: 0.42,
    isOutermost: 0.52,
    length: 1.58,
    count: 0.34,
    usualPosition: 0.01,
    estimateOfSide: 1.04,
  },
  stem: {
    oneLetter: 0.89,
    length: 1.05,
    noVowel: -0.21,
    isWord: 0.59,
    isCommonerWord: 0.29,
    shareOfOccurrences: 0.24,
    isWholeWord: 0.59,
    rankOfWholeWord: -0.15,
    isLater: -1.93,
    estimateOfCompound: 1.28,
  },
};
