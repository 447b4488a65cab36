// Runs the scripts that `npm test` covers. Most use one core, so those that do not depend on one another run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** All need the WebAssembly. The browser tests need the build, and fill two cores by themselves. */
const STAGES = [['build:wasm'], ['check', 'build', 'test:unit'], ['test:browser']];

/** Each line of output starts with the script's name, since several are printing. */
async function run(script: string) {
  const start = performance.now();
  const child = spawn(`npm run --silent ${script}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on('line', (line) => console.log(`[${script}] ${line}`));
  const [status] = await once(child, 'close');
  return { script, hasPassed: status === 0, seconds: Math.round((performance.now() - start) / 1000) };
}

for (const scripts of STAGES) {
  const results = await Promise.all(scripts.map(run));
  for (const { script, hasPassed, seconds } of results)
    console.log(`${script} ${hasPassed ? 'passed' : 'FAILED'} after ${seconds} s`);
  if (results.every(({ hasPassed }) => hasPassed)) continue;
  process.exitCode = 1;
  break;
}
