import type { GrammarName } from '../../parser/files.js';
import type { Outliner } from '../types.js';
import { c } from './c.js';
import { csharp } from './csharp.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript } from './javascript.js';
import { kotlin } from './kotlin.js';
import { php } from './php.js';
import { python } from './python.js';
import { rust } from './rust.js';
import { tsx, typescript } from './typescript.js';

/** Ruby has none: only a parser can tell where its strings end. */
export const OUTLINERS: Partial<Record<GrammarName, Outliner>> = {
  c,
  cpp: c,
  c_sharp: csharp,
  go,
  java,
  javascript,
  kotlin,
  php,
  python,
  rust,
  tsx,
  typescript,
};
