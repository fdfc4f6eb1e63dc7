import { deserialize, serialize } from 'node:v8';
import { unique } from '../../base/common/collections.js';
import { digest } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { readCache, writeCache } from '../../base/project/cache.js';
import { readChanges } from '../../base/project/fingerprints.js';
import type { Source } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { languageOf } from './languages.js';
import type { Graph } from './model.js';
import { type GraphState, PARSED_BYTES } from './state.js';

/** The facts are most of the cache, and stay packed until a file has changed. */
type StoredState = Omit<GraphState, 'facts'> & { facts: Buffer };

const emptyState = (): StoredState => ({
  graph: { imports: new Map(), packages: new Map(), skipped: new Map() },
  facts: serialize(new Map()),
  fingerprints: new Map(),
  manifests: new Set(),
  listing: '',
});

async function refreshGraphState(project: Project): Promise<StoredState> {
  const listed = listFiles(project);
  const state = readCache<StoredState>(project, 'graph') ?? emptyState();
  const paths = await listed;
  const watched = unique([...paths.filter((path) => languageOf(path)?.reader), ...state.manifests]);
  const changed = new Map<string, Source>();
  const known = state.fingerprints;
  const { fingerprints } = readChanges(
    project,
    watched,
    known,
    (path, source) => changed.set(path, source),
    PARSED_BYTES,
  );
  const listing = digest(paths.join('\0'));
  const pathsChanged = listing !== state.listing;
  Object.assign(state, { fingerprints, listing });
  // Parsers load only when there is something to parse.
  if (changed.size > 0 || pathsChanged) {
    const unpacked: GraphState = { ...state, facts: deserialize(state.facts) };
    await (await import('./update.js')).updateGraph(project, unpacked, paths, changed, pathsChanged);
    Object.assign(state, unpacked, { facts: serialize(unpacked.facts) });
  }
  if (fingerprints !== known || pathsChanged) writeCache(project, 'graph', state);
  return state;
}

const loadGraphState = (project: Project): Promise<StoredState> =>
  once(project, 'graph', () => refreshGraphState(project));

/** The graph of the files as they are now. Only those whose content changed are parsed again. */
export const loadGraph = async (project: Project): Promise<Graph> => (await loadGraphState(project)).graph;

/** What each file imports, declares and uses, as JSON. */
export const loadImportFacts = async (project: Project): Promise<GraphState['facts']> =>
  deserialize((await loadGraphState(project)).facts);
