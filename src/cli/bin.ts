import { defineCorpus } from './corpus.js';
import { defineEval } from './eval.js';
import { defineIngest } from './ingest.js';
import { defineLabel } from './label.js';
import { defineScan } from './scan.js';
import { defineScore } from './score.js';
import { start } from './start.js';
import { defineTrain } from './train.js';

start([defineScore, defineScan, defineIngest, defineLabel, defineCorpus, defineTrain, defineEval]);
