import { sumOf } from '../../base/common/collections.js';
import type { ModuleGraph } from '../../knowledge/graph/modules.js';

export interface MatrixRow {
  number: number;
  path: string;
  /** One for each module, in the order of the rows: how many imports lead from this module to that one. */
  cells: { count: number; kind: 'self' | 'mutual' | 'uses' | 'none' }[];
}

const MOST_MODULES = 12;

/** The imports among the most connected modules, users first. Empty when no module imports another. */
export function dependencyMatrix({ modules, edges }: ModuleGraph): MatrixRow[] {
  const counts = new Map(edges.map(({ from, to, count }) => [`${from}\0${to}`, count]));
  const between = (from: string, to: string): number => counts.get(`${from}\0${to}`) ?? 0;
  const total = (path: string, end: 'from' | 'to'): number =>
    sumOf(edges, (edge) => (edge[end] === path ? edge.count : 0));
  const shown = modules
    .map(({ path }) => ({ path, out: total(path, 'from'), all: total(path, 'from') + total(path, 'to') }))
    .filter(({ all }) => all > 0)
    .sort((a, b) => b.all - a.all)
    .slice(0, MOST_MODULES)
    .sort((a, b) => b.out / b.all - a.out / a.all);
  return shown.map(({ path }, i) => ({
    number: i + 1,
    path,
    cells: shown.map(({ path: to }) => {
      const count = between(path, to);
      if (count === 0) return { count, kind: to === path ? 'self' : 'none' };
      return { count, kind: between(to, path) > 0 ? 'mutual' : 'uses' };
    }),
  }));
}
