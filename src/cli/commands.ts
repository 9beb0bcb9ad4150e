import type { Command } from 'commander';

export type SetExitCode = (code: number) => void;

/**
 * Each command's file declares its flags and imports its work only when it runs,
 * so that one command does not pay for another's start-up.
 */
const COMMANDS: ((program: Command, exit: SetExitCode) => void)[] = [
];

export function defineCommands(program: Command, exit: SetExitCode): void {
  for (const define of COMMANDS) define(program, exit);
}
