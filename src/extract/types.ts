import type { Kind } from '../names/vocabulary.js';

export interface Declaration {
  name: string;
  kind: Kind;
  /** From 1. LF, CRLF and a lone CR each end a line. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
  /** Someone else chose the name: an override, a trait or interface implementation, a destructured key. */
  imposed: boolean;
}

/** A `namesniff-ignore…` directive that stands in a real comment. */
export interface Directive {
  scope: 'line' | 'next-line' | 'file';
  /** The line that it silences; for `file`, its own. */
  line: number;
}

export interface Extraction {
  /** In source order. */
  declarations: Declaration[];
  directives: Directive[];
}
