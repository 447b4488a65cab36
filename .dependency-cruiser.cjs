const core = ['support', 'corpus', 'lattice', 'grammar', 'methods', 'evaluation', 'formats', 'engine'];
const layers = [...core, 'worker', 'cli', 'app'];
const appLayers = ['state', 'ui', 'features', 'views', 'shell'].map((name) => `app/${name}`);
const folders = (names) => `^src/(${names.join('|')})/`;

const importOnlyEarlier = (ordered) =>
  ordered.slice(0, -1).map((layer, index) => ({
    name: `${layer.replace('/', '-')}-imports-only-earlier-layers`,
    severity: 'error',
    from: { path: folders([layer]) },
    to: { path: folders(ordered.slice(index + 1)) },
  }));

module.exports = {
  forbidden: [
    ...importOnlyEarlier(layers),
    ...importOnlyEarlier(appLayers),
    {
      name: 'no-view-imports-another',
      severity: 'error',
      from: { path: '^src/app/views/([^/]+)/' },
      to: { path: '^src/app/views/', pathNot: '^src/app/views/$1/' },
    },
    {
      name: 'no-cycle-of-files',
      severity: 'error',
      from: { path: '^src/' },
      to: { circular: true },
    },
    {
      name: 'no-cycle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: { path: '^src/' },
      to: { circular: true },
    },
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
