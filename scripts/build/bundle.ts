import { build, type Plugin } from 'esbuild';
import { packagePath } from '../../src/package.js';
import { emit } from './output.js';

const ENTRIES = {
  namesniff: 'src/cli/bin.ts',
  index: 'src/index.ts',
  'score-worker': 'src/cli/score-worker.ts',
  'scan-worker': 'src/scan/worker.ts',
};

/** natural's edit distance uses two of underscore's functions, and `score` would pay at start-up for all the others. */
const leanUnderscore: Plugin = {
  name: 'lean-underscore',
  setup(plugin) {
    const contents = ['extend', 'min'].map((name) => `export { default as ${name} } from 'underscore/modules/${name}.js';`).join('\n');
    plugin.onResolve({ filter: /^underscore$/ }, ({ importer, resolveDir }) => (importer.endsWith('levenshtein_distance.js') ? { path: 'underscore', namespace: 'lean', pluginData: resolveDir } : undefined));
    plugin.onLoad({ filter: /./, namespace: 'lean' }, ({ pluginData }) => ({ contents, resolveDir: pluginData as string }));
  },
};

/** Bundles the command and the library into `dist/`, and returns the source files that went in. */
export async function bundle(): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: packagePath(''),
    entryPoints: ENTRIES,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['better-sqlite3', '@tensorflow/tfjs-node'],
    banner: { js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);" },
    // TensorFlow.js's wasm loader reads this CommonJS variable, and is then told where its file lies.
    define: { __dirname: '""' },
    plugins: [leanUnderscore],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const isEntry = (path: string): boolean => Object.keys(ENTRIES).some((name) => path.endsWith(`${name}.js`));
  for (const { path, contents } of outputFiles.toSorted((a, b) => Number(isEntry(a.path)) - Number(isEntry(b.path)))) {
    emit(path, contents, path.endsWith('namesniff.js') ? 0o755 : 0o644);
  }
  return Object.keys(metafile.inputs);
}
