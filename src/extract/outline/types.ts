import type { Lexicon } from './lexer.js';
import type { Marks } from './marks.js';
import type { Boundary } from './statements.js';
import type { Tokens } from './tokens.js';

/** How to cut one language down to the parts that may declare a name. */
export interface Outliner {
  lexicon: Lexicon;
  layout?: 'preprocessed' | 'indented';
  /** A word's spelling matters to the grammar, even where it is not all lower case. */
  keepsSpelling?: true;
  /** Errors are normal, and the whole text would only have more. */
  outdoesWholeText?: true;
  endsBefore: Boundary;
  mark: (tokens: Tokens, marks: Marks) => void;
}
