import { unique } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { folderOf } from '../../base/common/paths.js';
import { readChanges } from '../../base/project/fingerprints.js';
import type { Source } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { loadReader, readerName, readFacts } from './facts.js';
import type { ImportFacts } from './model.js';
import { type GraphState, PARSED_BYTES } from './state.js';
import { openWorkspace } from './workspace.js';

/** Reads a manifest and records it, so that a later change to it is noticed. */
function readAndWatch(project: Project, state: GraphState, path: string): string | undefined {
  let text: string | undefined;
  const keepText = (_: string, source: Source): void => {
    text = source.text;
  };
  const { fingerprints } = readChanges(project, [path], new Map(), keepText, PARSED_BYTES);
  for (const [file, fingerprint] of fingerprints) state.fingerprints.set(file, fingerprint);
  state.manifests.add(path);
  return text;
}

/** The part of a file's facts that can change where the imports of other files lead. */
const visibleToOthers = (facts?: ImportFacts): string =>
  JSON.stringify([facts?.scope, facts?.defines, facts?.sharedImports]);

/** Brings `state` up to date. Where only a file's own imports changed, only its folder is resolved again. */
export async function updateGraph(
  project: Project,
  state: GraphState,
  paths: string[],
  changed: Map<string, Source>,
  pathsChanged: boolean,
): Promise<void> {
  const parsed = new Map<string, ImportFacts>();
  const factsOf = (path: string): ImportFacts =>
    parsed.get(path) ?? JSON.parse(state.facts.get(path) ?? '{"imports":[]}');
  const everything = pathsChanged || [...changed.keys()].some((path) => state.manifests.has(path));
  const [staleLanguages, staleFolders] = [new Set<string>(), new Set<string>()];
  const skipped = state.graph.skipped;

  for (const [path, source] of [...changed].filter(([one]) => readerName(one))) {
    const before = state.facts.get(path);
    const facts = readFacts(await loadReader(readerName(path)), path, source);
    changed.delete(path);
    if (typeof facts === 'string') {
      if (state.facts.delete(path)) staleLanguages.add(readerName(path));
      skipped.set(path, facts);
      continue;
    }
    const stored = JSON.stringify(facts);
    if (!before || visibleToOthers(factsOf(path)) !== visibleToOthers(facts)) staleLanguages.add(readerName(path));
    // In Go, what one file imports also decides which methods its siblings may be calling.
    if (stored !== before) staleFolders.add(folderOf(path));
    parsed.set(path, facts);
    state.facts.set(path, stored);
    skipped.delete(path);
  }

  const workspace = openWorkspace(
    paths,
    (path) => (state.facts.has(path) ? factsOf(path) : undefined),
    (path) => readAndWatch(project, state, path),
  );
  for (const table of [state.facts, skipped, state.manifests]) {
    for (const path of table.keys()) if (!workspace.has(path)) table.delete(path);
  }
  const resolverFor = memoized(async (name) => (await loadReader(name)).resolver(workspace, name));
  const { imports, packages } = state.graph;
  state.graph = { imports: new Map(), packages: new Map(), skipped: new Map([...skipped].sort()) };
  for (const path of paths.filter((one) => state.facts.has(one))) {
    const stale = everything || staleFolders.has(folderOf(path)) || staleLanguages.has(readerName(path));
    const links = stale
      ? (await resolverFor(readerName(path)))(path, factsOf(path))
      : { files: imports.get(path) ?? [], packages: packages.get(path) ?? [] };
    state.graph.imports.set(
      path,
      unique(links.files)
        .filter((file) => file !== path)
        .sort(),
    );
    if (links.packages.length > 0) state.graph.packages.set(path, unique(links.packages).sort());
  }
}
