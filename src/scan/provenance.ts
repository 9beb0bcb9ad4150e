const HEADER_LENGTH = 8192;

const COMMENT = /\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|=begin[^]*?(?:\n=end|$)|(?:\/\/|#).*/y;
/** Lines that may stand above a header comment. */
const PREAMBLE = /\s+|<\?php|["']use strict["'];?|(?:package|namespace|using|import|from|declare|@file)\b[^\r\n/#]*/y;

const CLAIMS = [
  /@generated\b|<auto-?generated/i,
  /\b(?:this|the following) (?:\w+ ){0,2}(?:file|code|source|header|module|class|parser|scanner)s? (?:is|was|were|has been|are) (?:\w+ )?(?:auto-?|machine-)?generated\b/i,
  /^(?:this is )?(?:an? )?(?:auto-?|automatically |machine[- ])generated(?: (?:[\w+]+ )?(?:file|code|source|header|by|from|with|using|on|at)\b|\s*(?:[-.,:;!]|$))/im,
  /^(?:[\w./-]+\.\w+:? (?:- )?)?(?:(?:code|file|source) )?(?:auto-?|automatically )?generated (?:automatically )?(?:by|from|with|using|code|file)\b(?<!^generated (?:with|using|code|file))/im,
  /^(?:this is )?(?:an? )?generated (?:file|code|source)\s*(?:[-.,:;!]|$)/im,
  /\b(?:parser|scanner|lexer),? (?:made|generated|produced) by\b|\btranslated by f2c\b|^decompiled (?:by|with)\b/im,
];
const MACHINE_MADE = /generated\b|\b(?:produced|created|written|compiled) (?:automatically )?(?:by|from)\b/i;
const HANDS_OFF = /\b(?:do not|don't|never|should not be) (?:\w+ )?(?:edit|modify|modified)|\bwill be (?:lost|overwritten)\b/i;
/** A generator's own description, and scaffolding that people go on to edit. */
const DISCLAIMER = /\b(?:originally|initially) (?:auto-?)?generated|\b(?:this|the) (?:script|program|tool) (?:generates|creates|writes)\b/i;

/** The text of the comments above a file's first statement, without their markers. */
function headerOf(text: string): string {
  const head = text.slice(0, HEADER_LENGTH);
  const comments: string[] = [];
  let at = 0;
  while (at < head.length) {
    COMMENT.lastIndex = PREAMBLE.lastIndex = at;
    const comment = COMMENT.exec(head);
    const match = comment ?? PREAMBLE.exec(head);
    if (!match) break;
    if (comment) comments.push(comment[0]);
    at += match[0].length;
  }
  return comments.join('\n').replace(/^[ \t/*#!"'=-]+/gm, '');
}

/** Whether the comments at the top of a file say that a tool wrote it. */
export function declaresGenerated(text: string): boolean {
  const header = headerOf(text);
  if (DISCLAIMER.test(header)) return false;
  return CLAIMS.some((claim) => claim.test(header)) || (MACHINE_MADE.test(header) && HANDS_OFF.test(header));
}

/** Folders that hold other people's code. A scan leaves them out by default. */
export const VENDORED_FOLDERS = [
  'node_modules',
  'bower_components',
  'jspm_packages',
  '.yarn',
  'vendor',
  'third_party',
  'third-party',
  'thirdparty',
  '3rdparty',
  'Pods',
  '.venv',
  'venv',
  '.tox',
  'site-packages',
];

/** `path` is relative to the project's root, with `/`. */
export function isVendoredPath(path: string): boolean {
  return path.split('/').slice(0, -1).some((folder) => VENDORED_FOLDERS.includes(folder));
}

const LONG_LINE = 250;
const STATEMENT_MARKS = new Set([...';{}()='].map((mark) => mark.charCodeAt(0)));

function isPackedCode(line: string): boolean {
  let marks = 0;
  let spaces = 0;
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === 0x20) spaces++;
    else if (STATEMENT_MARKS.has(code)) marks++;
  }
  return marks > line.length / 25 && spaces < line.length / 8;
}

/** By layout alone: much of the text lies on long lines of tightly packed code. A long string or table is not code. */
export function looksMinified(text: string): boolean {
  const lineEnd = /[\r\n]|$/g;
  let packed = 0;
  for (let start = 0; start < text.length; ) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text)?.index ?? text.length;
    if (end - start >= LONG_LINE && isPackedCode(text.slice(start, end))) packed += end - start;
    start = end + 1;
  }
  return packed > text.length / 3;
}
