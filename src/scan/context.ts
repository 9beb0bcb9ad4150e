import type { Language, Reason } from '../names/vocabulary.js';
import type { Judged } from './judge.js';
import { fileOrigin, isShort, type Origin } from './origin.js';

export type { Origin } from './origin.js';

/** What a file says about each name in it. */
export interface FileContext {
  origin?: Origin;
  /** The verdict on a name that cannot be judged alone, where its file settles it. */
  rejudge(judged: Judged): Judged;
  /** Why `rejudge` changed the verdict. */
  reasonFor(judged: Judged): Reason | undefined;
  /** Whether the finding about the whole file stands for this name. */
  covers(judged: Judged): boolean;
}

export function fileContext(text: string, language: Language, names: Judged[], marked: boolean): FileContext {
  const origin = fileOrigin(text, language, names, marked);
  const family = origin?.type === 'obfuscated' ? 'obfuscator' : 'minifier';
  return {
    origin,
    rejudge: (judged) => (origin && origin.type !== 'generated' && isShort(judged) ? { ...judged, verdict: 'generated', family } : judged),
    reasonFor: () => undefined,
    covers: () => origin !== undefined,
  };
}
