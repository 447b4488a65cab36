import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CachedScripts } from './cached-scripts.ts';

test('scripts load alike with no bytecode, with their own, and with some that V8 refuses', () => {
  const folder = mkdtempSync(join(tmpdir(), 'morphlattice #'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.cjs'), "exports.name = () => require('./b.cjs').name; // No line end.");
  writeFileSync(join(folder, 'b.cjs'), "module.exports = { name: require('node:path').extname('x.ñ') };");
  function load() {
    const scripts = new CachedScripts(pathToFileURL(`${folder}/`));
    expect(scripts.load('a.cjs').name()).toBe('.ñ');
    return scripts;
  }

  load().save();
  const caches = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith(process.version)),
  );
  expect(readdirSync(caches).sort()).toEqual(['a.cjs.bytecode', 'b.cjs.bytecode']);
  load();
  writeFileSync(join(caches, 'a.cjs.bytecode'), 'damaged');
  load();
});
