import { NamesniffError } from '../errors.js';
import type { NameScore, ScoreOptions } from '../model/types.js';
import { printable, printableJson, printableStart } from '../report/escape.js';
import { scoreText } from '../report/phrases.js';
import { chooseModel } from './choose-model.js';

export interface ScoreFlags extends ScoreOptions {
  file?: string;
  model?: string;
  format: 'text' | 'jsonl';
}

const NAMES_PER_WRITE = 500;

function asText({ name, score, verdict, family, tokens, reasons, models, evidence = [] }: NameScore): string {
  const details = reasons.map(({ message }) => message);
  if (models) {
    details.push(`words: ${tokens.join(' ')}`);
    details.push(`naive Bayes ${scoreText(models.bayes)}, character network ${scoreText(models.char)}, combined ${scoreText(models.combined)}`);
    details.push(`weights, from -1 (machine) to 1 (person): ${evidence.map(({ start, end, weight }) => `${name.slice(start, end)} ${weight}`).join(', ')}`);
  }
  const heading = `${printableStart(name)}  ${scoreText(score)}  ${verdict}${family ? ` (${family})` : ''}`;
  return [heading, ...details.map((line) => `  - ${printable(line)}`)].join('\n');
}

/** Resolves to false once the reader has gone. */
function write(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

export async function runScore(given: string[], flags: ScoreFlags): Promise<void> {
  if (given.length === 0 && flags.file === undefined) throw new NamesniffError('no names to score; give some, or a list with --file FILE (- for standard input)');
  const names = flags.file === undefined ? given : given.concat(await (await import('../text/name-list.js')).readNames(flags.file));
  const model = chooseModel(flags.model);
  const format = flags.format === 'jsonl' ? printableJson : asText;
  for (let from = 0; from < names.length; from += NAMES_PER_WRITE) {
    const lines = names.slice(from, from + NAMES_PER_WRITE).map((name) => format(model.score(name, flags)));
    if (!(await write(`${lines.join('\n')}\n`))) return;
  }
}
