import { type Analysed, type AnswerKey, merged } from './answer-key.ts';

// The keys that came with a corpus follow its texts and its orthography.

/** Changes a key's entries. A key of inflection classes has no words, and stays. */
function edited(
  key: AnswerKey,
  entries: (words: Analysed[], areMorphs: boolean) => Analysed[],
  cluster: (words: string[]) => string[],
): AnswerKey {
  if (key.kind === 'classes') return key;
  if (key.kind === 'clusters')
    return { ...key, clusters: key.clusters.map(cluster).filter(({ length }) => length > 0) };
  if (key.kind === 'labels') return { ...key, words: entries(key.words, false) };
  return { ...key, words: entries(key.words, true), labels: key.labels && entries(key.labels, false) };
}

export const respeltKey = (key: AnswerKey, spell: (text: string) => string): AnswerKey =>
  edited(
    key,
    (words, areMorphs) =>
      merged(
        words.map(([word, analyses]) => [
          spell(word),
          areMorphs ? analyses.map((morphs) => morphs.map(spell)) : analyses,
        ]),
      ),
    (words) => [...new Set(words.map(spell))],
  );

/** Undefined if nothing is left of it. */
export function keyWithout(key: AnswerKey, gone: ReadonlySet<string>): AnswerKey | undefined {
  const rest = edited(
    key,
    (words) => words.filter(([word]) => !gone.has(word)),
    (words) => words.filter((word) => !gone.has(word)),
  );
  const items = 'words' in rest ? rest.words : 'clusters' in rest ? rest.clusters : rest.classes;
  return items.length > 0 ? rest : undefined;
}

/** A key does not name its lemmas, so a new cluster joins the first old one with which it shares a word. */
function joinedClusters(old: string[][], added: string[][]): string[][] {
  const clusters = [...old];
  const places = new Map(old.flatMap((words, at) => words.map((word) => [word, at] as const)).reverse());
  for (const words of added) {
    const at = places.get(words.find((word) => places.has(word)) ?? '') ?? clusters.length;
    clusters[at] = [...new Set([...(clusters[at] ?? []), ...words])];
  }
  return clusters;
}

/** Keys of one name and kind become one. */
export function joinedKeys(keys: AnswerKey[]): AnswerKey[] {
  const joined = new Map<string, AnswerKey>();
  for (const key of keys) {
    const id = `${key.kind} ${key.name}`;
    const old = joined.get(id);
    if (!old) joined.set(id, key);
    else if ('words' in old && 'words' in key)
      joined.set(id, { ...old, words: merged([...old.words, ...key.words]) });
    else if ('clusters' in old && 'clusters' in key)
      joined.set(id, { ...old, clusters: joinedClusters(old.clusters, key.clusters) });
  }
  return [...joined.values()];
}
