import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // Node takes a millisecond to load each file, which shows in a run of half a second.
  ssr: { noExternal: ['commander', 'comlink'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/index.ts', job: 'src/cli/job.ts' },
      output: {
        codeSplitting: {
          groups: [
            { name: 'core', test: /src[\\/](?!cli|index|worker)/, tags: ['$initial'] },
            { name: 'commands', test: /src[\\/]cli[\\/](?!main|job)|job-pool|commander/, tags: ['$initial'] },
          ],
        },
      },
    },
  },
});
