import { digest } from '../../base/common/text.js';
import { MAPS_DIR } from '../../base/project/layout.js';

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
  /** The committed map, where `map` names its up-to-date copy in the state folder. */
  original?: string;
}

export const GRAPH_MAP: MapTarget = { kind: 'graph', source: '.', map: `${MAPS_DIR}/dependency-graph.md` };

export const FOLDERS = { file: `${MAPS_DIR}/files`, module: `${MAPS_DIR}/modules` };

const NAME_CHARACTERS = 70;
const ROOT_NAME = '_root';
/** File names that already mean something to Windows, to coding agents, or in the folder of the maps. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|claude)(\.|$)|^(readme|agents|_root)$/i;

/** A flat name that is valid on every system. If the path cannot be read back from it, a hash makes it unique. */
function mapName(source: string): string {
  if (source === '.') return ROOT_NAME;
  const name = source
    .replaceAll('/', '--')
    .replace(/[^\w.-]/g, '')
    .slice(-NAME_CHARACTERS)
    .replace(/^[.-]+/, '');
  return name.replaceAll('--', '/') === source && !RESERVED.test(name) ? name : `${digest(source).slice(0, 6)}-${name}`;
}

export const targetOf = (kind: 'file' | 'module', source: string): MapTarget => ({
  kind,
  source,
  map: `${FOLDERS[kind]}/${mapName(source)}.md`,
});
