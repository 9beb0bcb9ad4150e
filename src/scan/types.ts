import type { Evidence } from '../model/types.js';
import type { Family, Kind, Reason, Verdict } from '../names/vocabulary.js';

export type RuleId =
  | 'generated-name'
  | 'mixed-script'
  | 'obfuscated-file'
  | 'placeholder-name'
  | 'minified-file'
  | 'generated-file'
  | 'hungarian-prefix'
  | 'reserved-name';

export type Level = 'error' | 'warning' | 'note';

/** A finding's source line, clipped around the name. Raw text: each format escapes it. */
export interface Snippet {
  text: string;
  /** Where the name starts in `text`, from 0, in UTF-16 code units. */
  start: number;
}

export interface Finding {
  /** Relative to the working directory, with `/`. */
  path: string;
  line: number;
  column: number;
  /** Exclusive. */
  endColumn: number;
  /** Null for a finding about a whole file, as are `kind`, `score` and `verdict`. */
  name: string | null;
  kind: Kind | null;
  rule: RuleId;
  level: Level;
  score: number | null;
  verdict: Verdict | null;
  family?: Family;
  /** One sentence that stands alone. */
  message: string;
  reasons: Reason[];
  suggestion?: string;
  snippet?: Snippet;
  evidence?: Evidence[];
  /** Some of a whole file's suspicious names. */
  examples?: string[];
}

export interface ScoredDeclaration {
  path: string;
  line: number;
  column: number;
  name: string;
  kind: Kind;
  score: number;
  verdict: Verdict;
  family?: Family;
  imposed?: true;
}

export interface Skipped {
  path: string;
  reason: string;
}

export interface ScanResult {
  version: 1;
  findings: Finding[];
  /** Only with `all`. */
  names?: ScoredDeclaration[];
  skipped: Skipped[];
  summary: {
    files: number;
    names: number;
    findings: number;
    /** Findings that the baseline accepts. */
    baselined?: number;
  };
  model: { origin: 'default' | 'team'; checksum: string };
}
