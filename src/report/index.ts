import type { Formatter } from './types.js';

export type { Formatter, ReportOptions } from './types.js';

/** Each format loads only when it is asked for. */
export const FORMATS = {
  text: async (): Promise<Formatter> => (await import('./text.js')).text,
  json: async (): Promise<Formatter> => (await import('./json.js')).json,
};

export type FormatName = keyof typeof FORMATS;
