import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/package.js';
import { emit } from './output.js';

/** The bundle holds TensorFlow.js's JavaScript; its wasm backend reads this file at run time. */
export function copyTensorFlowBackend(): void {
  const file = 'tfjs-backend-wasm-simd.wasm';
  emit(packagePath(`dist/tfjs/${file}`), readFileSync(packagePath(`node_modules/@tensorflow/tfjs-backend-wasm/dist/${file}`)));
}
