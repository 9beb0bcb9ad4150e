import type { Formatter } from './types.js';

export type { Formatter, ReportOptions } from './types.js';

/** Each format loads only when it is asked for. */
export const FORMATS = {
  text: async (): Promise<Formatter> => (await import('./text.js')).text,
  json: async (): Promise<Formatter> => (await import('./json.js')).json,
  sarif: async (): Promise<Formatter> => (await import('./sarif.js')).sarif,
  github: async (): Promise<Formatter> => (await import('./github.js')).github,
  gitlab: async (): Promise<Formatter> => (await import('./gitlab.js')).gitlab,
  gcc: async (): Promise<Formatter> => (await import('./gcc.js')).gcc,
  msvc: async (): Promise<Formatter> => (await import('./msvc.js')).msvc,
  markdown: async (): Promise<Formatter> => (await import('./markdown.js')).markdown,
  html: async (): Promise<Formatter> => (await import('./html.js')).html,
};

export type FormatName = keyof typeof FORMATS;
