import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'public', 'test-results', 'playwright-report', '**/*.wasm.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await or return it, or the test ends before the property is checked.',
        },
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use seededRandom: results must repeat.' },
      ],
    },
  },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['src/app/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/{support,corpus,lattice,grammar,methods,evaluation,formats,engine}/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'self', 'process', 'Buffer'].map((name) => ({
          name,
          message: 'The engine runs unchanged in workers and in Node.',
        })),
      ],
    },
  },
);
