import { existsSync } from 'node:fs';
import { type Vocabulary, vocabularyOf } from '../../src/corpus/vocabulary.ts';
import { evaluate } from '../../src/evaluation/evaluate.ts';
import { readKey } from '../../src/formats/keys/read-key.ts';
import { tagged, untagged } from '../../src/grammar/role.ts';
import { learn } from '../../src/methods/auto/learn.ts';
import type { Weights } from '../../src/methods/auto/crf.ts';
import { createContext } from '../../src/methods/context.ts';
import type { Label, Model } from '../../src/methods/model.ts';
import { morphsOf } from '../../src/methods/shared/cuts.ts';
import { uninterrupted } from '../../src/support/task.ts';
import { sharedLines, sharedList, sharedPath } from '../../test/shared-data.ts';

export const languagesOf = (task: string): string[] =>
  sharedLines('reference/benchmark.tsv').flatMap((line) =>
    line.startsWith(`${task}\t`) ? line.split('\t')[1] : [],
  );

/** A line of a key. */
export interface Keyed {
  word: string;
  analyses: Label[];
  line: string;
}

export interface Benchmark {
  language: string;
  vocabulary: Vocabulary;
  gold: Keyed[];
  /** Empty where the key has no roles. */
  roles: Keyed[];
}

function keyAt(path: string, hasRoles: boolean): Keyed[] {
  if (!existsSync(sharedPath(path))) return [];
  return sharedLines(path).map((line) => {
    const [word, alternatives] = line.split('\t');
    const analyses = alternatives.split(', ').map((text): Label => {
      const morphs = text
        .split(' ')
        .map((token) => (hasRoles ? untagged(token) : { form: token, role: 'stem' as const }));
      let at = 0;
      const cuts = morphs.slice(0, -1).map(({ form }) => (at += form.length));
      return hasRoles ? { cuts, roles: morphs.map(({ role }) => role) } : { cuts };
    });
    return { word, analyses, line };
  });
}

/** These lists have one UTF-16 unit for each letter, so a word is its own spelling. */
export function benchmark(language: string): Benchmark {
  const path = `data/segmentation/${language}`;
  return {
    language,
    vocabulary: vocabularyOf(sharedList(`${path}.list`)),
    gold: keyAt(`${path}.gold`, false),
    roles: keyAt(`${path}.roles`, true),
  };
}

export const evenly = <T>(items: readonly T[], count: number): T[] =>
  Array.from(
    { length: Math.min(count, items.length) },
    (_, at) => items[Math.floor((at * items.length) / Math.min(count, items.length))],
  );

export const without = (lines: readonly Keyed[], ...labelled: Keyed[][]) => {
  const left = new Set(labelled.flat());
  return lines.filter((line) => !left.has(line));
};

export function run(
  vocabulary: Vocabulary,
  labelled: readonly Keyed[] = [],
  weights?: Weights,
): Promise<Model> {
  const labels = new Map(labelled.map(({ word, analyses }) => [word, analyses[0]]));
  return learn(createContext(vocabulary, uninterrupted, labels), { confidence: 0.5 }, weights);
}

/** The F1 of `bpr` or `stems` on some lines of a key. */
export async function score(model: Model, metric: 'bpr' | 'stems', lines: readonly Keyed[]): Promise<number> {
  const morphs = (word: string) => morphsOf(word, model.analyse(word)[0]);
  const roles = (word: string) => {
    const own = model.roles?.(word) ?? [];
    return [morphs(word).map((form, at) => tagged({ form, role: own[at] }))];
  };
  const key = readKey('key', lines.map(({ line }) => line).join('\n'));
  return (await evaluate(metric, { analyses: (word) => [morphs(word)], roles }, key)).f1;
}

const mean = (scores: readonly number[]) => scores.reduce((a, b) => a + b) / scores.length;

/** Scores from 0 to 1, in percent, with each row's mean. A score that is not a number is left out. */
export function table(headings: readonly string[], rows: Iterable<[string, number[]]>): string {
  const cells = (scores: number[]) =>
    [...scores, mean(scores.filter((each) => !Number.isNaN(each)))].map((each) =>
      Number.isNaN(each) ? '–' : (100 * each).toFixed(1),
    );
  return [
    [...headings, 'Mean'],
    ['---', ...headings.map(() => '--:')],
    ...Array.from(rows, ([name, scores]) => [name, ...cells(scores)]),
  ]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
