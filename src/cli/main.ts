#!/usr/bin/env node
import { CachedScripts } from './cached-scripts.ts';

const scripts = new CachedScripts(new URL(/* @vite-ignore */ './commands/', import.meta.url));
const { start } = scripts.load('start.cjs') as typeof import('./start.ts');
await start(process.argv.slice(2), new URL(import.meta.url));
