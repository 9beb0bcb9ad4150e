import { ENGLISH, flagsOf, FOREIGN, isHumanWord, spreadOf } from '../lexicon.js';
import type { WordPairs } from '../pairs.js';
import { gainOf, type Reading } from '../reader.js';

/** Brings a count or a number of bits, of either sign, into a range that a network can learn from. */
export function squash(value: number): number {
  return value < 0 ? 1 - Math.sqrt(1 - value / 2) : Math.sqrt(1 + value / 2) - 1;
}

/** Dictionary coverage, and how much better a model of people's words explains the letters than chance does. */
export function wordFeatures({ words }: Reading, row: number[]): void {
  let [count, letters, cost, gain, bestGain, worstGain] = [0, 0, 0, 0, -20, 20];
  let [common, known, english, foreign, joined, near, unknown] = [0, 0, 0, 0, 0, 0, 0];
  let [tiny, longestStrange, firstSpread, lastSpread, leastSpread] = [0, 0, 0, 0, 15];
  for (const word of words) {
    if (word.explanation === 'number') continue;
    const length = word.end - word.start;
    const spread = spreadOf(word.entry);
    const wordGain = gainOf(word);
    if (count++ === 0) firstSpread = spread;
    lastSpread = spread;
    leastSpread = Math.min(leastSpread, spread);
    letters += length;
    cost += word.cost;
    gain += wordGain;
    bestGain = Math.max(bestGain, wordGain);
    worstGain = Math.min(worstGain, wordGain);
    if (length <= 2) tiny++;
    if (word.explanation === 'known') {
      known += length;
      if (length > 2 && spread >= 8) common += length;
      if (length > 3 && flagsOf(word.entry) & ENGLISH) english += length;
      else if (length > 3 && flagsOf(word.entry) & FOREIGN) foreign += length;
      continue;
    }
    longestStrange = Math.max(longestStrange, length);
    if (word.explanation === 'joined') joined += length;
    else if (word.explanation === 'near') near += length;
    else unknown += length;
  }
  const share = 1 / Math.max(1, letters);
  row.push(squash(count), letters / Math.max(1, count) / 6, tiny / Math.max(1, count), squash(tiny), squash(longestStrange));
  row.push(common * share, known * share, english * share, foreign * share, joined * share, near * share, unknown * share);
  row.push((cost * share) / 3, cost / Math.max(1, count) / 16, squash(gain) / 2, squash(bestGain) / 2, squash(worstGain) / 2, (gain * share) / 2);
  row.push(firstSpread / 10, lastSpread / 10, leastSpread / 10);
}

/** Round and well-known numbers are people's; long, rare and zero-padded ones are counters and addresses. */
export function numberFeatures({ name, words }: Reading, row: number[]): void {
  let [count, digits, longest, dearest, rare, padded, leastSpread] = [0, 0, 0, 0, 0, 0, 15];
  for (const { explanation, start, end, cost, entry } of words) {
    if (explanation !== 'number') continue;
    count++;
    digits += end - start;
    longest = Math.max(longest, end - start);
    dearest = Math.max(dearest, cost);
    leastSpread = Math.min(leastSpread, spreadOf(entry));
    if (!isHumanWord(entry)) rare++;
    if (end - start > 1 && name[start] === '0') padded = 1;
  }
  const last = words.length > 0 && words[words.length - 1].explanation === 'number';
  row.push(squash(count), digits / Math.max(1, name.length), squash(longest), squash(dearest) / 2, squash(rare), padded, 1 - leastSpread / 15, Number(last));
}

/** Whether people have put these words side by side before. */
export function pairFeatures({ words }: Reading, pairs: WordPairs, row: number[]): void {
  let [seen, unseen, unseenNumbers] = [0, 0, 0];
  for (let at = 1; at < words.length; at++) {
    if (pairs.has(words[at - 1].key, words[at].key)) seen++;
    else if (words[at].explanation === 'number') unseenNumbers++;
    else unseen++;
  }
  row.push(squash(seen), squash(unseen), squash(unseenNumbers), seen / Math.max(1, words.length - 1));
}
