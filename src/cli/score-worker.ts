import { parentPort, workerData } from 'node:worker_threads';
import { loadModel } from '../model/load.js';
import { BATCH, scoreBatch } from './score-lines.js';
import type { ScoreJob } from './score-threads.js';

const { folder, names, options, next } = workerData as ScoreJob;
const model = loadModel(folder);
for (let batch = Atomics.add(next, 0, 1); batch * BATCH < names.length; batch = Atomics.add(next, 0, 1)) {
  parentPort?.postMessage([batch, scoreBatch(model, names, batch, options)]);
}
