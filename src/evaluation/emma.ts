import { seededRandom, shuffle } from '../support/random.ts';
import { inBatches, type Task } from '../support/task.ts';
import { byCodePoint } from '../support/text.ts';
import { assign, assignInBatches, UNMATCHED } from './assignment.ts';
import { type ComparedWord, comparedWords, countShared, unique, without } from './compared-words.ts';
import { type LabelMatch, type Mistake, type Scorer, type Tally, wordTally } from './metric.ts';

/** Of all a word's alternatives, each once. `flat` is many times slower. */
const namesIn = (analyses: string[][]) => unique(([] as string[]).concat(...analyses));

/**
 * Among equally good matchings the solver favours early rows and columns. In the order of the key, those would be
 * each word's first alternative, which flatters precision.
 */
function inNeutralOrder(byWord: string[][]): Map<string, number> {
  const seen = new Set<string>();
  byWord.forEach((own) => own.forEach((name) => seen.add(name)));
  const names = [...seen].sort(byCodePoint);
  shuffle(names, seededRandom(0));
  return new Map(names.map((name, index) => [name, index]));
}

/** The one-to-one relabelling under which morphs and labels meet in the most words (§2.1, §2.3.1). */
async function matchLabels(words: ComparedWord[], task: Task): Promise<Map<string, LabelMatch>> {
  const [[rows, rowsOf], [columns, columnsOf]] = (['predicted', 'expected'] as const).map((side) => {
    const byWord = words.map((word) => namesIn(word[side]));
    const indexes = inNeutralOrder(byWord);
    return [indexes, byWord.map((names) => names.map((name) => indexes.get(name) ?? 0))] as const;
  });
  const edges = Array.from(rows, () => new Map<number, number>());
  await inBatches(task, 'Counting', words.length, (from, to) => {
    for (let word = from; word < to; word++) {
      const weight = 1 / (words[word].predicted.length * words[word].expected.length);
      for (const row of rowsOf[word]) {
        for (const column of columnsOf[word]) edges[row].set(column, (edges[row].get(column) ?? 0) + weight);
      }
    }
  });

  const assigned = await assignInBatches(edges, columns.size, task);
  const labels = [...columns.keys()];
  const matches = Array.from(rows, ([morph, row]): LabelMatch => {
    const label = assigned[row] === UNMATCHED ? undefined : labels[assigned[row]];
    return { morph, label, words: 0, shared: 0 };
  });
  rowsOf.forEach((own, word) => {
    for (const row of own) {
      matches[row].words++;
      if (columnsOf[word].includes(assigned[row])) matches[row].shared++;
    }
  });
  return new Map(matches.map((match) => [match.morph, match]));
}

/** Pairs a word's predicted alternatives with those of the key, for the most morphemes in common (§2.3.2). */
function matchAlternatives({ predicted, expected }: ComparedWord, matches: Map<string, LabelMatch>) {
  const labelOf = (morph: string) => matches.get(morph)?.label;
  const answers = expected.map(unique);
  const proposals = predicted.map(unique);
  const shared = proposals.map((morphs) => answers.map((labels) => countShared(morphs.map(labelOf), labels)));
  if (proposals.length === 1 && answers.length === 1)
    return [{ morphs: proposals[0], labels: answers[0], shared: shared[0][0] }];
  const edges = shared.map((counts) => new Map([...counts.entries()].filter(([, count]) => count > 0)));
  return assign(edges, answers.length).map((column, row) => ({
    morphs: proposals[row],
    labels: column === UNMATCHED ? [] : answers[column],
    shared: shared[row][column] ?? 0,
  }));
}

/** Equations 5 and 6. */
function tallyOf(word: ComparedWord, matches: Map<string, LabelMatch>): Tally {
  let [precision, recall] = [0, 0];
  for (const { morphs, labels, shared } of matchAlternatives(word, matches)) {
    if (shared === 0) continue;
    precision += shared / morphs.length;
    recall += shared / labels.length;
  }
  return wordTally(word.word, precision / word.predicted.length, recall / word.expected.length);
}

/** The morphs whose labels the key does not give the word, and the labels that no morph stands for. */
function labelMistakes(words: ComparedWord[], matches: Map<string, LabelMatch>): Mistake[] {
  const labelOf = (morph: string) => matches.get(morph)?.label ?? '';
  return words.flatMap((word) => {
    const [morphs, labels] = [namesIn(word.predicted), namesIn(word.expected)];
    const wrong = morphs.filter((morph) => !labels.includes(labelOf(morph)));
    const missed = without(labels, morphs.map(labelOf));
    return wrong.length + missed.length > 0 ? [{ ...word, wrong, missed }] : [];
  });
}

/** A word's analyses in the key's labels. A morph that won no label stands in brackets, and matches nothing. */
const relabel = (analyses: string[][], matches: Map<string, LabelMatch>): string[][] =>
  analyses.map((morphs) => morphs.map((morph) => matches.get(morph)?.label ?? `[${morph}]`));

/** EMMA (Spiegler and Monson 2010, §2). */
export const score: Scorer = async (predictions, key, task) => {
  const { words, figures } = comparedWords(predictions, key, 'morphemes');
  const matches = await matchLabels(words, task);
  const tallies: Tally[] = [];
  const tallyWords = (from: number, to: number) => {
    for (let at = from; at < to; at++) tallies.push(tallyOf(words[at], matches));
  };
  await inBatches(task, 'Scoring', words.length, tallyWords, 256);
  return {
    tallies,
    figures,
    mistakes: () => labelMistakes(words, matches),
    relabelling: () => ({
      matches: [...matches.values()].sort((a, b) => b.words - a.words || byCodePoint(a.morph, b.morph)),
      words: words.map((word) => ({ ...word, relabelled: relabel(word.predicted, matches) })),
    }),
  };
};
