import { addToGroup, unique } from '../../generator/base/common/collections.js';
import { sum } from '../../generator/knowledge/prediction/scores.js';

/** Records one case's value for a figure. True counts as 1. */
export type Note = (figure: string, value: number | boolean) => void;

/** Scores each clone, then prints each figure's mean for each clone and over all cases. */
export async function printScores(
  clones: string[],
  score: (clone: string, note: Note) => Promise<void>,
): Promise<void> {
  const results: Map<string, number[]>[] = [];
  for (const clone of unique(clones)) {
    const values = new Map<string, number[]>();
    console.log(`${results.push(values)}: ${clone}`);
    await score(clone, (figure, value) => addToGroup(values, figure, Number(value)));
  }
  const mean = (values: number[]): string => (values.length > 0 ? (sum(values) / values.length).toFixed(2) : '');
  const row = (label: string, cells: (string | number)[]): void =>
    console.log(label.padEnd(38) + cells.map((cell) => String(cell).padStart(7)).join(''));
  row('', [...results.map((_, i) => i + 1), 'all', 'cases']);
  for (const figure of unique(results.flatMap((values) => [...values.keys()])).sort()) {
    const byClone = results.map((values) => values.get(figure) ?? []);
    row(figure, [...byClone.map(mean), mean(byClone.flat()), byClone.flat().length]);
  }
}
