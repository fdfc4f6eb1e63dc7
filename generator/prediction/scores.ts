/** A number for each file, or for each change, by its position in the corpus. */
export type Scores = Float64Array;

export const at = (scores: ArrayLike<number>, position: number): number => scores[position] ?? 0;

export function add(scores: Scores, position: number, amount: number): void {
  scores[position] = at(scores, position) + amount;
}

export function raise(scores: Scores, position: number, value: number): void {
  if (value > at(scores, position)) scores[position] = value;
}

export function highest(scores: Scores): number {
  let top = 0;
  for (let i = 0; i < scores.length; i++) top = Math.max(top, at(scores, i));
  return top;
}

/** Reads the scores as shares of the highest. */
export function relative(scores: Scores): (position: number) => number {
  const top = highest(scores) || 1;
  return (position) => at(scores, position) / top;
}

/** The sum of the signals, each scaled so that its highest score is its weight. */
export function blend(size: number, signals: [scores: Scores, weight: number][]): Scores {
  const sum = new Float64Array(size);
  for (const [scores, weight] of signals) {
    const scale = weight / (highest(scores) || 1);
    for (let i = 0; i < size; i++) add(sum, i, at(scores, i) * scale);
  }
  return sum;
}

/** The positions of the highest scores above zero, best first; ties go to the earlier position. */
export function best(scores: Scores, limit: number): number[] {
  const floor = Math.max(Number.MIN_VALUE, at(scores.slice().sort(), scores.length - limit));
  const positions: number[] = [];
  for (let i = 0; i < scores.length; i++) if (at(scores, i) >= floor) positions.push(i);
  return positions.sort((a, b) => at(scores, b) - at(scores, a)).slice(0, limit);
}

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

export const rounded = (score: number): number => Number(score.toFixed(3));

export function evenSample<T>(items: T[], size: number): T[] {
  const count = Math.min(items.length, size);
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)] as T);
}
