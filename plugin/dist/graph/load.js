import { unique } from "../common/collections.js";
import { readCache, writeCache } from "../project/cache.js";
import { listFiles } from "../project/files.js";
import { readChanges } from "../project/fingerprints.js";
import { once } from "../project/root.js";
import { digest } from "../project/text.js";
import { languageOf } from "./languages.js";
const PARSED_BYTES = 3 * 1024 * 1024;
const emptyState = () => ({
  graph: { imports: /* @__PURE__ */ new Map(), packages: /* @__PURE__ */ new Map(), skipped: /* @__PURE__ */ new Map() },
  facts: /* @__PURE__ */ new Map(),
  fingerprints: /* @__PURE__ */ new Map(),
  manifests: /* @__PURE__ */ new Set(),
  listing: ""
});
async function readGraph(project) {
  const listed = listFiles(project);
  const state = readCache(project, "graph") ?? emptyState();
  const paths = await listed;
  const watched = unique([...paths.filter((path) => languageOf(path)?.reader), ...state.manifests]);
  const changed = /* @__PURE__ */ new Map();
  const known = state.fingerprints;
  const { fingerprints } = readChanges(
    project.root,
    watched,
    known,
    (path, source) => changed.set(path, source),
    PARSED_BYTES
  );
  const listing = digest(paths.join("\0"));
  const moved = listing !== state.listing;
  Object.assign(state, { fingerprints, listing });
  if (changed.size > 0 || moved) await (await import("./update.js")).updateGraph(project, state, paths, changed, moved);
  if (fingerprints !== known || moved) writeCache(project, "graph", state);
  return state.graph;
}
const loadGraph = (project) => once(project, "graph", () => readGraph(project));
export {
  PARSED_BYTES,
  loadGraph
};
