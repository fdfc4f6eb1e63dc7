import { addToGroup, unique } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { folderOf, nameOf } from '../../base/common/paths.js';
import { readChanges } from '../../base/project/fingerprints.js';
import type { Source } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { isGeneratedPath } from '../evidence/roles.js';
import { isMinified } from './generated.js';
import { languageOf, type ReaderName } from './languages.js';
import { nearest } from './lookup.js';
import type { Facts, Reader, Workspace } from './model.js';
import { type GraphState, PARSED_BYTES } from './state.js';

const READERS: Record<ReaderName, () => Promise<Reader>> = {
  c: () => import('./readers/c.js'),
  go: () => import('./readers/go.js'),
  html: () => import('./readers/html.js'),
  java: () => import('./readers/java.js'),
  php: () => import('./readers/php.js'),
  python: () => import('./readers/python.js'),
  ruby: () => import('./readers/ruby.js'),
  rust: () => import('./readers/rust.js'),
  script: () => import('./readers/script.js'),
  style: () => import('./readers/style.js'),
  terraform: () => import('./readers/terraform.js'),
};

const readerName = (path: string): string => languageOf(path)?.reader ?? '';
const loadReader = memoized((name) => READERS[name as ReaderName]());

/** Generated code in other languages defines names that the project uses; a bundle defines none. */
const isBundle = (path: string, text: string): boolean =>
  ['script', 'style'].includes(readerName(path)) && (isGeneratedPath(path) || isMinified(text));

/** The file's facts, or why it has none. */
function readFacts(reader: Reader, path: string, source: Source): Facts | string {
  if (source.skipped) return source.skipped;
  if (isBundle(path, source.text)) return 'generated';
  try {
    return reader.read(source.text, path);
  } catch {
    return 'unparsable';
  }
}

function openWorkspace(
  project: Project,
  state: GraphState,
  paths: string[],
  factsOf: (path: string) => Facts,
): Workspace {
  const present = new Set(paths);
  const byName = new Map<string, string[]>();
  for (const path of paths) addToGroup(byName, nameOf(path), path);
  const bySuffix = memoized((name) => {
    const suffixes = new Map<string, string[]>();
    for (const path of byName.get(name) ?? []) {
      const parts = path.split('/');
      for (const start of parts.keys()) addToGroup(suffixes, parts.slice(start).join('/'), path);
    }
    return suffixes;
  });
  return {
    paths,
    has: (path) => present.has(path),
    findBySuffix: (suffix, from) => nearest(bySuffix(nameOf(suffix)).get(suffix), from),
    factsIn: memoized((language) => {
      const files = paths.filter((path) => state.facts.has(path) && readerName(path) === language);
      return new Map(files.map((path) => [path, factsOf(path)]));
    }),
    readManifest: memoized((path) => {
      if (!present.has(path)) return undefined;
      let text: string | undefined;
      const read = readChanges(
        project,
        [path],
        new Map(),
        (_, source) => {
          text = source.text;
        },
        PARSED_BYTES,
      );
      for (const [file, fingerprint] of read.fingerprints) state.fingerprints.set(file, fingerprint);
      state.manifests.add(path);
      return text;
    }),
  };
}

const publicFace = (facts?: Facts): string => JSON.stringify([facts?.scope, facts?.defines]);

/** Brings `state` up to date. Where only a file's own imports changed, only its folder is resolved again. */
export async function updateGraph(
  project: Project,
  state: GraphState,
  paths: string[],
  changed: Map<string, Source>,
  moved: boolean,
): Promise<void> {
  const parsed = new Map<string, Facts>();
  const factsOf = (path: string): Facts => parsed.get(path) ?? JSON.parse(state.facts.get(path) ?? '{"imports":[]}');
  const everything = moved || [...changed.keys()].some((path) => state.manifests.has(path));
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
    if (!before || publicFace(factsOf(path)) !== publicFace(facts)) staleLanguages.add(readerName(path));
    // In Go, what one file imports is within reach of its siblings.
    if (stored !== before) staleFolders.add(folderOf(path));
    parsed.set(path, facts);
    state.facts.set(path, stored);
    skipped.delete(path);
  }

  const workspace = openWorkspace(project, state, paths, factsOf);
  for (const table of [state.facts, skipped, state.manifests]) {
    for (const path of table.keys()) if (!workspace.has(path)) table.delete(path);
  }
  const resolverFor = memoized(async (name) => (await loadReader(name)).resolver(workspace));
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
