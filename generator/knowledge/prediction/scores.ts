/** A number for each file, or for each change, by its position in the corpus. */
export type Scores = Float64Array;

export const at = (scores: ArrayLike<number>, position: number): number => scores[position] ?? 0;

export function add(scores: Scores, position: number, amount: number): void {
  scores[position] = (scores[position] ?? 0) + amount;
}

export function raise(scores: Scores, position: number, value: number): void {
  if (value > (scores[position] ?? 0)) scores[position] = value;
}

export function highest(scores: Scores): number {
  let top = 0;
  for (let i = 0; i < scores.length; i++) top = Math.max(top, scores[i] ?? 0);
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
    for (let i = 0; i < size; i++) add(sum, i, (scores[i] ?? 0) * scale);
  }
  return sum;
}

/** The positions of the highest scores above zero, best first; ties go to the earlier position. */
export function best(scores: Scores, limit: number): number[] {
  const positions: number[] = [];
  let floor = 0;
  const keepBest = (): number[] => {
    positions.sort((a, b) => at(scores, b) - at(scores, a)).splice(limit);
    return positions;
  };
  for (let i = 0; i < scores.length; i++) {
    if ((scores[i] ?? 0) > floor && positions.push(i) === 2 * limit) floor = at(scores, at(keepBest(), limit - 1));
  }
  return keepBest();
}

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

export const rounded = (score: number): number => Number(score.toFixed(3));

export function evenSample<T>(items: T[], size: number): T[] {
  const count = Math.min(items.length, size);
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)] as T);
}

export function zeroScores<Name extends string>(names: readonly Name[], size: number): Record<Name, Scores> {
  return Object.fromEntries(names.map((name) => [name, new Float64Array(size)])) as Record<Name, Scores>;
}
