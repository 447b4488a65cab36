import { type AnswerKey, hasMorphs, type KeySummary, summariseKey } from '../../../corpus/answer-key.ts';
import type { KeyReference, ScoringReference } from '../../../engine/scoring/key-references.ts';
import type * as KeyFileQueries from '../../../engine/queries/key-files.ts';
import type * as KeyQueries from '../../../engine/queries/keys.ts';
import type { Metric, Predictions } from '../../../evaluation/metric.ts';
import { metricsFor } from '../../../evaluation/metrics.ts';
import { Refusal } from '../../../support/refusal.ts';
import { ask, queriesOf, useQuery } from '../../state/queries.ts';
import { setWork, useApp, type Work } from '../../state/store.ts';

export const keyQueries = queriesOf<typeof KeyQueries>('keys');
export const keyFiles = queriesOf<typeof KeyFileQueries>('key-files');

const references = new WeakMap<AnswerKey, KeyReference>();
let referencesMade = 0;

export function referenceTo(key: AnswerKey): KeyReference {
  const reference = references.get(key) ?? { id: ++referencesMade, json: new Blob([JSON.stringify(key)]) };
  references.set(key, reference);
  return reference;
}

const lastDecided = new Map<string, AnswerKey>();

/** The keys made of decisions arrive anew with every run. One that has not changed keeps its reference, and its scores. */
function steady(key: AnswerKey): AnswerKey {
  const last = lastDecided.get(key.name);
  if (last && JSON.stringify(last) === JSON.stringify(key)) return last;
  lastDecided.set(key.name, key);
  return key;
}

export interface OfferedKey extends KeySummary {
  reference: KeyReference;
  /** For one that came from a file. */
  loaded?: AnswerKey;
}

export interface CurrentScoring {
  keys: OfferedKey[];
  key?: OfferedKey;
  metric?: Metric;
  scoring?: ScoringReference;
}

/** Undefined until the engine has said which keys the corpus has. */
export function useScoring(): CurrentScoring | undefined {
  const own = useQuery(keyQueries.atHand, undefined).data;
  const loaded = useApp(({ work }) => work.keys);
  const choice = useApp(({ work }) => work.scoring) ?? {};
  if (!own) return undefined;
  const keys: OfferedKey[] = [
    ...own.inCorpus.map((key, inCorpus) => ({ ...key, reference: { inCorpus } })),
    ...own.decided.map((key) => ({ ...summariseKey(key), reference: referenceTo(steady(key)) })),
    ...(loaded ?? []).map((key) => ({
      ...summariseKey(key),
      reference: referenceTo(key),
      loaded: key,
    })),
  ];
  const key =
    choice.key === '' ? undefined : (keys.findLast(({ name }) => name === choice.key) ?? keys.at(0));
  if (!key) return { keys };
  const metrics = metricsFor(key);
  const metric = metrics.find(({ name }) => name === choice.metric) ?? metrics[0];
  const options =
    key.kind === 'classes'
      ? { schemes: choice.schemes ?? true }
      : { coveredOnly: choice.coveredOnly ?? false };
  return { keys, key, metric, scoring: { key: key.reference, metric: metric.name, ...options } };
}

export const chooseScoring = (change: Work['scoring']): void =>
  setWork({ scoring: { ...useApp.getState().work.scoring, ...change } });

export const named = (file: File) => ({ name: file.name, content: file });

/** A file of the same name is taken to be a newer version. */
const replacing = (old: AnswerKey[] = [], added: AnswerKey[]) => [
  ...old.filter(({ name }) => !added.some((key) => key.name === name)),
  ...added,
];

export function setKeyLearnt(name: string, isLearnt: boolean): void {
  const others = useApp.getState().work.learntKeys?.filter((other) => other !== name) ?? [];
  setWork({ learntKeys: isLearnt ? [...others, name] : others });
}

/** A key that is loaded to be learnt from does not become the one that scores. */
export async function loadKey(file: File, { isLearnt = false } = {}): Promise<void> {
  const keys = await ask(keyFiles.fromKeyFile, named(file));
  const learnt = isLearnt ? keys.filter(hasMorphs) : [];
  if (isLearnt && learnt.length === 0)
    throw new Refusal(`${file.name} does not divide words into morphs. To score with it, load it in Score.`);
  setWork({ keys: replacing(useApp.getState().work.keys, keys) });
  for (const { name } of learnt) setKeyLearnt(name, true);
  if (!isLearnt) chooseScoring({ key: keys[0].name, metric: undefined });
}

export async function loadOutput(file: File, wanted?: keyof Predictions): Promise<AnswerKey> {
  const output = await ask(keyFiles.fromOutputFile, { ...named(file), wanted });
  setWork({ outputs: replacing(useApp.getState().work.outputs, [output]) });
  return output;
}

export function remove(list: 'keys' | 'outputs', key: AnswerKey): void {
  setWork({ [list]: useApp.getState().work[list]?.filter((other) => other !== key) });
}
