import { chancesOf, type Network } from '../../generator/knowledge/prediction/network.js';
import { at, sum } from '../../generator/knowledge/prediction/scores.js';
import type { Example } from './examples.js';

export interface Settings {
  hiddenUnits: number;
  epochs: number;
  learningRate: number;
  weightDecay: number;
}

const BATCH = 16;
const [MOMENTUM, VARIANCE_MEMORY] = [0.9, 0.999];
/** A file whose chance is this close to its target teaches nothing, and most files are such. */
const NEGLIGIBLE_ERROR = 1e-3;

/** Park and Miller's generator, so that the same examples give the same weights. */
function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** Gives every feature a mean of 0 and a deviation of 1, and says how to undo that. */
function standardize(examples: Example[], width: number): { scaled: Example[]; means: number[]; deviations: number[] } {
  const [sums, squares] = [new Float64Array(width), new Float64Array(width)];
  for (const { rows } of examples) {
    rows.forEach((value, i) => {
      sums[i % width] = at(sums, i % width) + value;
      squares[i % width] = at(squares, i % width) + value ** 2;
    });
  }
  const count = sum(examples.map(({ targets }) => targets.length));
  const means = [...sums].map((total) => total / count);
  const deviations = means.map((mean, i) => Math.max(0.1, Math.sqrt(Math.max(0, at(squares, i) / count - mean ** 2))));
  const scale = (value: number, i: number): number => (value - at(means, i % width)) / at(deviations, i % width);
  return { scaled: examples.map((example) => ({ ...example, rows: example.rows.map(scale) })), means, deviations };
}

/**
 * Adds an example's gradient of the cross-entropy. `weights` holds each unit as its features' weights, its bias and
 * its output weight. Unit 0 is the linear one.
 */
function accumulate(weights: Float64Array, gradient: Float64Array, { rows, targets, weight, features }: Example): void {
  const width = features.length;
  const stride = width + 2;
  const units = weights.length / stride;
  const outputs = new Float64Array(targets.length * units);
  const odds = targets.map((_, file) => {
    let total = 0;
    for (let unit = 0; unit < units; unit++) {
      let value = weights[unit * stride + width] as number;
      for (let i = 0, w = unit * stride, r = file * width; i < width; i++) {
        value += (weights[w + i] as number) * (rows[r + i] as number);
      }
      outputs[file * units + unit] = value;
      total += unit === 0 ? value : Math.max(0, value) * at(weights, unit * stride + width + 1);
    }
    return total;
  });
  chancesOf(odds).forEach((chance, file) => {
    const error = weight * (chance - at(targets, file));
    if (Math.abs(error) < NEGLIGIBLE_ERROR * weight) return;
    for (let unit = 0; unit < units; unit++) {
      const [start, output] = [unit * stride, at(outputs, file * units + unit)];
      if (unit > 0 && output <= 0) continue;
      const slope = unit === 0 ? error : error * at(weights, start + width + 1);
      for (let i = 0, r = file * width; i < width; i++) {
        gradient[start + i] = (gradient[start + i] as number) + slope * (rows[r + i] as number);
      }
      gradient[start + width] = at(gradient, start + width) + slope;
      if (unit > 0) gradient[start + width + 1] = at(gradient, start + width + 1) + error * output;
    }
  });
}

/** AdamW, with a rate that falls to zero. */
function descend(examples: Example[], width: number, settings: Settings): Float64Array {
  const random = seededRandom();
  const weights = Float64Array.from({ length: (settings.hiddenUnits + 1) * (width + 2) }, () => (random() - 0.5) * 0.2);
  // Few files are ever the answer, so each starts out unlikely.
  weights[width] = -4;
  const [gradient, momentum, variance] = [weights.map(() => 0), weights.map(() => 0), weights.map(() => 0)];
  const steps = Math.ceil((examples.length * settings.epochs) / BATCH);
  for (let step = 1; step <= steps; step++) {
    gradient.fill(0);
    for (let i = 0; i < BATCH; i++)
      accumulate(weights, gradient, examples[Math.floor(random() * examples.length)] as Example);
    const rate = settings.learningRate * (1 - step / steps);
    const correction = Math.sqrt(1 - VARIANCE_MEMORY ** step) / (1 - MOMENTUM ** step);
    gradient.forEach((slope, i) => {
      momentum[i] = MOMENTUM * at(momentum, i) + (1 - MOMENTUM) * slope;
      variance[i] = VARIANCE_MEMORY * at(variance, i) + (1 - VARIANCE_MEMORY) * slope ** 2;
      const decay = i % (width + 2) === width ? 0 : settings.weightDecay * at(weights, i);
      weights[i] =
        at(weights, i) - rate * ((correction * at(momentum, i)) / (Math.sqrt(at(variance, i)) + 1e-8) + decay);
    });
  }
  return weights;
}

/** Fits a network that takes the features as they are. */
export function train(examples: Example[], settings: Settings): Network {
  const features = examples[0]?.features ?? [];
  const width = features.length;
  const { scaled, means, deviations } = standardize(examples, width);
  const weights = [...descend(scaled, width, settings)];
  const brief = (value: number): number => Number(value.toFixed(3));
  const units = Array.from({ length: settings.hiddenUnits + 1 }, (_, unit) => {
    const own = weights.slice(unit * (width + 2), (unit + 1) * (width + 2));
    const slopes = deviations.map((deviation, i) => brief(at(own, i) / deviation));
    const bias = at(own, width) - sum(slopes.map((slope, i) => slope * at(means, i)));
    return { inputs: [...slopes, brief(bias)], output: brief(at(own, width + 1)) };
  });
  const [linear, ...hidden] = units;
  return {
    features,
    linear: linear?.inputs ?? [],
    hidden: hidden.map(({ inputs }) => inputs),
    output: hidden.map(({ output }) => output),
  };
}
