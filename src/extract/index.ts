import { Collector, type Found } from './collector.js';
import type { Dialect } from './dialects.js';
import { commentsOf, DIRECTIVE_MARK, readDirectives } from './directives.js';
import { ParserInput } from './input.js';
import { SYNTAXES } from './languages/index.js';
import { LineCounter } from './lines.js';
import type { ParsedText } from './node.js';
import { outline } from './outline/index.js';
import { OUTLINERS } from './outline/languages/index.js';
import { parse } from './parser/parse.js';
import { recoverNames } from './recover.js';
import { prepareSource } from './source.js';
import type { Declaration, Extraction } from './types.js';
import { applyRules } from './walk.js';

export { detectDialect, DIALECTS, hasSourceName, mayBeSource, type Dialect } from './dialects.js';
export { ParseError } from './errors.js';
export { cleanText } from './source.js';
export type { Declaration, Directive, Extraction } from './types.js';

export const DEFAULT_TIME_LIMIT_MS = 60_000;

export interface ExtractOptions {
  timeLimitMs?: number;
  /** Parses all of the text and not its outline, which is the slower way that the outline is checked against. */
  wholeText?: boolean;
}

function locate(text: string, found: Iterable<Found>): Declaration[] {
  const lines = new LineCounter(text);
  return [...found]
    .sort((a, b) => a.offset - b.offset)
    .map(({ name, kind, offset, imposed }) => {
      const { line, column } = lines.moveTo(offset);
      return { name, kind, line, column, imposed };
    });
}

/** The names that a source text declares. Lines and columns count in `cleanText(original)`. Rejects with a `ParseError`. */
export async function extract(original: string, { grammar }: Dialect, options: ExtractOptions = {}): Promise<Extraction> {
  const limit = { since: performance.now(), ms: options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS };
  const source = prepareSource(original);
  const { text } = source;
  const found = new Map<number, Found>();

  const read = (input: ParserInput): ParsedText => {
    const parsed = { tree: parse(input.units, grammar, limit), input, text };
    applyRules(parsed, SYNTAXES[grammar], new Collector(found));
    if (parsed.tree.hasError) recoverNames(parsed, SYNTAXES[grammar], new Collector(found));
    return parsed;
  };
  const readWhole = (): ParsedText => {
    const input = new ParserInput(source.units);
    input.copy(0, text.length);
    return read(input);
  };

  const outliner = options.wholeText ? undefined : OUTLINERS[grammar];
  const outlined = outliner && outline(source, outliner);
  // Macros make errors normal in C, where the outline is the better guess. Elsewhere an error may be the outline's fault.
  const trustsOutline = grammar === 'c' || grammar === 'cpp';
  let whole = outlined && (outlined.isClean || trustsOutline) ? undefined : readWhole();
  if (outlined && whole?.tree.hasError !== false) {
    const errors = outlined.readings.map((input) => read(input).tree.hasError);
    if (errors.includes(true) && !trustsOutline) whole ??= readWhole();
  }

  const comments = text.includes(DIRECTIVE_MARK) ? ((whole && commentsOf(whole)) ?? outlined?.comments ?? []) : [];
  return { declarations: locate(text, found.values()), directives: readDirectives(text, comments) };
}
