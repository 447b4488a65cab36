import type { AnswerKey } from '../../corpus/answer-key.ts';
import { bootstrap, type Interval } from '../../evaluation/bootstrap.ts';
import { judgedCollection, knownItems, type Topics } from '../../evaluation/collections.ts';
import { respelt } from '../../evaluation/fit-key.ts';
import { scoresOf } from '../../evaluation/metric.ts';
import { KEY_KINDS } from '../../evaluation/metrics.ts';
import { retrieve, type TermsOf } from '../../evaluation/retrieval.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { append } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import type { Task } from '../../support/task.ts';
import { wordTest } from '../run/predictions.ts';
import type { Run, Workspace } from '../run/workspace.ts';

export interface RetrievalRequest {
  /** Without these, the search is for known items. */
  topics?: Topics;
  /** A language of Snowball's. */
  stemmer?: string;
  key?: AnswerKey;
  /** Other programs' analyses or clusters. */
  outputs?: AnswerKey[];
  seed?: number;
}

export interface RetrievalReport {
  documents: number;
  queries: number;
  /** `map` is mean average precision. */
  systems: {
    name: string;
    kind: 'none' | 'stemmer' | 'key' | 'output' | 'run';
    map: number;
    interval: Interval;
  }[];
  notices: string[];
}

const snowball = async () => (await import('snowball-stemmers')).default;

export const stemmerLanguages = async (): Promise<string[]> => (await snowball()).algorithms();

async function stemmerTerms(language: string): Promise<TermsOf> {
  const languages = await stemmerLanguages();
  if (!languages.includes(language)) {
    throw new Refusal(`Snowball has no stemmer "${language}". Choose one of: ${languages.join(', ')}.`);
  }
  const stemmer = (await snowball()).newStemmer(language);
  return (word) => [stemmer.stem(word)];
}

/** A word stands for its morphemes, or for its clusters. One that is not listed stands for itself. */
function listedTerms(workspace: Workspace, listed: AnswerKey): TermsOf {
  const key = respelt(listed, wordTest(workspace), workspace.corpus.orthography);
  if (key.kind === 'classes') {
    throw new Refusal(
      `${key.name} holds ${KEY_KINDS.classes}, but retrieval needs analyses or clusters of words.`,
    );
  }
  const terms = new Map<string, string[]>();
  if (key.kind === 'clusters') {
    key.clusters.forEach((words, index) => words.forEach((word) => append(terms, word, `cluster ${index}`)));
  } else {
    const entries = (key.kind === 'segmentations' && key.labels) || key.words;
    for (const [word, analyses] of entries) terms.set(word, analyses.flat());
  }
  return (word) => terms.get(word) ?? [word];
}

/** Searches the corpus's documents under each way of analysing their words. */
export async function retrievalScores(
  workspace: Workspace,
  run: Pick<Run, 'method' | 'model'> | undefined,
  { topics, stemmer, key, outputs = [], seed = 0 }: RetrievalRequest,
  task: Task,
): Promise<RetrievalReport> {
  const { corpus } = workspace;
  const collection = topics
    ? judgedCollection(corpus, topics)
    : { ...(await knownItems(corpus, task, seed)), notices: [] };
  const systems: RetrievalReport['systems'] = [];
  async function measure(name: string, kind: (typeof systems)[number]['kind'], termsOf: TermsOf) {
    const tallies = await retrieve(collection, termsOf, task);
    const { precision: interval } = await bootstrap(tallies, task, seed);
    systems.push({ name, kind, map: scoresOf(tallies).precision, interval });
  }

  await measure('none', 'none', (word) => [word]);
  if (stemmer) await measure(stemmer, 'stemmer', await stemmerTerms(stemmer));
  if (key) await measure(key.name, 'key', listedTerms(workspace, key));
  for (const output of outputs) await measure(output.name, 'output', listedTerms(workspace, output));
  if (run)
    await measure(run.method.name, 'run', (word) =>
      run.model.analyse(word).flatMap((cuts) => morphsOf(word, cuts)),
    );
  const { documents, queries, notices } = collection;
  return { documents: documents.length, queries: queries.length, systems, notices };
}
