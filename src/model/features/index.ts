import { LEADING_VERBS, METASYNTACTIC } from '../../names/common-words.js';
import { hungarianPrefix, type HungarianPrefix } from '../../names/hungarian.js';
import { isAnyKeyword } from '../../names/keywords.js';
import type { Kind } from '../../names/vocabulary.js';
import { garbledRuns, type GarbledRun } from '../garbled.js';
import { shapeSequence } from '../grams.js';
import type { Reader, Reading } from '../reader.js';
import type { Conventions } from '../tables.js';
import { characterFeatures } from './characters.js';
import { numberFeatures, pairFeatures, squash, wordFeatures } from './words.js';

/** The combiner's inputs. Their number, order and meaning are part of the model format. */
export const FEATURE_COUNT = 64;
/** Where the two models' own log-odds stand in a row. */
export const NETWORK_FEATURE = 0;
export const BAYES_FEATURE = 1;
export const LOGIT_SCALE = 1 / 6;

/** A name as the detectors see it. */
export interface Analysis extends Reading {
  /** Naive Bayes' log-odds that a person wrote it. */
  bayes: number;
  garbled: GarbledRun[];
  hungarian: HungarianPrefix | undefined;
  /** A type prefix on a function, which the corpus's functions do not carry. */
  strayPrefix: boolean;
  /** The first word after any Hungarian prefix, if it is a verb. */
  verb: string | undefined;
  metasyntactic: string | undefined;
}

export function analyse(reader: Reader, conventions: Conventions, text: string, kind: Kind): Analysis {
  const reading = reader.read(text);
  const { name, folded, words } = reading;
  const hungarian = hungarianPrefix(name);
  const stemStart = hungarian?.prefix.length ?? 0;
  let bits = 0;
  let opening: string | undefined;
  let metasyntactic: string | undefined;
  for (const { start, end, odds } of words) {
    bits += odds;
    const word = folded.slice(start, end);
    if (start >= stemStart) opening ??= word;
    if (METASYNTACTIC.has(word)) metasyntactic ??= word;
  }
  return {
    name,
    folded,
    words,
    bayes: bits * Math.LN2,
    garbled: garbledRuns(reader, reading),
    hungarian,
    strayPrefix: kind === 'function' && hungarian?.type === true && !conventions.prefixes.includes(hungarian.prefix),
    verb: opening !== undefined && LEADING_VERBS.has(opening) ? opening : undefined,
    metasyntactic,
  };
}

export function featureRow({ tables }: Reader, analysis: Analysis, networkLogit: number): number[] {
  const { name, folded, words, bayes, garbled, hungarian, strayPrefix, verb, metasyntactic } = analysis;
  const row = [networkLogit * LOGIT_SCALE, Math.max(-4, Math.min(4, bayes * LOGIT_SCALE))];
  row.push(words.reduce((least, word) => Math.min(least, word.odds), 4) / 8);
  wordFeatures(analysis, row);
  numberFeatures(analysis, row);
  pairFeatures(analysis, tables.pairs, row);
  characterFeatures(analysis, row);

  const shape = shapeSequence(name, words);
  const { total, worst } = tables.shapes.measure(shape);
  row.push(squash(total) / 2, total / (shape.length + 1) / 3, worst / 8);

  let [saving, cost, letters] = [0, 0, 0];
  for (const run of garbled) {
    saving += run.saving;
    cost += run.cost;
    letters += run.end - run.start;
  }
  row.push(squash(saving) / 2, saving / Math.max(1, name.length) / 2, cost / Math.max(1, letters) / 3, letters / Math.max(1, name.length));

  const oneWord = words.length === 1 ? folded.slice(words[0].start, words[0].end) : undefined;
  row.push(Number(hungarian !== undefined), Number(strayPrefix), Number(strayPrefix && verb !== undefined), Number(verb !== undefined));
  row.push(Number(metasyntactic !== undefined), Number(oneWord !== undefined && isAnyKeyword(oneWord)), Number(words.length === 1));
  return row;
}
