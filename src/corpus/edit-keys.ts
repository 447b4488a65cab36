import { type Analysed, type AnswerKey, merged } from './answer-key.ts';

// The keys that came with a corpus follow its texts and its orthography.

type List = 'words' | 'labels' | 'roles';

/** Changes a key's entries. A key of inflection classes has no words, and stays. */
function edited(
  key: AnswerKey,
  entries: (words: Analysed[], list: List) => Analysed[],
  cluster: (words: string[]) => string[],
): AnswerKey {
  if (key.kind === 'classes') return key;
  if (key.kind === 'clusters')
    return { ...key, clusters: key.clusters.map(cluster).filter(({ length }) => length > 0) };
  if (key.kind === 'labels') return { ...key, words: entries(key.words, 'labels') };
  const { words, labels, roles } = key;
  return {
    ...key,
    words: entries(words, 'words'),
    labels: labels && entries(labels, 'labels'),
    roles: roles && entries(roles, 'roles'),
  };
}

export function respeltKey(key: AnswerKey, spell: (text: string) => string): AnswerKey {
  const spellItem = {
    words: spell,
    labels: (label: string) => label,
    roles: (morph: string) => morph.replace(/^.*(?=\/)/, spell),
  };
  return edited(
    key,
    (words, list) =>
      merged(
        words.map(([word, analyses]) => [spell(word), analyses.map((items) => items.map(spellItem[list]))]),
      ),
    (words) => [...new Set(words.map(spell))],
  );
}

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

function joinedKey(old: AnswerKey, added: AnswerKey): AnswerKey {
  const both = (a?: Analysed[], b?: Analysed[]) => (a && b ? merged([...a, ...b]) : (a ?? b));
  if ('clusters' in old && 'clusters' in added)
    return { ...old, clusters: joinedClusters(old.clusters, added.clusters) };
  if (!('words' in old && 'words' in added)) return old;
  const words = merged([...old.words, ...added.words]);
  return old.kind === 'segmentations' && added.kind === 'segmentations'
    ? { ...old, words, labels: both(old.labels, added.labels), roles: both(old.roles, added.roles) }
    : { ...old, words };
}

/** Keys of one name and kind become one. */
export function joinedKeys(keys: AnswerKey[]): AnswerKey[] {
  const joined = new Map<string, AnswerKey>();
  for (const key of keys) {
    const id = `${key.kind} ${key.name}`;
    const old = joined.get(id);
    joined.set(id, old ? joinedKey(old, key) : key);
  }
  return [...joined.values()];
}
