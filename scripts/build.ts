import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { packagePath } from '../src/package.js';
import { bundle } from './build/bundle.js';
import { buildReportPage } from './build/report-page.js';
import { copyGrammars } from './build/grammars.js';

const release = process.argv.includes('--release');

if (release) rmSync(packagePath('dist'), { recursive: true, force: true });
copyGrammars();
await buildReportPage();
await bundle();
if (release) {
  execFileSync(process.execPath, [packagePath('node_modules/typescript/bin/tsc'), '-p', packagePath('tsconfig.types.json')], { stdio: 'inherit' });
}
