import { existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../../package.js';

const EDITOR_GRAMMARS = '@vscode/tree-sitter-wasm/wasm';

/** Where each WebAssembly file lies in `node_modules`. The build copies them to `shippedPath`. */
export const WASM_SOURCES = {
  runtime: 'web-tree-sitter/web-tree-sitter.wasm',
  c: 'tree-sitter-c/tree-sitter-c.wasm',
  cpp: `${EDITOR_GRAMMARS}/tree-sitter-cpp.wasm`,
  c_sharp: `${EDITOR_GRAMMARS}/tree-sitter-c-sharp.wasm`,
  go: `${EDITOR_GRAMMARS}/tree-sitter-go.wasm`,
  java: `${EDITOR_GRAMMARS}/tree-sitter-java.wasm`,
  javascript: `${EDITOR_GRAMMARS}/tree-sitter-javascript.wasm`,
  kotlin: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  php: `${EDITOR_GRAMMARS}/tree-sitter-php.wasm`,
  python: `${EDITOR_GRAMMARS}/tree-sitter-python.wasm`,
  ruby: `${EDITOR_GRAMMARS}/tree-sitter-ruby.wasm`,
  rust: `${EDITOR_GRAMMARS}/tree-sitter-rust.wasm`,
  tsx: `${EDITOR_GRAMMARS}/tree-sitter-tsx.wasm`,
  typescript: `${EDITOR_GRAMMARS}/tree-sitter-typescript.wasm`,
} as const;

export type WasmName = keyof typeof WASM_SOURCES;
export type GrammarName = Exclude<WasmName, 'runtime'>;

export function shippedPath(name: WasmName): string {
  return packagePath(`dist/grammars/${name}.wasm`);
}

export function sourcePath(name: WasmName): string {
  return packagePath(`node_modules/${WASM_SOURCES[name]}`);
}

/** Scripts that run from `src/` before any build find the file in `node_modules`. */
export function readWasm(name: WasmName): Buffer<ArrayBuffer> {
  const onlySource = !existsSync(shippedPath(name)) && existsSync(sourcePath(name));
  return readFileSync(onlySource ? sourcePath(name) : shippedPath(name));
}

const compiled = new Map<WasmName, WebAssembly.Module>();

export function compile(name: WasmName): WebAssembly.Module {
  const module = compiled.get(name) ?? new WebAssembly.Module(readWasm(name));
  compiled.set(name, module);
  return module;
}
