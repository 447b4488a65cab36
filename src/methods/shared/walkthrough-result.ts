import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { formatCount, plural } from '../../support/text.ts';
import type { Cuts, Model, Stage } from '../model.ts';
import { joined, mention, type Phrase, say, someOf } from '../phrase.ts';
import type { Walkthrough, WalkthroughStage } from '../walkthrough.ts';
import { morphsOf } from './cuts.ts';

// The last two stages of every walkthrough, and how they join the method's own.

type Words = Pick<Vocabulary, 'words' | 'direction'>;

export const figureOf = ({ name, count, caption = name.toLowerCase() }: Stage): string =>
  `${formatCount(count)} ${caption}`;

/** "walk + ed", in reading order. */
export function spelledOut({ direction }: Pick<Words, 'direction'>, word: string, cuts: Cuts): Phrase {
  const morphs = morphsOf(word, cuts).map((morph) => [mention.letters(morph)]);
  return joined(direction === 'prefix' ? morphs.reverse() : morphs, ' + ');
}

function aboutAnalyses(vocabulary: Words, model: Pick<Model, 'analyse'>, word: string): Phrase {
  const [first, ...others] = model.analyse(word);
  const spelt = (cuts: Cuts) => (cuts.length > 0 ? spelledOut(vocabulary, word, cuts) : say`the whole word`);
  if (others.length > 0)
    return say`Its first analysis is ${spelt(first)}. Also listed: ${someOf(others.map(spelt))}.`;
  return first.length > 0 ? say`It is cut as ${spelt(first)}.` : say`It is left whole.`;
}

async function countWordsCut({ words }: Words, model: Model, task: Task): Promise<number> {
  const analysesOf = await model.analyseAll(task);
  let count = 0;
  await inBatches(task, 'Segmenting', words.length, (from, to) => {
    for (let id = from; id < to; id++) if (analysesOf(id).some((cuts) => cuts.length > 0)) count++;
  });
  return count;
}

function aboutClusters({ words }: Words, clusters: number[][], word: string): Phrase {
  const id = words.indexOf(word);
  if (id < 0) return say`It is not in the corpus, and so in no cluster.`;
  const own = clusters.filter((ids) => ids.includes(id));
  const others = [...new Set(own.flat())].filter((other) => other !== id).sort((a, b) => a - b);
  if (others.length === 0) return say`It is alone in its cluster.`;
  const named = someOf(
    others.map((other) => [mention.word(words[other])]),
    6,
  );
  return own.length > 1
    ? say`It is in ${own.length} overlapping clusters, with ${named}.`
    : say`Its cluster also has ${named}.`;
}

export interface WalkthroughParts {
  /** The stages before any word is cut. */
  learning(word: string, task: Task): WalkthroughStage[] | Promise<WalkthroughStage[]>;
  /** The rule by which words are cut. */
  cutting: string;
  /** The rule by which words are clustered. */
  clustering: string;
}

function walkthroughOf(vocabulary: Words, model: Model, parts: WalkthroughParts): Walkthrough {
  let wordsCut: number | undefined;
  return async (word, task) => {
    const learning = await parts.learning(word, task);
    wordsCut ??= await countWordsCut(vocabulary, model, task);
    const clusters = await model.clusters(task);
    const groups = clusters.reduce((count, ids) => count + Number(ids.length > 1), 0);
    return [
      ...learning,
      {
        name: 'Cutting words',
        rule: parts.cutting,
        corpus: `${formatCount(wordsCut)} of ${plural(vocabulary.words.length, 'word')} cut`,
        word: aboutAnalyses(vocabulary, model, word),
      },
      {
        name: 'Clustering words',
        rule: parts.clustering,
        corpus: `${plural(groups, 'cluster')} of two or more words`,
        word: aboutClusters(vocabulary, clusters, word),
      },
    ];
  };
}

export const withWalkthrough = (vocabulary: Words, model: Model, parts: WalkthroughParts): Model => ({
  ...model,
  walkthrough: walkthroughOf(vocabulary, model, parts),
});
