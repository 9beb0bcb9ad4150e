import { readText } from './read-text.js';

/** One name a line, from a file or from standard input for `-`. Any string is a name; space around it and empty lines are not. */
export async function readNames(file: string): Promise<string[]> {
  const { text } = await readText(file);
  const lines = text.trim().split('\n');
  const isClean = lines[0] !== '' && !/[^\S\n]|\n\n/.test(text);
  return isClean ? lines : lines.map((line) => line.trim()).filter(Boolean);
}
