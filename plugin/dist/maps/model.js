import { MAPS_DIR } from "../project/layout.js";
import { digest } from "../project/text.js";
const GRAPH_MAP = { kind: "graph", source: ".", map: `${MAPS_DIR}/dependency-graph.md` };
const FOLDERS = { file: `${MAPS_DIR}/files`, module: `${MAPS_DIR}/modules` };
const NAME_CHARACTERS = 70;
function targetOf(kind, source) {
  const name = source.replace(/^\.$/, "root").replaceAll("/", "--").replace(/[^\w.-]/g, "").slice(-NAME_CHARACTERS).replace(/^[.-]+/, "");
  const exact = name.replaceAll("--", "/") === source && !/^(con|prn|aux|nul|com\d|lpt\d|claude|agents)(\.|$)/i.test(name);
  return { kind, source, map: `${FOLDERS[kind]}/${exact ? name : `${digest(source).slice(0, 6)}-${name}`}.md` };
}
export {
  FOLDERS,
  GRAPH_MAP,
  targetOf
};
