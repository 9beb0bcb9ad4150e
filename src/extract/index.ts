import { Collector } from './collector.js';
import type { Dialect } from './dialects.js';
import { commentsOf, DIRECTIVE_MARK, readDirectives } from './directives.js';
import { SYNTAXES } from './languages/index.js';
import { LineCounter } from './lines.js';
import { parse } from './parser/parse.js';
import { cleanText, parsableUnits } from './prepare/characters.js';
import { ParserInput } from './prepare/input.js';
import type { Extraction } from './types.js';
import { applyRules } from './walk.js';

export { detectDialect, DIALECTS, hasSourceName, mayBeSource, type Dialect } from './dialects.js';
export { ParseError } from './errors.js';
export { cleanText } from './prepare/characters.js';
export type { Declaration, Directive, Extraction } from './types.js';

export const DEFAULT_TIME_LIMIT_MS = 60_000;

export interface ExtractOptions {
  timeLimitMs?: number;
}

/** The names that a source text declares. Lines and columns count in `cleanText(source)`. Rejects with a `ParseError`. */
export async function extract(source: string, dialect: Dialect, options: ExtractOptions = {}): Promise<Extraction> {
  const text = cleanText(source);
  const input = new ParserInput(parsableUnits(text));
  input.copy(0, text.length);
  const tree = parse(input.units, dialect.grammar, options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS);
  const parsed = { tree, input, text };
  const names = new Collector();
  applyRules(parsed, SYNTAXES[dialect.grammar], names);

  const lines = new LineCounter(text);
  const found = [...names.found.values()].sort((a, b) => a.offset - b.offset);
  const declarations = found.map(({ name, kind, offset, imposed }) => {
    const { line, column } = lines.moveTo(offset);
    return { name, kind, line, column, imposed };
  });
  return { declarations, directives: text.includes(DIRECTIVE_MARK) ? readDirectives(text, commentsOf(parsed)) : [] };
}
