import { build } from 'esbuild';
import { packagePath } from '../../src/package.js';
import { emit } from './output.js';

/** Builds the script and the style sheet that the HTML report carries inside it. */
export async function buildReportPage(): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: packagePath(''),
    entryPoints: ['src/report/browser/page.ts', 'src/report/browser/page.css'],
    outdir: 'dist/report',
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome111', 'firefox113', 'safari16.4'],
    write: false,
  });
  for (const { path, contents } of outputFiles) emit(path, contents);
}
