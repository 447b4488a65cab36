import { type Command, Option } from 'commander';
import { describeAccount } from '../engine/browse/describe-account.ts';
import { describeCic } from '../engine/browse/describe-cic.ts';
import { type DecidedRun, labelNotices, runWithWork } from '../engine/decisions/run-with-work.ts';
import { grammarLines, morphemeLines, roleLines } from '../engine/exports/grammar-listings.ts';
import { clusterLines, paradigmLines, segmentationLines } from '../engine/exports/listings.ts';
import type { Session } from '../engine/run/session.ts';
import { Workspace } from '../engine/run/workspace.ts';
import { readAnnotations } from '../formats/keys/key-file.ts';
import { EVERY_WORD } from '../lattice/lattice.ts';
import { parseAffixes } from '../lattice/notation.ts';
import type { Method } from '../methods/method.ts';
import type { Model } from '../methods/model.ts';
import { plainText } from '../methods/phrase.ts';
import { Refusal } from '../support/refusal.ts';
import type { Task } from '../support/task.ts';
import { interlinearCommand, type InterlinearFlags, interlinearOutput } from './interlinear.ts';
import { fileAt } from './key-files.ts';
import { addMethodOptions, settingsIn } from './method-options.ts';
import { addOutputOption, withProgress, writeLines } from './output.ts';
import type { ProjectFlags } from './project.ts';
import { addReadingOptions, readFiles } from './reading.ts';
import { suggestionLines, wordsAmong } from './suggest.ts';
import { compileQuickly } from './v8-flags.ts';

type Flags = Parameters<typeof readFiles>[1] & Record<string, unknown> & { output?: string };

type Lines = (
  workspace: Workspace,
  model: Model,
  task: Task,
  run: Session['run'],
) => Promise<Iterable<string>>;

interface Listing {
  name: string;
  description: string;
  lines: Lines;
  /** Flags that each choose another notation. */
  notations?: { flag: string; help: string; lines: Lines }[];
}

const LISTINGS: Listing[] = [
  {
    name: 'paradigms',
    description: 'list the paradigms that a method finds: suffixes, stem count and stems',
    lines: (_, model, task) => paradigmLines(model, task),
  },
  {
    name: 'segment',
    description: 'cut every word into morphs',
    lines: segmentationLines,
    notations: [
      { flag: 'roles', help: 'mark each morph as in un/PRE lock/STM ed/SUF', lines: roleLines },
      {
        flag: 'morphemes',
        help: "write the id of each morph's morpheme, as the grammar command lists them",
        lines: morphemeLines,
      },
    ],
  },
  { name: 'clusters', description: 'group the words that share a stem', lines: clusterLines },
  {
    name: 'grammar',
    description: 'list the morphemes, and the templates that order them, as JSON',
    lines: grammarLines,
  },
];

const addAnnotationsOption = (command: Command): Command =>
  command.option(
    '--annotations <key>',
    'take these analyses as right, and learn from them: a key of cuts, or a glossed corpus',
  );

function countFrom(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Refusal(`The count must be a whole number of at least 1, not "${text}".`);
}

/** Runs a method with the settings and annotations in the flags and any project's decisions, and passes on its notices. */
export async function runWithFlags(
  workspace: Workspace,
  method: Method,
  flags: ProjectFlags & Record<string, unknown>,
): Promise<DecidedRun> {
  const { words, orthography } = workspace.corpus;
  const settings = settingsIn(flags, method, words.length);
  const path = flags.annotations;
  const annotations =
    typeof path === 'string'
      ? await readAnnotations(await fileAt(path), {
          ...orthography,
          tiers: flags.tier as string[] | undefined,
        })
      : undefined;
  if (typeof path === 'string' && !annotations)
    console.error(`Warning: ${path} is empty, so nothing is learnt from it.`);
  // Loaded first, while its saved bytecode is still accepted.
  await method.load();
  if (['auto', 'paramor'].includes(method.name)) compileQuickly(words.length);
  const run = await withProgress((task) =>
    runWithWork(
      workspace,
      { method: method.name, settings },
      { work: flags.project?.work, annotations },
      task,
    ),
  );
  for (const notice of [...run.model.notices.map(plainText), ...labelNotices(run.labels)])
    console.error(notice);
  return run;
}

export function addMethodCommands(program: Command, method: Method): void {
  const commandOverFiles = (command: Command) =>
    addMethodOptions(
      addOutputOption(addReadingOptions(command.argument('<files...>', 'the corpus'))),
      method,
    );

  const cic = program
    .command('cic')
    .description(
      'describe one candidate inflection class and its neighbours, as JSON; with --method, also what became of it',
    )
    .argument('<suffixes>', 'such as a.as.o.os; write the null suffix as Ø or 0');
  commandOverFiles(cic).action(async (name: string, files: string[], flags: Flags) => {
    const workspace = new Workspace(await readFiles(files, flags));
    if (flags.direction === 'both') throw new Refusal('A lattice has one direction: give suffix or prefix.');
    const direction = flags.direction === 'prefix' ? 'prefix' : 'suffix';
    const affixes = parseAffixes(name.normalize());
    const run = flags.method === undefined ? undefined : await runWithFlags(workspace, method, flags);
    const lattice = await (run
      ? workspace.latticeOf(run, direction)
      : workspace.lattice(direction, EVERY_WORD));
    const description = describeCic(lattice, affixes);
    const account =
      run && (await withProgress((task) => describeAccount(workspace, run, lattice, affixes, task)));
    await writeLines([JSON.stringify({ ...description, account }, null, 2)], flags.output);
  });

  for (const { name, description, notations = [], ...plain } of LISTINGS) {
    const command = addAnnotationsOption(program.command(name).description(description));
    for (const { flag, help } of notations) {
      const others = notations.map((other) => other.flag).filter((other) => other !== flag);
      command.addOption(new Option(`--${flag}`, help).conflicts(others));
    }
    commandOverFiles(command).action(async (files: string[], flags: Flags) => {
      const { lines } = notations.find(({ flag }) => flags[flag]) ?? plain;
      const workspace = new Workspace(await readFiles(files, flags));
      // Loaded first, while its saved bytecode is still accepted.
      if (name === 'grammar') await import('../grammar/derive.ts');
      const run = await runWithFlags(workspace, method, flags);
      if (name === 'grammar') compileQuickly(workspace.corpus.words.length);
      await writeLines(await withProgress((task) => lines(workspace, run.model, task, run)), flags.output);
    });
  }

  commandOverFiles(addAnnotationsOption(interlinearCommand(program))).action(
    async (files: string[], flags: Flags & InterlinearFlags) => {
      const workspace = new Workspace(await readFiles(files, flags));
      const run = await runWithFlags(workspace, method, flags);
      await writeLines(
        await withProgress((task) => interlinearOutput({ workspace, run, task }, flags)),
        flags.output,
      );
    },
  );

  const suggest = addAnnotationsOption(program.command('suggest'))
    .description('list the words most worth labelling next, best first')
    .option('--count <number>', 'how many', countFrom, 20)
    .option('--among <list>', 'choose only among the words in this file, one a line');
  commandOverFiles(suggest).action(
    async (files: string[], flags: Flags & { count: number; among?: string }) => {
      const workspace = new Workspace(await readFiles(files, flags));
      const among = flags.among === undefined ? undefined : await wordsAmong(workspace, flags.among);
      const run = await runWithFlags(workspace, method, flags);
      await writeLines(
        await withProgress((task) => suggestionLines({ workspace, run, task }, flags.count, among)),
        flags.output,
      );
    },
  );
}
