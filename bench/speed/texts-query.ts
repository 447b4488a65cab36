// What the engine does to show Texts for a glossed file, as a process of its own. It prints its seconds.
import { openAsBlob } from 'node:fs';
import { runWithWork } from '../../src/engine/decisions/run-with-work.ts';
import { outline, page } from '../../src/engine/queries/text.ts';
import { Workspace } from '../../src/engine/run/workspace.ts';
import { readCorpus } from '../../src/formats/read-corpus.ts';
import { uninterrupted as task } from '../../src/support/task.ts';

const [name] = process.argv.slice(2);
const workspace = new Workspace((await readCorpus([{ name, content: await openAsBlob(name) }])).corpus);
const run = await runWithWork(workspace, { method: 'paramor' }, { work: {} }, task);
const session = { workspace, run, task };

const start = performance.now();
const { passages } = outline(session, Infinity);
for (const from of [0, passages >> 1, passages - 50]) await page(session, { from, to: from + 50 });
console.error((performance.now() - start) / 1000);
