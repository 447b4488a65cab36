import { type AnswerKey, hasMorphs } from '../corpus/answer-key.ts';
import { normaliseWord } from '../corpus/tokenise.ts';
import { outputAgainstKey } from '../engine/scoring/output-scoring.ts';
import { reportOn } from '../engine/scoring/scoring.ts';
import { baselineOf } from '../evaluation/baseline.ts';
import { evaluate } from '../evaluation/evaluate.ts';
import { filterWords, wordsOf } from '../evaluation/fit-key.ts';
import { readTemplates } from '../formats/grammar-file.ts';
import { readAnnotations } from '../formats/keys/key-file.ts';
import { readAnalysesOf, readOutput } from '../formats/keys/read-key.ts';
import { orthographyFrom, type ReadOptions } from '../formats/read-options.ts';
import { Refusal } from '../support/refusal.ts';
import { uninterrupted } from '../support/task.ts';
import { formatCount } from '../support/text.ts';
import { fileAt, keyAt, textAt } from './key-files.ts';
import { writeLines } from './output.ts';

export interface EvaluateFlags {
  gold: string;
  annotations?: string;
  metric?: string;
  coveredOnly?: boolean;
  relabelled?: string;
  seed?: number;
  encoding?: string;
  locale?: string;
  output?: string;
}

export function warnOfUnpredicted({ words, unpredicted }: Record<string, number>): void {
  if (!unpredicted) return;
  console.error(
    `Warning: no prediction for ${formatCount(unpredicted)} of the key's ${formatCount(words)} words. ` +
      'They count as unsegmented; --covered-only leaves them out.',
  );
}

async function withoutLabelled(key: AnswerKey, path: string, options: ReadOptions): Promise<AnswerKey> {
  const given = await readAnnotations(await fileAt(path), options);
  const keys = !given ? [] : 'kind' in given ? [given] : given.keys.filter(hasMorphs);
  const plain = (word: string) => normaliseWord(word, orthographyFrom(options));
  const labelled = new Set(keys.flatMap(wordsOf).map(plain));
  const rest = filterWords(key, (word) => !labelled.has(plain(word)));
  const [all, left] = [wordsOf(key).length, wordsOf(rest).length];
  if (all > 0 && left === 0)
    throw new Refusal(`${path} has every word of ${key.name}, so none is left to score.`);
  console.error(
    `Left out ${formatCount(all - left)} of the key's ${formatCount(all)} words, which were learnt from.`,
  );
  return rest;
}

export async function evaluateFile(path: string, flags: EvaluateFlags): Promise<void> {
  const { encoding, locale, seed, coveredOnly } = flags;
  if (path === '-' && flags.gold === '-')
    throw new Refusal('Only one of the two files can be standard input.');
  const { key: gold, metric } = await keyAt(flags.gold, flags.metric, { encoding, locale });
  const wholeKey =
    flags.annotations === undefined
      ? gold
      : await withoutLabelled(gold, flags.annotations, { encoding, locale });
  if (flags.relabelled !== undefined && metric.name !== 'emma')
    throw new Refusal('--relabelled needs --metric emma.');
  const { name, text } = await textAt(path, encoding);
  const scoring = { key: wholeKey, metric: metric.name, coveredOnly };
  const orthography = orthographyFrom({ locale });
  const needed = new Set(wordsOf(wholeKey).flatMap((word) => [word, normaliseWord(word, orthography)]));
  const output = () =>
    metric.reads === 'analyses' ? readAnalysesOf(name, text, needed) : readOutput(name, text, metric.reads);
  const { predictions, key } =
    metric.reads === 'templates'
      ? { predictions: { templates: readTemplates(name, text) }, key: wholeKey }
      : outputAgainstKey(output(), scoring, orthography);

  const evaluation = await evaluate(metric.name, predictions, key, { seed });
  const { figures, ...scores } = await reportOn(evaluation, uninterrupted, seed);
  const baseline = await baselineOf(metric.name, key, { seed });
  warnOfUnpredicted(figures);
  if (flags.relabelled !== undefined) {
    const lines = (evaluation.relabelling?.().words ?? []).map(
      ({ word, relabelled }) => `${word}\t${relabelled.map((labels) => labels.join(' ')).join(', ')}`,
    );
    await writeLines(lines, flags.relabelled);
  }
  await writeLines(
    [JSON.stringify({ metric: metric.name, ...scores, baseline, ...figures }, null, 2)],
    flags.output,
  );
}
