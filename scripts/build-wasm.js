// Compiles each method's `assembly` folder with AssemblyScript, into a module that holds the bytes as text. Node,
// the tests and the bundler can all import that. Plain JavaScript, as it runs before anything else is built.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

// Warning 112 is about SIMD values in exports, which only the entry file's functions are.
const FLAGS = [
  '-O3',
  '--runtime=stub',
  '--importMemory',
  '--enable=simd',
  '--noAssert',
  '--uncheckedBehavior=always',
  '--use=abort=',
  '--disableWarning=112',
];

const sources = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\/assembly\/[^/]+\.ts$/.test(path))
  .sort();

const hash = createHash('sha256');
for (const path of [...sources, 'scripts/build-wasm.js', 'package-lock.json'])
  hash.update(readFileSync(path));
const header = `// Written by scripts/build-wasm.js, from sources with the digest ${hash.digest('hex')}.\n`;

for (const entry of sources.filter((path) => path.endsWith('/index.ts'))) {
  const output = entry.replace('/index.ts', '.wasm.ts');
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(header)) continue;
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([entry, '--outFile', output, ...FLAGS], {
    stderr: process.stderr,
    writeFile: (_, bytes) =>
      writeFileSync(
        output,
        `${header}export const WASM: string = '${Buffer.from(bytes).toString('base64')}';\n`,
      ),
  });
  if (error) throw error;
}
