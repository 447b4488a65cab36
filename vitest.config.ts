import { defineConfig, type Plugin } from 'vitest/config';

const COMPUTING_LAYERS = /\/src\/(corpus|lattice|grammar|methods|evaluation)\/.*(?<!\.test)\.ts$/;
const NAMED_IMPORT = /^import (\{[^}]*\}) from ("\.[^"]*");/gm;

/**
 * Vitest turns every use of an imported name into a call of a getter, which slows the methods' inner loops
 * several times. This reads each name once, into a constant. It relies on there being no cycles of imports.
 */
const readImportsOnce: Plugin = {
  name: 'read-imports-once',
  enforce: 'post',
  transform(code, id) {
    if (!COMPUTING_LAYERS.test(id)) return;
    const rewrite = (_: string, names: string, path: string, at: number) =>
      `import * as module${at} from ${path}; const ${names.replaceAll(' as ', ': ')} = module${at};`;
    return { code: code.replace(NAMED_IMPORT, rewrite), map: null };
  },
};

export default defineConfig({
  plugins: [readImportsOnce],
  test: {
    include: ['{src,test,scripts,bench}/**/*.test.{ts,tsx}'],
    setupFiles: ['test/seed-properties.ts'],
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because no test is timed: this only ends a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
