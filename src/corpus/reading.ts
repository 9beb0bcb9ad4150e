import type { Correction } from './corrections.js';
import type { NameRow } from './sources.js';
import type { IngestedSource } from './types.js';

/** Longer ones are data, not names. */
export const MAX_NAME_LENGTH = 256;

/** What one source holds, ready to be stored. */
export interface Reading extends Pick<IngestedSource, 'leftOut' | 'imposed' | 'notes'> {
  files: { path: string; rows: NameRow[] }[];
  corrections: Omit<Correction, 'recordedAt'>[];
}
