import { loadModel } from './model/load.js';
import type { Model, NameScore, ScoreOptions } from './model/types.js';
import type { TrainOptions, TrainReport } from './train/team/types.js';

let defaultModel: Model | undefined;

/** The words of a name, by the default model: `getsockname` gives `get`, `sock` and `name`. */
export function split(name: string): string[] {
  return (defaultModel ??= loadModel()).split(name);
}

/** Scores a name with the default model. For another, use `loadModel(folder).score`. */
export function score(name: string, options?: ScoreOptions): NameScore {
  return (defaultModel ??= loadModel()).score(name, options);
}

/** Trains a model on a team's corpus. TensorFlow.js is loaded by the first call. */
export async function train(options: TrainOptions = {}): Promise<TrainReport> {
  return (await import('./train/team/train.js')).trainTeamModel(options);
}
