import { Command } from 'commander';
import { description, version } from '../../package.json';
import type { Method } from '../methods/method.ts';
import { setPool } from '../support/jobs.ts';
import { Refusal } from '../support/refusal.ts';
import type { JobPool } from '../worker/job-pool.ts';
import { addEvaluationCommands } from './evaluation-commands.ts';
import { addMethodCommands } from './method-commands.ts';
import { methodIn } from './method-options.ts';
import { projectAmong, takeDefaultsFrom } from './project.ts';
import { nodePool } from './threads.ts';
import { addWordsCommand } from './words-command.ts';

function portFrom(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new Refusal(`The port must be a whole number from 0 to 65535, not "${text}".`);
}

function programFor(method: Method, explorer: string): Command {
  const program = new Command('morphlattice')
    .description(`${description}.\nWith no command, serves the explorer on this computer.`)
    .version(version)
    .enablePositionalOptions()
    .option('--port <number>', 'the port to serve on; 0 takes any free one', portFrom)
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .action(async (options: { port?: number; open: boolean }) => {
      if (program.args.length > 0) {
        const names = program.commands.map((command) => command.name()).join(', ');
        throw new Refusal(`There is no command "${program.args[0]}". Choose one of: ${names}.`);
      }
      const { serve } = await import('./serve.ts');
      await serve(explorer, options);
    });
  addWordsCommand(program);
  addMethodCommands(program, method);
  addEvaluationCommands(program, method);
  return program;
}

/** `explorer` is the folder of the built explorer, and `jobScript` the built `job.ts`. */
export async function runCommand(args: readonly string[], explorer: string, jobScript?: URL): Promise<void> {
  let program = programFor(methodIn(args), explorer);
  const project = await projectAmong(args, program);
  if (project) {
    const method = methodIn(args, project.view.method);
    program = programFor(method, explorer).hook('preAction', (_, command) =>
      takeDefaultsFrom(project, command, method),
    );
  }
  let pool: JobPool | undefined;
  program.hook('preAction', (_, command) => {
    if (jobScript) setPool((pool = nodePool(jobScript, command.opts<{ threads?: number }>().threads)));
  });
  try {
    await program.parseAsync(args, { from: 'user' });
  } finally {
    pool?.close();
  }
}
