import { wordKey } from './hash.js';
import { humanCost, isHumanWord, type Entry, type Lexicon } from './lexicon.js';

const LONGEST_PIECE = 18;
/** A letter that is no word of the lexicon, so that every string has a segmentation. */
const STRAY_LETTER_COST = 16;

export interface Segmentation {
  /** Where each piece ends. */
  ends: number[];
  /** In bits. */
  cost: number;
}

/** What a piece costs on top of its frequency, in bits; infinite to forbid it. `keyBefore` is 0 for the first piece. */
export type Surcharge = (entry: Entry, length: number, keyBefore: number, key: number) => number;

/** The likeliest way to read a run of letters as known words. */
export function segment(lexicon: Lexicon, letters: string, surcharge: Surcharge): Segmentation {
  const best = [0];
  const from = [0];
  const keys = [0];
  for (let end = 1; end <= letters.length; end++) {
    best.push(best[end - 1] + STRAY_LETTER_COST);
    from.push(end - 1);
    keys.push(0);
    for (let start = Math.max(0, end - LONGEST_PIECE); start < end; start++) {
      const key = wordKey(letters, start, end);
      const entry = lexicon.find(key);
      if (!isHumanWord(entry)) continue;
      const cost = best[start] + humanCost(entry) + surcharge(entry, end - start, keys[start], key);
      if (cost < best[end]) {
        best[end] = cost;
        from[end] = start;
        keys[end] = key;
      }
    }
  }
  const ends: number[] = [];
  for (let end = letters.length; end > 0; end = from[end]) ends.push(end);
  return { ends: ends.reverse(), cost: best[letters.length] };
}

export function piecesOf(text: string, ends: number[]): string[] {
  return ends.map((end, index) => text.slice(index === 0 ? 0 : ends[index - 1], end));
}
