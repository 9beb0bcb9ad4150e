import { execFileSync } from 'node:child_process';

/** Tests run the built command, its workers and its WebAssembly, so they build first. */
export default function build() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
