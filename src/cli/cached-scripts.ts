// Importing Node's modules would also load all that they export lazily.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');
const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);

/**
 * Loads the CommonJS files of one folder with the bytecode that the build saved for them, which takes a fraction of
 * the time of compiling them. Node's own compile cache is slower, as it lacks the functions that are compiled when first
 * called. Under another Node than the build's, the files are compiled as usual.
 */
export class CachedScripts {
  private readonly loaded = new Map<string, { script: InstanceType<typeof Script>; exports: unknown }>();
  private readonly caches: URL;

  constructor(private readonly folder: URL) {
    this.caches = new URL(`${process.version}-${process.platform}-${process.arch}/`, folder);
  }

  load(name: string): unknown {
    const known = this.loaded.get(name);
    if (known) return known.exports;
    const [file, cache] = [new URL(name, this.folder), this.cacheOf(name)];
    const script = new Script(`(function (exports, require, module) {${readFileSync(file, 'utf8')}\n})`, {
      filename: fileURLToPath(file),
      cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
    });
    const module = { script, exports: {} };
    this.loaded.set(name, module);
    const requireHere = (id: string) => (id.startsWith('./') ? this.load(id.slice(2)) : require(id));
    script.runInThisContext()(module.exports, requireHere, module);
    return module.exports;
  }

  /** Saves the bytecode of the files loaded. It holds only the functions that have been called. */
  save(): void {
    mkdirSync(this.caches, { recursive: true });
    for (const [name, { script }] of this.loaded)
      writeFileSync(this.cacheOf(name), script.createCachedData());
  }

  private cacheOf(name: string): URL {
    return new URL(`${name}.bytecode`, this.caches);
  }
}
