// Written by `npm run fit:auto`, from the answer keys of ten languages. docs/methods/auto.md has the method.
export const FITTED = {
  cut: {
    bias: -3.09,
    coarseEstimate: 1.36,
    mediumEstimate: 1.35,
    fineEstimate: 0.13,
    sharedCoarse: 1,
    sharedInner: 0.5,
    sharedInnerBySharpness: 1.55,
    successorEntropy: 0.33,
  },
  affix: {
    isPrefix: 0.65,
    isOutermost: 0.5,
    length: 1.55,
    count: 0.36,
    usualPosition: 0.09,
    estimateOfSide: 1.23,
  },
  stem: {
    oneLetter: 1.07,
    length: 0.83,
    noVowel: -0.4,
    isWord: 0.61,
    isCommonerWord: 0.31,
    shareOfOccurrences: 0.22,
    isWholeWord: 0.66,
    rankOfWholeWord: -0.17,
    isLater: -1.84,
    estimateOfCompound: 1.29,
  },
};
