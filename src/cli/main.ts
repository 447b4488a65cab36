#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { Refusal } from '../support/refusal.ts';
import { runCommand } from './program.ts';

try {
  await runCommand(
    process.argv.slice(2),
    fileURLToPath(new URL(/* @vite-ignore */ '../app/', import.meta.url)),
    new URL(/* @vite-ignore */ './job.js', import.meta.url),
  );
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(`morphlattice: ${error.message}`);
  process.exitCode = 1;
}
