import { hungarianPrefix } from '../names/hungarian.js';
import { markedWords, type Span } from '../names/split.js';
import type { Family, Kind } from '../names/vocabulary.js';
import type { Suspect } from './analyse.js';
import type { Judge } from './judge.js';

/** A prefix or abbreviation that would explain an odd name, if the rest of the project turns out to share it. */
export interface Habit {
  key: string;
  text: string;
  /** A regular expression that matches somewhere in every name with the habit. */
  pattern: string;
  isShownBy(name: string, isFunction: boolean): boolean;
}

/** Repetition excuses no decompiler's, obfuscator's or IDE's pattern. */
const EXCUSABLE = new Set<Family | undefined>(['random', 'garbled-case', 'codegen']);
const MAX_HABIT_LENGTH = 12;
const MAX_NAME_LENGTH = 80;

function prefixHabit(prefix: string): Habit {
  return {
    key: `${prefix}(`,
    text: prefix,
    pattern: `\\b${prefix}[A-Z]`,
    isShownBy: (name, isFunction) => isFunction && name.startsWith(prefix) && hungarianPrefix(name)?.prefix === prefix,
  };
}

/** Whether what is left of a name without `span` is a name that a person would write. */
function restIsHuman(name: string, { start, end }: Span, kind: Kind, judge: Judge): boolean {
  const rest = (name.slice(0, start) + name.slice(end).replace(/^_/, '')).replace(/_$/, '');
  return /[A-Za-z]{3}/.test(rest) && judge(rest, kind).verdict === 'human';
}

/** Each word, and each run of words at the start: `q7x` in `q7x_open` is three words. */
function partsOf(name: string): Span[] {
  const words = markedWords(name);
  const openings = words.slice(1, -1).map(({ end }) => ({ start: words[0].start, end }));
  return [...words, ...openings].filter(({ start, end }) => end - start >= 2 && end - start <= MAX_HABIT_LENGTH);
}

function wordHabit(text: string, kind: Kind, judge: Judge): Habit {
  const key = text.toLowerCase();
  const spellings = new Set([text, key, key.toUpperCase(), key[0].toUpperCase() + key.slice(1)]);
  return {
    key,
    text,
    pattern: [...spellings].join('|'),
    isShownBy: (name) =>
      name.length <= MAX_NAME_LENGTH &&
      name.toLowerCase().includes(key) &&
      partsOf(name).some((part) => name.slice(part.start, part.end).toLowerCase() === key && restIsHuman(name, part, 'function', judge)),
  };
}

export function habitsOf({ name, kind, rule, family, reason }: Suspect, judge: Judge): Habit[] {
  const { typePrefix } = judge(name, kind);
  if (rule === 'hungarian-prefix' && typePrefix) return [prefixHabit(typePrefix)];
  if (rule !== 'generated-name' || reason || !EXCUSABLE.has(family) || name.length > MAX_NAME_LENGTH) return [];

  const odd = partsOf(name).filter((part) => {
    const text = name.slice(part.start, part.end);
    if (!/^[A-Za-z]\w+$/.test(text)) return false;
    return text === name ? text.length <= 6 : restIsHuman(name, part, kind, judge);
  });
  return odd.map(({ start, end }) => wordHabit(name.slice(start, end), kind, judge));
}
