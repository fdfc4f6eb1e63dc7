import { MAPS_DIR } from "../project/layout.js";
import { digest } from "../project/text.js";
const GRAPH_MAP = { kind: "graph", source: ".", map: `${MAPS_DIR}/dependency-graph.md` };
const FOLDERS = { file: `${MAPS_DIR}/files`, module: `${MAPS_DIR}/modules` };
const NAME_CHARACTERS = 70;
const ROOT_NAME = "_root";
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|claude)(\.|$)|^(readme|agents|_root)$/i;
function mapName(source) {
  if (source === ".") return ROOT_NAME;
  const name = source.replaceAll("/", "--").replace(/[^\w.-]/g, "").slice(-NAME_CHARACTERS).replace(/^[.-]+/, "");
  return name.replaceAll("--", "/") === source && !RESERVED.test(name) ? name : `${digest(source).slice(0, 6)}-${name}`;
}
const targetOf = (kind, source) => ({
  kind,
  source,
  map: `${FOLDERS[kind]}/${mapName(source)}.md`
});
export {
  FOLDERS,
  GRAPH_MAP,
  targetOf
};
