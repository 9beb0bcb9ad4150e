import type { Verdict } from '../names/vocabulary.js';
import type { ScoredDeclaration } from '../scan/types.js';

export const VERDICTS: readonly Verdict[] = ['generated', 'unsure', 'human'];

export type VerdictCounts = Record<Verdict, number>;

type Scored = Pick<ScoredDeclaration, 'score' | 'verdict'>;

export function countVerdicts(names: readonly Scored[]): VerdictCounts {
  const counts = { generated: 0, unsure: 0, human: 0 };
  for (const { verdict } of names) counts[verdict]++;
  return counts;
}

/** Which of `bins` equal steps from 0 to 1 holds the score. The last one includes 1. */
export function binOf(score: number, bins: number): number {
  return Math.min(bins - 1, Math.floor(score * bins));
}

export function histogram(names: readonly Scored[], bins: number): VerdictCounts[] {
  const counts = Array.from({ length: bins }, () => countVerdicts([]));
  for (const { score, verdict } of names) counts[binOf(score, bins)][verdict]++;
  return counts;
}

export function total(counts: VerdictCounts): number {
  return counts.generated + counts.unsure + counts.human;
}

export function medianScore(names: readonly Scored[]): number {
  const scores = Float64Array.from(names, ({ score }) => score).sort();
  const middle = (scores.length - 1) / 2;
  return (scores[Math.floor(middle)] + scores[Math.ceil(middle)]) / 2;
}

export function shareText(part: number, whole: number): string {
  const share = (100 * part) / whole;
  if (part > 0 && share < 0.05) return '<0.1%';
  if (part < whole && share >= 99.95) return '>99.9%';
  return `${share.toFixed(1)}%`;
}
