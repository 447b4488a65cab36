import type { Decisions, WordDetail } from './decisions.ts';

type Checked = Pick<Decisions, 'words' | 'wordDetails'>;

export type WordAnswer = Pick<WordDetail, 'roles' | 'confirmed'>;

/** The checked words once one is corrected or confirmed, or without `morphs`, taken back. */
export function withWord(
  { words, wordDetails = [] }: Checked,
  word: string,
  morphs?: string[],
  { roles, confirmed }: WordAnswer = {},
): Checked {
  const at = words.findIndex((forms) => forms.join('') === word);
  const others = words.filter((_, index) => index !== at);
  const details = wordDetails.filter((detail) => detail.word !== word);
  if (!morphs) return { words: others, wordDetails: details };
  const old = wordDetails.find((detail) => detail.word === word);
  const wasTrainedOn = at >= 0 && !old?.local && !old?.confirmed;
  const trained = wasTrainedOn ? { morphs: words[at], roles: old?.roles } : old?.trained;
  return {
    // Each local correction applies to the result of those before it, so one that is revised keeps its place.
    words: old?.local ? words.with(at, morphs) : [...others, morphs],
    wordDetails: [
      ...details,
      { word, roles, ...(confirmed ? { confirmed } : { local: true }), ...(trained && { trained }) },
    ],
  };
}

/** The checked words once the method is to be trained on all of them, the confirmed ones too. */
export function withAllTrained({ words, wordDetails = [] }: Checked): Checked {
  const morphsOf = new Map(words.map((forms) => [forms.join(''), forms]));
  return {
    words,
    wordDetails: wordDetails.flatMap(({ word, roles, confirmed }): WordDetail[] => {
      const morphs = morphsOf.get(word);
      if (confirmed && morphs) return [{ word, roles, confirmed, trained: { morphs, roles } }];
      return roles ? [{ word, roles }] : [];
    }),
  };
}
