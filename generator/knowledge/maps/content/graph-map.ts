import { tally, unique } from '../../../base/common/collections.js';
import { memoizedBy } from '../../../base/common/memo.js';
import { counted, oneLine } from '../../../base/common/text.js';
import type { Project } from '../../../base/project/root.js';
import { loadGraph } from '../../graph/load.js';
import type { Graph } from '../../graph/model.js';
import { type ModuleGraph, moduleGraph } from '../../graph/modules.js';
import { blobIdOf } from '../snapshots.js';
import { fitToBudget, listLine, mapSection, pathSpan, unreadLine, withCounts } from './formatting.js';

const BUDGET_BYTES = 3500;
const DRAWN_MODULES = 16;
const DRAWN_EDGES = 40;
const LISTED_CYCLES = 3;
const LIST_CHARACTERS = 200;

const moduleGraphOf = memoizedBy(moduleGraph);

/** Which modules there are, which depend on which, and the cycles. The map is fresh while this text stays the same. */
function graphSummaryOf({ modules, edges, fileCycles }: ModuleGraph): string {
  const lines = [
    ...modules.map(({ path }) => path),
    ...edges.map(({ from, to }) => `${from} -> ${to}`),
    ...fileCycles.map((cycle) => `cycle of ${counted(cycle.length, 'file')} with ${cycle[0]}`),
  ];
  return lines.sort().join('\n');
}

const label = (text: string): string => oneLine(text).replace(/["<>`#]/g, (mark) => `#${mark.charCodeAt(0)};`);

function diagram({ modules, edges }: ModuleGraph, edgeCount: number): string[] {
  const linked = unique(edges.flatMap(({ from, to }) => [from, to]));
  const drawn = unique([...linked, ...modules.map(({ path }) => path)]).slice(0, DRAWN_MODULES);
  const id = (path: string): string => `m${drawn.indexOf(path)}`;
  const shown = edges.filter(({ from, to }) => drawn.includes(from) && drawn.includes(to)).slice(0, edgeCount);
  const size = (path: string): number => modules.find((module) => module.path === path)?.files.length ?? 0;
  return [
    '',
    '```mermaid',
    'graph LR',
    ...drawn.map((path) => `  ${id(path)}["${label(path)} (${size(path)})"]`),
    ...shown.map(({ from, to, count }) => `  ${id(from)} -->|${count}| ${id(to)}`),
    '```',
    '',
    `Drawn: ${drawn.length} of ${counted(modules.length, 'module')} (with their files), ${shown.length} of ${counted(edges.length, 'link')} (with their imports). Tests are left out.`,
  ];
}

/** The generated part of dependency-graph.md. */
export function graphMapLines(graph: Graph, files: string[]): string[] {
  const view = moduleGraphOf(graph);
  const cycleLines = (noun: string, cycles: string[][]): string[] => [
    ...cycles
      .slice(0, LISTED_CYCLES)
      .flatMap((cycle) => listLine(counted(cycle.length, noun), cycle.map(pathSpan), LIST_CHARACTERS)),
    ...(cycles.length > LISTED_CYCLES ? [`- ${cycles.length - LISTED_CYCLES} more among ${noun}s`] : []),
  ];
  const cycles = [...cycleLines('module', view.cycles), ...cycleLines('file', view.fileCycles)];

  const head = [
    '# Dependency graph',
    `- Hash: ${blobIdOf(graphSummaryOf(view))}`,
    `- Read: ${counted(graph.imports.size, 'file')}`,
    ...listLine('Skipped', withCounts(tally(graph.skipped.values())), LIST_CHARACTERS),
    ...unreadLine(files),
  ];
  const tail = [
    ...mapSection(
      'Hubs',
      view.hubs.map(({ path, dependents }) => `- ${pathSpan(path)}: imported by ${dependents}`),
    ),
    ...mapSection('Cycles', cycles.length > 0 ? cycles : ['- None']),
  ];
  return fitToBudget(BUDGET_BYTES, DRAWN_EDGES, (detail) => [
    ...head,
    ...(view.modules.length > 0 ? diagram(view, detail) : []),
    ...tail,
  ]);
}

export const currentGraphSummary = async (project: Project): Promise<string> =>
  graphSummaryOf(moduleGraphOf(await loadGraph(project)));
