import type { Span } from '../directives.js';
import { addToHash, NONE, NUMBER, pairKind, WORD, wordKind, type TokenKind } from './kinds.js';
import { readLiteral, type Quoting } from './literals.js';
import { ANY_NAME, MACRO_LIKE, STARTS_LINE, Tokens } from './tokens.js';

/** As much of a language's spelling as it takes to tell code from comments and strings. */
export interface Lexicon {
  /** Sticky. */
  lineComment: RegExp;
  blockComments: 'flat' | 'nested' | 'none';
  quotings: Quoting[];
  /** Every punctuation mark that may start a comment, a string or a special token. */
  openers: string;
  /** The lexer gives up on a file that does not start like this. */
  start?: RegExp;
  /** Reads a token that is no plain string, or gives up on the file. */
  special?: (text: string, start: number, tokens: Tokens) => { kind: TokenKind; end: number } | 'give up' | undefined;
}

export interface Lexed {
  tokens: Tokens;
  comments: Span[];
  /** Every string and comment was closed. */
  isClean: boolean;
}

export const SLASH_COMMENT = /\/\/[^\n]*/y;

const [TAB, LINE_FEED, SPACE, DOUBLE_QUOTE, HASH, QUOTE, BACKSLASH, UNDERSCORE] = [...'\t\n "#\'\\_'].map((character) => character.charCodeAt(0));
const LOWER = 1;
const UPPER = 2;
const DIGIT = 4;
const OTHER_LETTER = 8;
const LONGEST_PREFIX = 3;
const LONGEST_KEYWORD = 12;

const LETTERS = new Uint8Array(65_536).fill(OTHER_LETTER, 128).fill(DIGIT, 48, 58).fill(UPPER, 65, 91).fill(LOWER, 97, 123);
LETTERS[UNDERSCORE] = LETTERS['$'.charCodeAt(0)] = OTHER_LETTER;

/** The end of the comment at `start`, 0 if there is none, or -1 if it is never closed. */
function commentEnd(text: string, start: number, { lineComment, blockComments }: Lexicon): number {
  lineComment.lastIndex = start;
  if (lineComment.test(text)) return lineComment.lastIndex;
  if (blockComments === 'none' || !text.startsWith('/*', start)) return 0;
  if (blockComments === 'flat') {
    const closer = text.indexOf('*/', start + 2);
    return closer < 0 ? -1 : closer + 2;
  }
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1; marks.test(text); ) {
    depth += text[marks.lastIndex - 1] === '*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return -1;
}

/** `units` are those of `text`, with room to read past the end. Undefined if the lexicon gives up. */
export function lex(text: string, units: Uint16Array, lexicon: Lexicon): Lexed | undefined {
  if (lexicon.start?.test(text) === false) return undefined;
  const tokens = new Tokens(text, text.length >> 2);
  const comments: Span[] = [];
  const isOpener = new Uint8Array(128);
  for (const opener of lexicon.openers) isOpener[opener.charCodeAt(0)] = 1;
  let isClean = true;
  let flags = STARTS_LINE;

  for (let at = 0; at < text.length; ) {
    const start = at;
    const first = units[at++];
    if (first <= SPACE) {
      if (first === LINE_FEED) flags = STARTS_LINE;
      while (units[at] === SPACE || units[at] === TAB) at++;
      continue;
    }

    let kind = first;
    let mayOpen = first < 128 && isOpener[first] === 1;
    if (LETTERS[first] === DIGIT) {
      while (LETTERS[units[at]] !== 0 || (units[at] === QUOTE && LETTERS[units[at + 1]] !== 0)) at++;
      kind = NUMBER;
    } else if (LETTERS[first] !== 0) {
      let hash = addToHash(0, first);
      let classes = LETTERS[first];
      for (let unit = units[at]; LETTERS[unit] !== 0; unit = units[++at]) {
        hash = addToHash(hash, unit);
        classes |= LETTERS[unit];
      }
      kind = wordKind(text, start, at - start, hash);
      const isReserved = first === UNDERSCORE && (units[start + 1] === UNDERSCORE || LETTERS[units[start + 1]] === UPPER);
      if (isReserved || ((classes & (LOWER | UPPER)) === UPPER && at - start > 1)) flags |= MACRO_LIKE;
      if (kind === WORD && (classes !== LOWER || at - start > LONGEST_KEYWORD) && at - start > 2) flags |= ANY_NAME;
      mayOpen ||= at - start <= LONGEST_PREFIX && (units[at] === DOUBLE_QUOTE || units[at] === QUOTE || units[at] === HASH);
    } else if (first === BACKSLASH && units[at] === LINE_FEED) {
      at++;
      continue;
    }

    if (mayOpen) {
      const comment = commentEnd(text, start, lexicon);
      if (comment !== 0) {
        isClean &&= comment > 0;
        at = comment > 0 ? comment : text.length;
        comments.push([start, at]);
        continue;
      }
      const literal = readLiteral(text, start, lexicon.quotings);
      isClean &&= literal?.isClosed ?? true;
      const token = literal ?? lexicon.special?.(text, start, tokens);
      if (token === 'give up') return undefined;
      if (token) ({ kind, end: at } = token);
    }

    if (kind === first && kind < WORD && at === start + 1 && pairKind(first, units[at]) !== NONE) kind = pairKind(first, units[at++]);
    tokens.push(kind, flags, start, at);
    flags = 0;
  }
  return { tokens, comments, isClean };
}
