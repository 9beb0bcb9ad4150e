import type { ScanResult } from '../scan/types.js';

export interface ReportOptions {
  /** Colours the `text` format. Default false. */
  color?: boolean;
  /**
   * The working directory as seen from the repository's root, as `git rev-parse --show-prefix` prints it.
   * The `sarif`, `github` and `gitlab` formats put it before each path, since their readers start from the root.
   */
  pathPrefix?: string;
}

export type Formatter = (result: ScanResult, options?: ReportOptions) => string;
