import { defineConfig } from 'vite';

const forNode = { ssr: true, target: 'node26', copyPublicDir: false };

export default defineConfig({
  environments: {
    library: {
      resolve: { noExternal: ['comlink'] },
      build: {
        ...forNode,
        outDir: 'dist/node',
        rolldownOptions: {
          input: { cli: 'src/cli/main.ts', index: 'src/index.ts', job: 'src/cli/job.ts' },
          output: {
            codeSplitting: {
              groups: [{ name: 'core', test: /src[\\/](?!cli|index|worker)/, tags: ['$initial'] }],
            },
          },
        },
      },
    },
    // Only a script's bytecode can be saved after it has run, so the commands are CommonJS.
    commands: {
      // Node takes a millisecond to load each file, which shows in a run of half a second.
      resolve: { noExternal: ['commander', 'comlink'] },
      build: {
        ...forNode,
        outDir: 'dist/node/commands',
        rolldownOptions: {
          input: { start: 'src/cli/start.ts' },
          // Imports that are lazy for the explorer's sake need not be here.
          checks: { ineffectiveDynamicImport: false },
          output: {
            format: 'cjs',
            entryFileNames: '[name].cjs',
            chunkFileNames: '[name]-[hash].cjs',
            dynamicImportInCjs: false,
            codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] },
          },
        },
      },
    },
  },
  builder: {
    async buildApp(builder) {
      for (const name of ['library', 'commands']) await builder.build(builder.environments[name]);
    },
  },
});
