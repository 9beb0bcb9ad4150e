import { memoize } from '../model/memo.js';
import type { Model, NameScore, ScoreOptions } from '../model/types.js';
import { printable, printableJson, printableStart } from '../report/escape.js';
import { scoreText } from '../report/phrases.js';

export interface LineOptions extends ScoreOptions {
  format: 'text' | 'jsonl';
}

export const BATCH = 1000;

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

const NEEDS_NO_ESCAPE = /^[\w$]+$/;

/** What `printableJson` gives. An ordinary identifier and its words need no escaping, and skipping it saves a tenth of a long run. */
function asJson(result: NameScore): string {
  const { name, score, verdict, family, tokens, reasons } = result;
  if (result.models || result.suggestion || tokens.length === 0 || !NEEDS_NO_ESCAPE.test(name)) return printableJson(result);
  let line = `{"name":"${name}","score":${score},"verdict":"${verdict}"${family ? `,"family":"${family}"` : ''},"tokens":["${tokens.join('","')}"],"reasons":[`;
  for (let at = 0; at < reasons.length; at++) line += `${at > 0 ? ',' : ''}{"code":"${reasons[at].code}","message":${quotedMessage(reasons[at].message)}}`;
  return `${line}]}`;
}

const quotedMessage = memoize(printableJson);

/** The output for one batch of the names. */
export function scoreBatch(model: Model, names: string[], batch: number, options: LineOptions): Uint8Array {
  const format = options.format === 'jsonl' ? asJson : asText;
  let text = '';
  for (const name of names.slice(batch * BATCH, (batch + 1) * BATCH)) text += `${format(model.score(name, options))}\n`;
  return Buffer.from(text);
}
