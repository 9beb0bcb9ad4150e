import type { Command } from 'commander';
import { defineCorpus } from './corpus.js';
import { defineEval } from './eval.js';
import { defineIngest } from './ingest.js';
import { defineLabel } from './label.js';
import { defineScan } from './scan.js';
import { defineScore } from './score.js';
import { defineTrain } from './train.js';

export type SetExitCode = (code: number) => void;

/**
 * Each command's file declares its flags and imports its work only when it runs,
 * so that one command does not pay for another's start-up.
 */
const COMMANDS: ((program: Command, exit: SetExitCode) => void)[] = [
  defineScore,
  defineScan,
  defineIngest,
  defineLabel,
  defineCorpus,
  defineTrain,
  defineEval,
];

export function defineCommands(program: Command, exit: SetExitCode): void {
  for (const define of COMMANDS) define(program, exit);
}
