const core = ['support', 'corpus', 'lattice', 'grammar', 'methods', 'evaluation', 'formats', 'engine'];
const layers = [...core, 'worker', 'cli', 'app'];
const folders = (names) => `^src/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    ...layers.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-only-earlier-layers`,
      severity: 'error',
      from: { path: folders([layer]) },
      to: { path: folders(layers.slice(index + 1)) },
    })),
    {
      name: 'app-does-not-import-cli',
      severity: 'error',
      from: { path: '^src/app/' },
      to: { path: '^src/cli/' },
    },
    {
      name: 'only-cli-imports-node',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/cli/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'core-is-free-of-the-interface',
      severity: 'error',
      from: { path: folders(core) },
      to: { path: 'node_modules/(react|zustand|comlink|d3-(selection|zoom|transition))' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.tsx?$' },
    tsPreCompilationDeps: true,
  },
};
