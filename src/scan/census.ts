import type { Judged } from './judge.js';

/** Too short to be judged alone. `_` is a blank, not a name. */
export function isShort({ name }: Judged): boolean {
  return name.length <= 2 && name !== '_';
}

export interface Part {
  members: Judged[];
  count: number;
  share: number;
}

export function partOf(names: Judged[], test: (judged: Judged) => boolean): Part {
  const members = names.filter(test);
  return { members, count: members.length, share: members.length / Math.max(1, names.length) };
}

export function distinct(names: Judged[]): Judged[] {
  return [...new Map(names.map((judged) => [judged.name, judged])).values()];
}

/** A stem and a counter: `v12`, `label3`. */
export function isSerial({ name }: Judged): boolean {
  return /^[A-Za-z_$]+\d+$/.test(name);
}
