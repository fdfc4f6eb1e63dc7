import { compareText } from './text.js';

export const unique = <T>(values: Iterable<T>): T[] => [...new Set(values)];

export function addToGroup<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The first answer that `attempt` gives. */
export function firstOf<T, R>(values: Iterable<T>, attempt: (value: T) => R | undefined): R | undefined {
  for (const value of values) {
    const result = attempt(value);
    if (result !== undefined) return result;
  }
  return undefined;
}

export const sumOf = <T>(items: Iterable<T>, amountOf: (item: T) => number): number => {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
};

export function addToTotal<K>(totals: Map<K, number>, key: K, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

export interface Counted {
  name: string;
  count: number;
}

/** How often each value occurs, most frequent first. */
export function tally(values: Iterable<string>): Counted[] {
  const counts = new Map<string, number>();
  for (const value of values) addToTotal(counts, value, 1);
  return [...counts]
    .map(([name, count]) => ({ name, count }))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
