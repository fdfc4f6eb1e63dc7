import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { nameOf } from "../graph/lookup.js";
import { NatureError } from "../project/errors.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { parseMap } from "./document.js";
import { FOLDERS, GRAPH_MAP, targetOf } from "./model.js";
const isFolder = (root, path) => {
  try {
    return statSync(resolveInside(root, path)).isDirectory();
  } catch {
    return false;
  }
};
const targetFor = (root, path) => path === GRAPH_MAP.map ? GRAPH_MAP : targetOf(isFolder(root, path) ? "module" : "file", path);
function readMap(root, kind, map) {
  const spelt = kind === "graph" ? "." : nameOf(map).slice(0, -".md".length).replaceAll("--", "/");
  try {
    const decoded = readDocument(root, map);
    if (!decoded) return [];
    const document = parseMap(decoded.text, map);
    const source = kind === "graph" ? spelt : posix.normalize(document.source ?? spelt).replace(/(?<=.)\/$/, "");
    return [{ kind, source, map, document, decoded }];
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return [{ kind, source: spelt, map, error }];
  }
}
function readMaps({ root }) {
  const inFolder = (kind) => (isFolder(root, FOLDERS[kind]) ? readdirSync(resolveInside(root, FOLDERS[kind])) : []).filter((name) => name.endsWith(".md") && !/^readme\.md$/i.test(name)).sort().flatMap((name) => readMap(root, kind, `${FOLDERS[kind]}/${name}`));
  return [...inFolder("file"), ...inFolder("module"), ...readMap(root, "graph", GRAPH_MAP.map)];
}
const describes = (stored, target) => stored.map === target.map || stored.source === target.source && stored.kind === "graph" === (target.kind === "graph");
export {
  describes,
  isFolder,
  readMaps,
  targetFor
};
