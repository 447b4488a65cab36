import type { AnswerKey } from '../../corpus/answer-key.ts';

/** What a key says of a word: its alternative analyses, or the clusters that it is in. */
export type KeyAnswer = { analyses: string[][] } | { clusters: string[][] };

const known = new WeakMap<AnswerKey, Map<string, KeyAnswer>>();

function gather(key: AnswerKey): Map<string, KeyAnswer> {
  if (key.kind === 'classes') return new Map();
  if (key.kind !== 'clusters') return new Map(key.words.map(([word, analyses]) => [word, { analyses }]));
  const answers = new Map<string, { clusters: string[][] }>();
  for (const cluster of key.clusters) {
    for (const word of cluster)
      answers.set(word, { clusters: [...(answers.get(word)?.clusters ?? []), cluster] });
  }
  return answers;
}

/** By word. */
export function answersIn(key: AnswerKey): ReadonlyMap<string, KeyAnswer> {
  const answers = known.get(key) ?? gather(key);
  known.set(key, answers);
  return answers;
}

/** The names of the classes that hold all of these affixes. Undefined for any other kind of key. */
export const classesHolding = (key: AnswerKey, affixes: string[]): string[] | undefined =>
  key.kind === 'classes'
    ? key.classes
        .filter((own) => affixes.every((affix) => own.affixes.includes(affix)))
        .map(({ name }) => name)
    : undefined;
