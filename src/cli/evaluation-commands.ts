import type { Command } from 'commander';
import { METRICS } from '../evaluation/metrics.ts';
import type { Method } from '../methods/method.ts';
import { Refusal } from '../support/refusal.ts';
import type { EvaluateFlags } from './evaluate.ts';
import { addMethodOptions } from './method-options.ts';
import { addOutputOption } from './output.ts';
import { addReadingOptions } from './reading.ts';
import type { RetrievalFlags } from './retrieval.ts';
import type { SweepFlags } from './sweep.ts';

function seedFrom(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Refusal(`The seed must be a whole number of at most nine digits, not "${text}".`);
}

const collect = (value: string, values: string[] = []) => [...values, value];

const addScoringOptions = (command: Command) =>
  command
    .option(
      '--metric <name>',
      `${METRICS.map(({ name }) => name).join(', ')} (default: the first that the key supports)`,
    )
    .option('--covered-only', 'leave out words of the key that have no prediction');

/** Each command's code loads only when it is run. */
export function addEvaluationCommands(program: Command, method: Method): void {
  const overCorpus = (command: Command) =>
    addMethodOptions(addOutputOption(addReadingOptions(command)), method);

  const evaluate = program
    .command('evaluate')
    .description('score analyses, clusters, paradigms or a grammar against an answer key, as JSON')
    .argument(
      '<predicted>',
      'the output of segment, clusters, paradigms, grammar or another program; - for standard input',
    )
    .requiredOption('--gold <key>', 'the answer key, or a corpus with lemmas or morpheme tiers');
  addOutputOption(addScoringOptions(evaluate))
    .option('--annotations <key>', 'the analyses that were learnt from; their words are not scored')
    .option('--relabelled <file>', "with emma, write the analyses in the key's labels to this file")
    .option('--seed <number>', 'for the intervals, and the pairs of morpho-challenge (default 0)', seedFrom)
    .option('--encoding <name>', 'of both files (default: detected)')
    .option('--locale <tag>', "the language whose rules lower the case of the key's words, such as tr")
    .action(async (path: string, flags: EvaluateFlags) =>
      (await import('./evaluate.ts')).evaluateFile(path, flags),
    );

  const retrieval = program
    .command('retrieval')
    .description('measure how much a method helps to find documents, as JSON')
    .argument('<documents...>', 'a corpus of several documents, or TREC files')
    .option(
      '--queries <file>',
      'name<TAB>text lines or TREC topics (default: sentences taken out of the documents)',
    )
    .option('--qrels <file>', 'TREC relevance judgements for the queries')
    .option('--stemmer <language>', 'compare with this Snowball stemmer, such as english')
    .option('--gold <key>', "compare with an answer key's analyses")
    .option('--predicted <file>', "score another program's output; repeat it for several", collect);
  overCorpus(retrieval).action(async (paths: string[], flags: RetrievalFlags) =>
    (await import('./retrieval.ts')).retrievalOver(paths, method, flags),
  );

  const sweep = program
    .command('sweep')
    .description('run a method over a grid of settings, and write a line of TSV for each')
    .argument('<files...>', 'the corpus')
    .option('--vary <setting>', 'name, name=from:to:steps or name=value,value; repeat it for a grid', collect)
    .option('--gold <key>', 'the answer key, or a corpus with lemmas or morpheme tiers');
  overCorpus(
    addScoringOptions(sweep)
      .option('--schemes', 'with inflection classes, score the CICs that were merged into each paradigm')
      .option('--best', 'find the best settings on half of the key, and report on the rest, as JSON'),
  ).action(async (paths: string[], flags: SweepFlags) =>
    (await import('./sweep.ts')).sweepOver(paths, method, flags),
  );
}
