import { BRACE, BRACE_END, NONE, PAREN, PAREN_END, SQUARE, SQUARE_END, type KindSet, type TokenKind } from './kinds.js';

export const STARTS_LINE = 1;
/** A word in capitals, or one that starts like a reserved name: in C, probably a macro. */
export const MACRO_LIKE = 2;
export const DROPPED = 4;
/** A word that is not spelled like a keyword, so that any name may stand in for it. */
export const ANY_NAME = 16;
/** The name of a C function with no type before it, which the grammar requires. */
export const LACKS_TYPE = 8;

/** How far a search among siblings goes, which keeps hostile input linear. */
const SEARCH_LIMIT = 96;

/** A file's tokens, in columns. The first is a blank, as is the one past the last, so a look to either side is safe. */
export class Tokens {
  count = 1;
  kinds: Uint16Array;
  flags: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  /** After `pairBrackets`: a bracket's partner, and for any other token itself. */
  partners = new Int32Array(0);
  /** After `pairBrackets`: the opening bracket that a token lies in, or 0. */
  parents = new Int32Array(0);

  constructor(
    readonly text: string,
    capacity: number,
  ) {
    this.kinds = new Uint16Array(capacity + 8);
    this.flags = new Uint8Array(capacity + 8);
    this.starts = new Int32Array(capacity + 8);
    this.ends = new Int32Array(capacity + 8);
  }

  push(kind: TokenKind, flags: number, start: number, end: number): void {
    const index = this.count++;
    if (index + 4 >= this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.flags[index] = flags;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  pushFrom(other: Tokens, index: number, flags = other.flags[index]): void {
    this.push(other.kinds[index], flags, other.starts[index], other.ends[index]);
  }

  startsLine(index: number): boolean {
    return (this.flags[index] & STARTS_LINE) !== 0;
  }

  spellAlike(first: number, second: number): boolean {
    const { text, starts, ends } = this;
    return ends[first] - starts[first] === ends[second] - starts[second] && text.startsWith(text.slice(starts[first], ends[first]), starts[second]);
  }

  /** The next token at the same depth. */
  next(index: number): number {
    return Math.max(this.partners[index], index) + 1;
  }

  /** The previous token at the same depth; for a group, its opening bracket. */
  previous(index: number): number {
    return Math.min(this.partners[index - 1], index - 1);
  }

  /** The nearest later sibling in `wanted`, or 0. */
  findAfter(index: number, wanted: KindSet): number {
    for (let step = 0, at = this.next(index); step < SEARCH_LIMIT && at < this.count && this.partners[at] >= at; step++, at = this.next(at)) {
      if (wanted[this.kinds[at]]) return at;
    }
    return 0;
  }

  /** The nearest earlier sibling that passes, or else where the search stopped. */
  findBefore(index: number, passes: (at: number) => boolean): number {
    let at = this.previous(index);
    for (let step = 0; step < SEARCH_LIMIT && at > this.parents[index] && !passes(at); step++) at = this.previous(at);
    return at;
  }

  drop(from: number, to: number): void {
    for (let index = from; index < to; index++) this.flags[index] |= DROPPED;
  }

  /** Tells whether every bracket has a partner. A brace outranks the others, so one stray bracket does no harm past its block. */
  pairBrackets(): boolean {
    const { kinds, count } = this;
    const partners = (this.partners = new Int32Array(count + 4));
    const parents = (this.parents = new Int32Array(count + 4));
    let open = 0;
    let isBalanced = true;
    for (let index = 1; index < count + 4; index++) {
      const kind = kinds[index];
      partners[index] = index;
      parents[index] = open;
      if (kind === PAREN || kind === SQUARE || kind === BRACE) open = index;
      if (kind !== PAREN_END && kind !== SQUARE_END && kind !== BRACE_END) continue;
      const opener = kind === PAREN_END ? PAREN : kind === SQUARE_END ? SQUARE : BRACE;
      isBalanced &&= kinds[open] === opener;
      while (opener === BRACE && kinds[open] !== BRACE && kinds[open] !== NONE) open = parents[open];
      if (kinds[open] !== opener) continue;
      partners[open] = index;
      partners[index] = open;
      parents[index] = open = parents[open];
    }
    return isBalanced && open === 0;
  }

  private grow(): void {
    const larger = new Tokens(this.text, this.kinds.length * 2);
    larger.kinds.set(this.kinds);
    larger.flags.set(this.flags);
    larger.starts.set(this.starts);
    larger.ends.set(this.ends);
    ({ kinds: this.kinds, flags: this.flags, starts: this.starts, ends: this.ends } = larger);
  }
}
