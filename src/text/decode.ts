import { isAscii, isUtf8 } from 'node:buffer';
import { declaredEncoding } from './declared-encoding.js';
import { decodeAs } from './encodings.js';
import { guessEncoding, readsBetterThanUtf8 } from './guess-encoding.js';
import { markedEncoding, unmarkedWideEncoding } from './unicode-forms.js';

export interface Text {
  /** Without the byte order mark. Line ends are as they were. */
  text: string;
  encoding: string;
  /** Nothing in the file names its code page, so this is the one that reads best. */
  guessed?: boolean;
  reason?: undefined;
}

export interface NotText {
  text?: undefined;
  reason: string;
}

export type Decoded = Text | NotText;

const BINARY: NotText = { reason: 'it is a binary file' };
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\x00-\x08\x0e-\x19\x1c-\x1f]/g;

/** Text has the odd control character, in a string literal for example. Compressed data has one in ten. */
function looksBinary(text: string): boolean {
  let allowed = 2 + text.length / 40;
  CONTROLS.lastIndex = 0;
  while (allowed >= 0 && CONTROLS.test(text)) allowed--;
  return allowed < 0;
}

function unlessBinary(decoded: Text): Decoded {
  return looksBinary(decoded.text) ? BINARY : decoded;
}

function read(bytes: Buffer, encoding: string): Text {
  return { text: decodeAs(bytes, encoding), encoding };
}

function readValidUtf8(bytes: Buffer): Text {
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: 'utf-8' };
  // Editors convert a file to UTF-8 and leave its old coding line behind.
  const declared = declaredEncoding(bytes);
  return read(bytes, declared && readsBetterThanUtf8(bytes, declared) ? declared : 'utf-8');
}

/** The text of a file, or why it has none. `codePage` replaces the guess for a file that is not Unicode. */
export function decodeSource(input: Uint8Array, codePage?: string): Decoded {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const marked = markedEncoding(bytes);
  if (marked?.encoding === 'utf-8') return decodeSource(bytes.subarray(marked.length), codePage);
  if (marked) return unlessBinary(read(bytes.subarray(marked.length), marked.encoding));

  const hasZero = bytes.includes(0);
  const wide = hasZero ? unmarkedWideEncoding(bytes) : undefined;
  if (wide) return unlessBinary(read(bytes, wide));
  if (isUtf8(bytes)) return hasZero ? unlessBinary(readValidUtf8(bytes)) : readValidUtf8(bytes);
  if (looksBinary(bytes.toString('latin1'))) return BINARY;

  const known = codePage ?? declaredEncoding(bytes);
  return known ? read(bytes, known) : { ...read(bytes, guessEncoding(bytes)), guessed: true };
}
