import { parentPort, workerData } from 'node:worker_threads';
import { loadModel } from '../model/load.js';
import { scoreLines } from './score-lines.js';
import type { ScoreJob } from './score-threads.js';

const { folder, batches, options, next } = workerData as ScoreJob;
const model = loadModel(folder);
for (let batch = Atomics.add(next, 0, 1); batch < batches.length; batch = Atomics.add(next, 0, 1)) {
  const output = scoreLines(model, JSON.parse(batches[batch]) as string[], options);
  parentPort?.postMessage([batch, output], [output.buffer]);
}
