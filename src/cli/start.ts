import { fileURLToPath } from 'node:url';
import { Refusal } from '../support/refusal.ts';
import { runCommand } from './program.ts';

/** Runs the command line as a process of its own. `home` is the built `main.ts`. */
export async function start(args: readonly string[], home: URL): Promise<void> {
  try {
    await runCommand(args, fileURLToPath(new URL('../app/', home)), new URL('./job.js', home));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`morphlattice: ${error.message}`);
    process.exitCode = 1;
  }
}
