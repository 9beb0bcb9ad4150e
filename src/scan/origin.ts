import type { Language } from '../names/vocabulary.js';
import type { Judged } from './judge.js';
import { declaresGenerated, looksMinified } from './provenance.js';

/** What made a file, where it was not a person. */
export interface Origin {
  type: 'obfuscated' | 'minified' | 'generated';
  /** Why, in plain words. */
  grounds: string;
  examples?: string[];
}

export function isShort({ name }: Judged): boolean {
  return name.length <= 2;
}

/** `names` has one item for each declaration that is not imposed. `marked` is the `linguist-generated` attribute. */
export function fileOrigin(text: string, language: Language, names: Judged[], marked = false): Origin | undefined {
  const obfuscated = [...new Set(names.filter(({ family }) => family === 'obfuscator').map(({ name }) => name))];
  if (obfuscated.length >= 8) return { type: 'obfuscated', grounds: `${obfuscated.length} of its ${language} names are an obfuscator's`, examples: obfuscated.slice(0, 50) };
  if (marked) return { type: 'generated', grounds: 'it has the linguist-generated attribute' };
  if (declaresGenerated(text)) return { type: 'generated', grounds: 'its header says so' };
  return looksMinified(text) && names.filter(isShort).length > names.length / 3 ? { type: 'minified', grounds: 'short names on long, packed lines' } : undefined;
}
