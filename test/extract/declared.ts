import { readFileSync } from 'node:fs';
import { detectDialect, extract } from '../../src/extract/index.js';

export function fixture(file: string) {
  return readFileSync(new URL(`languages/fixtures/${file}`, import.meta.url), 'utf8');
}

export async function declarations(path: string, text: string) {
  return (await extract(text, detectDialect(path, text)!)).declarations;
}

/** Every declared name, by kind and in order. `!` marks one that someone else chose. */
export async function declared(path: string, text = fixture(path)) {
  const byKind: Record<string, string> = {};
  for (const { name, kind, imposed } of await declarations(path, text)) {
    byKind[kind] = `${byKind[kind] ?? ''} ${imposed ? '!' : ''}${name}`.trimStart();
  }
  return byKind;
}
