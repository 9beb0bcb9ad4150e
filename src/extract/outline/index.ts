import type { Span } from '../directives.js';
import { ParserInput } from '../input.js';
import type { Source } from '../source.js';
import { braceBlocks } from './indentation.js';
import { TEMPLATE } from './kinds.js';
import { lex } from './lexer.js';
import { Marks } from './marks.js';
import { Preprocessor } from './c/preprocessor.js';
import { Pruner } from './prune.js';
import type { Tokens } from './tokens.js';
import type { Outliner } from './types.js';

export interface Outline {
  /** More than one where `#if` splits a construct. */
  readings: ParserInput[];
  comments: Span[];
  /** Every string, comment and bracket was closed. */
  isClean: boolean;
}

/**
 * Cuts a file down to the code that may declare a name. That is a small part of most files,
 * and parsing costs many times what finding it does. Undefined if the lexer gives up.
 */
export function outline(source: Source, outliner: Outliner): Outline | undefined {
  const lexed = lex(source.parsable, source.units, outliner.lexicon);
  if (!lexed) return undefined;
  const result: Outline = { readings: [], comments: lexed.comments, isClean: lexed.isClean };

  const addReading = (tokens: Tokens, input = new ParserInput(source.units)): void => {
    if (!tokens.pairBrackets()) result.isClean = false;
    const marks = new Marks(tokens);
    outliner.mark(tokens, marks);
    for (let index = tokens.kinds.indexOf(TEMPLATE); index >= 0; index = tokens.kinds.indexOf(TEMPLATE, index + 1)) marks.whole(index);
    marks.seal();
    new Pruner(tokens, marks, outliner, input).statements(1, tokens.count, 0);
    input.insert('\n');
    result.readings.push(input);
  };

  if (outliner.layout === 'preprocessed') {
    const preprocessor = new Preprocessor(lexed.tokens);
    const first = new ParserInput(source.units);
    preprocessor.writeDefinitions(first);
    addReading(preprocessor.code(0), first);
    for (let reading = 1; reading < preprocessor.readings; reading++) addReading(preprocessor.code(reading));
  } else {
    addReading(outliner.layout === 'indented' ? braceBlocks(lexed.tokens) : lexed.tokens);
  }
  return result;
}
