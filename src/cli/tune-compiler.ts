import { compile } from '../extract/parser/files.js';

/** Below this many bytes, even optimising the parser's runtime costs more than it saves. */
const SMALL_SCAN_BYTES = 500_000;
/** Above this many, optimising the grammars pays too. */
const HUGE_SCAN_BYTES = 60_000_000;

/**
 * V8 spends up to a second optimising each grammar's huge lexer, and the process cannot exit until it is done.
 * A WebAssembly module keeps the settings that it was compiled under, so the runtime can still be optimised.
 */
export async function tuneCompiler(bytesToParse: number): Promise<void> {
  if (bytesToParse > HUGE_SCAN_BYTES) return;
  const { setFlagsFromString } = await import('node:v8');
  if (bytesToParse > SMALL_SCAN_BYTES) compile('runtime');
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
