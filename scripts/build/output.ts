import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Replaces a built file in one step, so a command that runs during a build never reads half of one. */
export function emit(path: string, content: Uint8Array, mode = 0o644): void {
  if (existsSync(path) && readFileSync(path).equals(content)) return;
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}.tmp`;
  writeFileSync(partial, content, { mode });
  renameSync(partial, path);
}
