import { MAPS_DIR } from '../project/layout.js';
import { digest } from '../project/text.js';

export type MapKind = 'file' | 'module' | 'graph';

export interface MapTarget {
  kind: MapKind;
  /** A file or a folder; `.` for the graph. */
  source: string;
  /** The map's own path. */
  map: string;
}

export interface MapStatus extends MapTarget {
  /** `partial`: re-audit `sections`. `full`: re-audit the whole source. `missing`: no map, or no source. */
  state: 'fresh' | 'partial' | 'full' | 'missing';
  sections: string[];
  reason?: string;
  /** Notes whose lines have changed since they were written. */
  flaggedNotes: string[];
}

export const GRAPH_MAP: MapTarget = { kind: 'graph', source: '.', map: `${MAPS_DIR}/dependency-graph.md` };

export const FOLDERS = { file: `${MAPS_DIR}/files`, module: `${MAPS_DIR}/modules` };

const NAME_CHARACTERS = 70;

/** A flat name that is valid on every system. Where it does not spell out the path, a hash keeps it apart. */
export function targetOf(kind: 'file' | 'module', source: string): MapTarget {
  const name = source
    .replace(/^\.$/, 'root')
    .replaceAll('/', '--')
    .replace(/[^\w.-]/g, '')
    .slice(-NAME_CHARACTERS)
    .replace(/^[.-]+/, '');
  const exact =
    name.replaceAll('--', '/') === source && !/^(con|prn|aux|nul|com\d|lpt\d|claude|agents)(\.|$)/i.test(name);
  return { kind, source, map: `${FOLDERS[kind]}/${exact ? name : `${digest(source).slice(0, 6)}-${name}`}.md` };
}
