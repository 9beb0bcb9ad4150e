import { parseArgs } from 'node:util';
import { defaultModelFolder } from '../../src/model/load.js';
import { combinedScores, crossFit, HUMAN_THRESHOLD, observe, thresholdFor } from '../../src/train/cross-fit.js';
import { isGenerated } from '../../src/train/example.js';
import { Random } from '../../src/train/random.js';
import { packReplay } from '../../src/train/replay.js';
import { loadTensorFlow } from '../../src/train/tensorflow.js';
import { packModel, writeFolder } from '../../src/train/write-folder.js';
import { readDictionaries, readProjects, readRealGenerated } from './data.js';
import { FOLDS, humanExamples, isLatin, realExamples, simulatedExamples, withoutHumanNames } from './examples.js';
import { blindFold, fitDefaultCombiner, fitParts } from './fit.js';

const FALSE_ALARM_RATE = 0.0004;
/** The share of real tools' names that the parts never see. */
const RESERVED = 0.1;
const REPLAY_HUMANS = 36_000;

const { values } = parseArgs({ options: { seed: { type: 'string', default: '1' }, out: { type: 'string', default: defaultModelFolder() }, epochs: { type: 'string', default: '3' } } });
const [seed, epochs] = [Number(values.seed), Number(values.epochs)];
const random = new Random(seed);
const say = (step: string): void => console.error(`${process.uptime().toFixed(0).padStart(5)} s  ${step}`);

const tf = await loadTensorFlow();
const dictionaries = readDictionaries();
const human = humanExamples(readProjects('train'));
const real = random.shuffle(withoutHumanNames(readRealGenerated().filter(isLatin), human));
const reserved = real.splice(0, RESERVED * real.length);
const simulated = simulatedExamples(human, dictionaries, random);
const examples = [...human, ...realExamples(real, random), ...withoutHumanNames(simulated.filter(isGenerated), human), ...simulated.filter((row) => !isGenerated(row))];
say(`${human.length} names by people, ${real.length} from real tools, ${simulated.length} simulated`);

const observed = crossFit(examples, FOLDS, (fold) => {
  say(`fold ${fold + 1} of ${FOLDS}`);
  return fitParts(tf, examples.filter((row) => row.fold !== fold && !(isGenerated(row) && blindFold(row.source) === fold)), dictionaries, random, epochs);
});
say('the combiner');
const combiner = fitDefaultCombiner(tf, observed, random, 2 * epochs);
say('the parts, on all folds');
const parts = fitParts(tf, examples, dictionaries, random, epochs);

const calibration = humanExamples(readProjects('calibration'));
const scores = combinedScores(combiner, observe(parts, calibration.filter(({ name }) => name.length > 3)));
const thresholds = { generated: thresholdFor(scores, FALSE_ALARM_RATE), human: HUMAN_THRESHOLD };
say(`threshold ${thresholds.generated}`);

const replay = [
  ...random.sample(calibration.filter(({ weight }) => random.chance(weight)), REPLAY_HUMANS),
  ...random.sample(reserved, 6000),
  ...simulatedExamples(calibration, dictionaries, random, 0.04),
];
const { content } = packModel(tf, { ...parts, combiner, thresholds, labels: [] }, { origin: 'default', seed }, packReplay(replay));
writeFolder(values.out, content);
say('done');
