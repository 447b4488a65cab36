#!/usr/bin/env node
import { CachedScripts } from './cached-scripts.ts';

const scripts = new CachedScripts(new URL(/* @vite-ignore */ './commands/', import.meta.url));
const { start } = scripts.load('start.cjs') as typeof import('./start.ts');
// Node would go on to free the heap, which takes longer than leaving that to the system.
process.once('beforeExit', () => process.exit());
await start(process.argv.slice(2), new URL(import.meta.url));
