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

/** What a piece costs on top of its frequency, in bits; infinite to forbid it. */
export type Surcharge = (entry: Entry, length: number) => number;

/** The likeliest way to read a run of letters as known words. */
export function segment(lexicon: Lexicon, letters: string, surcharge: Surcharge): Segmentation {
  const best = [0];
  const from = [0];
  for (let end = 1; end <= letters.length; end++) {
    best.push(best[end - 1] + STRAY_LETTER_COST);
    from.push(end - 1);
    for (let start = Math.max(0, end - LONGEST_PIECE); start < end; start++) {
      const entry = lexicon.find(wordKey(letters, start, end));
      if (!isHumanWord(entry)) continue;
      const cost = best[start] + humanCost(entry) + surcharge(entry, end - start);
      if (cost < best[end]) {
        best[end] = cost;
        from[end] = start;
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
