import type { GradSaveFunc, Tensor } from '@tensorflow/tfjs-core';
import { EMBEDDING, encode, FILTERS, PADDING, SYMBOLS, WIDTH } from '../model/architecture.js';
import { Workspace } from '../model/kernels.js';
import { LONGEST_READ } from '../model/normalise.js';
import type { TensorFlow } from './tensorflow.js';

const LONGEST_INPUT = LONGEST_READ + 2 * PADDING;

/** `matMul` whose gradient transposes first: on the wasm backend, `matMul`'s own transpose flags are ten times slower. */
function multiply(tf: TensorFlow, left: Tensor, right: Tensor): Tensor {
  return tf.customGrad((...inputs) => {
    (inputs[2] as GradSaveFunc)([left, right]);
    return { value: tf.matMul(left, right), gradFunc: (dy: Tensor, [a, b]: Tensor[]) => [tf.matMul(dy, tf.transpose(b)), tf.matMul(tf.transpose(a), dy)] };
  })(left, right);
}

/** Dense layers, from their kernels and biases in turn, with a ReLU after all but the last. */
export function denseLayers(tf: TensorFlow, input: Tensor, weights: Tensor[]): Tensor {
  let values = input;
  for (let at = 0; at < weights.length; at += 2) {
    values = tf.add(multiply(tf, values, weights[at]), weights[at + 1]);
    if (at + 2 < weights.length) values = tf.relu(values);
  }
  return values;
}

/**
 * The network's embedding, convolution and pooling as one differentiable step. The wasm backend has no gradient for the first two.
 * Folded into a table, they need none: the gradient of a maximum reaches only the table cells of the window that won.
 */
export class PooledConvolution {
  private readonly space = new Workspace();
  private readonly table = this.space.floats(SYMBOLS * WIDTH * FILTERS);
  private readonly symbols = this.space.integers(LONGEST_INPUT);
  private readonly pooled = this.space.floats(FILTERS);
  private readonly peaks = this.space.integers(FILTERS);

  constructor(private readonly tf: TensorFlow) {}

  apply(names: string[], [embedding, filters, bias]: Tensor[]): Tensor {
    const { tf } = this;
    const byEmbedding = tf.reshape(tf.transpose(filters, [1, 0, 2]), [EMBEDDING, WIDTH * FILTERS]);
    const folded = tf.reshape(multiply(tf, embedding, byEmbedding), [SYMBOLS * WIDTH, FILTERS]);
    return this.pool(names, tf.add(folded, tf.div(bias, WIDTH)));
  }

  private pool(names: string[], table: Tensor): Tensor {
    const { tf } = this;
    const pooled = new Float32Array(names.length * FILTERS);
    const peaks = new Int32Array(names.length * FILTERS);
    const gradFunc = (dy: Tensor): Tensor => {
      const incoming = dy.dataSync();
      const gradient = new Float32Array(this.table.length);
      names.forEach((name, row) => {
        encode(name, this.symbols);
        for (let filter = 0, at = row * FILTERS; filter < FILTERS; filter++, at++) {
          if (pooled[at] === 0) continue;
          for (let tap = 0; tap < WIDTH; tap++) gradient[(this.symbols[peaks[at] + tap] * WIDTH + tap) * FILTERS + filter] += incoming[at];
        }
      });
      return tf.tensor(gradient, table.shape);
    };
    return tf.customGrad(() => {
      this.table.set(table.dataSync());
      names.forEach((name, row) => {
        const windows = encode(name, this.symbols) - WIDTH + 1;
        this.space.kernels.poolAndTrack(this.pooled.byteOffset, this.peaks.byteOffset, this.symbols.byteOffset, windows, this.table.byteOffset);
        pooled.set(this.pooled, row * FILTERS);
        peaks.set(this.peaks, row * FILTERS);
      });
      return { value: tf.tensor(pooled, [names.length, FILTERS]), gradFunc };
    })(table);
  }
}
