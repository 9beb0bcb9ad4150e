export { DEFAULT_DB } from './locate.js';
export { readTrainingNames, type TrainingName } from './training-names.js';
