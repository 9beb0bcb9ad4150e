import { availableParallelism } from 'node:os';
import { NamesniffError } from '../errors.js';
import { loadModel } from '../model/load.js';
import { KINDS, type Label } from '../names/vocabulary.js';
import { plural } from '../report/phrases.js';
import type { Analysis, Job, Outcome } from '../scan/analyse.js';
import { analyseAll } from '../scan/analyse-all.js';
import { createJudge } from '../scan/judge.js';
import { compareText, relativePath } from '../scan/paths.js';
import { MAX_NAME_LENGTH, type Reading } from './reading.js';
import { selectFiles } from './select-files.js';
import type { NameRow } from './sources.js';

const MAX_THREADS = 6;
const EXAMPLES = 3;

export interface TreeOptions {
  cwd: string;
  label: Label;
  filter: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** With the default model, so that what is learned does not depend on what was learned before. */
function analyse(jobs: Job[], onProgress: TreeOptions['onProgress']): Promise<Outcome[]> {
  const model = loadModel();
  const options = { kinds: KINDS, all: true, reserved: false };
  const threads = Math.min(availableParallelism(), MAX_THREADS);
  return analyseAll(jobs, { model, judge: createJudge(model), options, threads, cacheRoots: undefined, onProgress });
}

function countNames({ listed = [], language }: Analysis, label: Label, reading: Reading, flagged: Set<string>): NameRow[] {
  const rows = new Map<string, NameRow>();
  for (const [name, kind, , , , verdict, , imposed] of listed) {
    if (imposed) reading.imposed++;
    if (imposed || name.length > MAX_NAME_LENGTH) continue;
    if (verdict === 'generated') flagged.add(name);
    const row = rows.get(`${kind} ${name}`) ?? [name, kind, language, label, 0];
    row[4]++;
    rows.set(`${kind} ${name}`, row);
  }
  return [...rows.values()];
}

function flaggedNote(flagged: Set<string>): string {
  const examples = [...flagged].slice(0, EXAMPLES).join(', ');
  return `learned as human ${plural(flagged.size, 'name')} that the default model calls generated, such as ${examples}; "namesniff label" corrects one`;
}

/** The names declared in the source file or folder at the absolute `root`. */
export async function readTree(root: string, { cwd, label, filter, onProgress }: TreeOptions): Promise<Reading> {
  const { jobs, leftOut } = selectFiles(root, cwd, filter);
  const reading: Reading = { files: [], corrections: [], leftOut, imposed: 0, notes: [] };
  const flagged = new Set<string>();
  for (const [index, outcome] of (await analyse(jobs, onProgress)).entries()) {
    const { path } = jobs[index];
    if (path === root && !(outcome && 'suspects' in outcome)) {
      const reason = outcome?.reason ?? 'it is neither source code nor a name list (.txt, .csv, .tsv)';
      throw new NamesniffError(`cannot ingest ${relativePath(cwd, path)}: ${reason}`);
    }
    if (!outcome) continue;
    if (!('suspects' in outcome)) leftOut.push({ path, cause: 'unreadable', reason: outcome.reason });
    else if (filter && outcome.origin) leftOut.push({ path, cause: outcome.origin.type, reason: outcome.origin.grounds });
    else reading.files.push({ path: relativePath(root, path), rows: countNames(outcome, label, reading, flagged) });
  }
  if (label === 'human' && flagged.size > 0) reading.notes.push(flaggedNote(flagged));
  reading.leftOut = leftOut.map((item) => ({ ...item, path: relativePath(cwd, item.path) || '.' })).sort((a, b) => compareText(a.path, b.path));
  return reading;
}
