import type { GrammarName } from '../parser/files.js';
import type { Syntax } from '../syntax.js';
import { c } from './c.js';
import { cpp } from './cpp.js';
import { csharp } from './csharp.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript } from './javascript.js';
import { kotlin } from './kotlin.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';
import { typescript } from './typescript.js';

export const SYNTAXES: Record<GrammarName, Syntax> = {
  c,
  cpp,
  c_sharp: csharp,
  go,
  java,
  javascript,
  kotlin,
  php,
  python,
  ruby,
  rust,
  tsx: typescript,
  typescript,
};
