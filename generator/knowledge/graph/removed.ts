import { unique } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { compareText } from '../../base/common/text.js';
import { readBlobs } from '../../base/git/blobs.js';
import { listFiles } from '../../base/git/files.js';
import { readSource, sourceText } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { loadReader, readerName, readFacts } from './facts.js';
import { loadGraph, loadImportFacts } from './load.js';
import type { Graph, ImportFacts } from './model.js';
import { baseNameOf } from './queries.js';
import { PARSED_BYTES } from './state.js';
import { openWorkspace } from './workspace.js';

/** A file that was deleted, or the old path of one that was renamed. */
export interface RemovedFile {
  path: string;
  /** Its last text. Languages that import by name, such as Go and C#, need it; those that import by path do not. */
  text?: string;
}

export interface BrokenImport {
  /** The file that still imports `removed`. */
  path: string;
  removed: string;
}

/** Those of `paths` that a commit has, with their text in it. */
export async function filesAt(project: Project, revision: string, paths: string[]): Promise<RemovedFile[]> {
  const blobs = await readBlobs(
    project,
    paths.map((path) => `${revision}:./${path}`),
    PARSED_BYTES,
  );
  return paths.flatMap((path, i) => (blobs[i] ? { path, text: sourceText(blobs[i]) } : []));
}

/** The facts of a removed file, without the names that another file of its namespace declares by now. */
async function factsOfRemoved(
  { path, text = '' }: RemovedFile,
  othersOfItsReader: () => Iterable<ImportFacts>,
): Promise<ImportFacts | undefined> {
  if (!readerName(path)) return undefined;
  const facts = readFacts(await loadReader(readerName(path)), path, { text, bytes: text.length });
  if (typeof facts === 'string') return undefined;
  if (!facts.defines?.length) return facts;
  const moved = new Set(
    [...othersOfItsReader()].flatMap(({ scope, defines = [] }) => (scope === facts.scope ? defines : [])),
  );
  return { ...facts, defines: facts.defines.filter((name) => !moved.has(name)) };
}

/** The imports that led to the `removed` files and now lead nowhere. They are found by putting those files back in memory. */
export async function findBrokenImports(project: Project, removed: RemovedFile[]): Promise<BrokenImport[]> {
  if (removed.length === 0) return [];
  const [files, graph, stored] = await Promise.all([listFiles(project), loadGraph(project), loadImportFacts(project)]);
  const factsOf = memoized((path): ImportFacts | undefined => JSON.parse(stored.get(path) ?? 'null') ?? undefined);
  const readManifest = (path: string): string | undefined => readSource(project.root, path).text;
  const now = openWorkspace(files, factsOf, readManifest);
  const restored = new Map<string, ImportFacts | undefined>();
  for (const file of removed.filter(({ path }) => !now.has(path)))
    restored.set(file.path, await factsOfRemoved(file, () => now.factsIn(readerName(file.path)).values()));

  const paths = [...files, ...restored.keys()].sort(compareText);
  const before = openWorkspace(paths, (path) => restored.get(path) ?? factsOf(path), readManifest);
  const resolverFor = memoized(async (reader) => (await loadReader(reader)).resolver(before, reader));
  const broken: BrokenImport[] = [];
  for (const [path, imports] of graph.imports) {
    const resolve = await resolverFor(readerName(path));
    const earlier = unique(resolve(path, factsOf(path) ?? { imports: [] }).files);
    // After cart.js has become cart.ts or cart/index.js, an import of `./cart` still works.
    const substitutes = imports.filter((file) => !earlier.includes(file)).map(baseNameOf);
    for (const file of earlier)
      if (restored.has(file) && !substitutes.includes(baseNameOf(file))) broken.push({ path, removed: file });
  }
  return broken;
}

/** The graph with those imports as edges, so that its queries also answer for removed files. */
export function withBrokenImports(graph: Graph, broken: BrokenImport[]): Graph {
  if (broken.length === 0) return graph;
  const imports = new Map(graph.imports);
  for (const { path, removed } of broken) imports.set(path, [...(imports.get(path) ?? []), removed]);
  return { ...graph, imports };
}
