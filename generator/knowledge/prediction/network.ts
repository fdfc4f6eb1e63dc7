import { at, sum } from './scores.js';

/** A perceptron with one hidden layer. Each unit is its weight for each feature, and then its bias. */
export interface Network {
  features: string[];
  /** Goes straight to the output. */
  linear: number[];
  hidden: number[][];
  /** The weight of each hidden unit. */
  output: number[];
}

/** How each feature of a file, by its position in the corpus, is computed. */
export type Features = Record<string, (file: number) => number>;

/** The files that the network scores, and what is known of each. */
export interface Shortlist {
  files: number[];
  features: Features;
}

function activation(unit: number[], row: Float64Array): number {
  let total = unit[row.length] ?? 0;
  for (let i = 0; i < row.length; i++) total += (unit[i] ?? 0) * (row[i] ?? 0);
  return total;
}

/** The logarithm of each file's odds against "none of these". */
export function logOdds(
  { features: names, linear, hidden, output }: Network,
  { files, features }: Shortlist,
): number[] {
  const columns = names.map((name) => features[name]);
  const row = new Float64Array(names.length);
  return files.map((file) => {
    for (let i = 0; i < row.length; i++) row[i] = columns[i]?.(file) ?? 0;
    return hidden.reduce(
      (total, unit, i) => total + at(output, i) * Math.max(0, activation(unit, row)),
      activation(linear, row),
    );
  });
}

/** Probabilities that, with that of "none of these", add up to one. */
export function chancesOf(odds: number[]): number[] {
  const top = Math.max(0, ...odds);
  const weights = odds.map((value) => Math.exp(value - top));
  const total = sum(weights) + Math.exp(-top);
  return weights.map((weight) => weight / total);
}
