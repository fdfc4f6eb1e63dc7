import { addToGroup, unique } from "../common/collections.js";
import { memoized } from "../common/memo.js";
import { folderOf, nameOf } from "../common/paths.js";
import { isGeneratedPath } from "../evidence/roles.js";
import { readChanges } from "../project/fingerprints.js";
import { isMinified } from "./generated.js";
import { languageOf } from "./languages.js";
import { PARSED_BYTES } from "./load.js";
import { nearest } from "./lookup.js";
const READERS = {
  c: () => import("./readers/c.js"),
  go: () => import("./readers/go.js"),
  html: () => import("./readers/html.js"),
  java: () => import("./readers/java.js"),
  php: () => import("./readers/php.js"),
  python: () => import("./readers/python.js"),
  ruby: () => import("./readers/ruby.js"),
  rust: () => import("./readers/rust.js"),
  script: () => import("./readers/script.js"),
  style: () => import("./readers/style.js"),
  terraform: () => import("./readers/terraform.js")
};
const readerName = (path) => languageOf(path)?.reader ?? "";
const loadReader = memoized((name) => READERS[name]());
const isBundle = (path, text) => ["script", "style"].includes(readerName(path)) && (isGeneratedPath(path) || isMinified(text));
function readFacts(reader, path, source) {
  if (source.skipped) return source.skipped;
  if (isBundle(path, source.text)) return "generated";
  try {
    return reader.read(source.text, path);
  } catch {
    return "unparsable";
  }
}
function openWorkspace(project, state, paths, factsOf) {
  const present = new Set(paths);
  const byName = /* @__PURE__ */ new Map();
  for (const path of paths) addToGroup(byName, nameOf(path), path);
  const bySuffix = memoized((name) => {
    const suffixes = /* @__PURE__ */ new Map();
    for (const path of byName.get(name) ?? []) {
      const parts = path.split("/");
      for (const start of parts.keys()) addToGroup(suffixes, parts.slice(start).join("/"), path);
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
      if (!present.has(path)) return void 0;
      let text;
      const read = readChanges(
        project.root,
        [path],
        /* @__PURE__ */ new Map(),
        (_, source) => {
          text = source.text;
        },
        PARSED_BYTES
      );
      for (const [file, fingerprint] of read.fingerprints) state.fingerprints.set(file, fingerprint);
      state.manifests.add(path);
      return text;
    })
  };
}
const publicFace = (facts) => JSON.stringify([facts?.scope, facts?.defines]);
async function updateGraph(project, state, paths, changed, moved) {
  const parsed = /* @__PURE__ */ new Map();
  const factsOf = (path) => parsed.get(path) ?? JSON.parse(state.facts.get(path) ?? '{"imports":[]}');
  const everything = moved || [...changed.keys()].some((path) => state.manifests.has(path));
  const [staleLanguages, staleFolders] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const skipped = state.graph.skipped;
  for (const [path, source] of [...changed].filter(([one]) => readerName(one))) {
    const before = state.facts.get(path);
    const facts = readFacts(await loadReader(readerName(path)), path, source);
    changed.delete(path);
    if (typeof facts === "string") {
      if (state.facts.delete(path)) staleLanguages.add(readerName(path));
      skipped.set(path, facts);
      continue;
    }
    const stored = JSON.stringify(facts);
    if (!before || publicFace(factsOf(path)) !== publicFace(facts)) staleLanguages.add(readerName(path));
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
  state.graph = { imports: /* @__PURE__ */ new Map(), packages: /* @__PURE__ */ new Map(), skipped: new Map([...skipped].sort()) };
  for (const path of paths.filter((one) => state.facts.has(one))) {
    const stale = everything || staleFolders.has(folderOf(path)) || staleLanguages.has(readerName(path));
    const links = stale ? (await resolverFor(readerName(path)))(path, factsOf(path)) : { files: imports.get(path) ?? [], packages: packages.get(path) ?? [] };
    state.graph.imports.set(
      path,
      unique(links.files).filter((file) => file !== path).sort()
    );
    if (links.packages.length > 0) state.graph.packages.set(path, unique(links.packages).sort());
  }
}
export {
  updateGraph
};
