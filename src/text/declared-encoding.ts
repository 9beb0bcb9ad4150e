import { encodingNamed } from './encodings.js';

const HEAD_BYTES = 1024;

/** The coding comment of Python, Ruby, Emacs and Vim; PHP's `declare`; the pragmas of Visual C++. */
const DECLARATIONS = [
  /^[ \t\f]*(?:#|\/\/|\/?\*|<\?php).*?coding[ \t]*[:=][ \t]*([\w.-]*\w)/im,
  /\bdeclare\s*\(\s*encoding\s*=\s*['"]([\w.-]+)/i,
  /^[ \t]*#[ \t]*pragma[ \t]+(?:code_page[ \t]*\(|setlocale[ \t]*\("[\w -]*\.)[ \t]*(\d+)/m,
];

/** The code page that the head of a file names. A file whose head reads as ASCII is not UTF-16, whatever it says. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  for (const declaration of DECLARATIONS) {
    const label = declaration.exec(head)?.[1];
    if (label === undefined || /^(?:us-)?ascii$/i.test(label)) continue;
    const encoding = encodingNamed(/^\d+$/.test(label) ? `cp${label}` : label);
    if (encoding && !encoding.startsWith('utf-')) return encoding;
  }
  return undefined;
}
