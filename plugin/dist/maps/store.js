import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { nameOf } from "../common/paths.js";
import { NatureError } from "../project/errors.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { once } from "../project/root.js";
import { parseMap } from "./document.js";
import { FOLDERS, GRAPH_MAP, targetOf } from "./model.js";
const SOURCE_AS_WRITTEN = /^#.*\r?\n- Source: `([^`\r\n]+)`\r?\n/;
const isFolder = (root, path) => {
  try {
    return statSync(resolveInside(root, path)).isDirectory();
  } catch {
    return false;
  }
};
const targetFor = (root, path) => path === GRAPH_MAP.map ? GRAPH_MAP : targetOf(isFolder(root, path) ? "module" : "file", path);
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof NatureError) return error;
    throw error;
  }
}
function readMap(project, kind, map) {
  const decoded = attempt(() => readDocument(project.root, map));
  if (!decoded) return [];
  const content = () => {
    if (decoded instanceof NatureError) return { error: decoded };
    const document = once(project, `map ${map} ${decoded.text}`, () => attempt(() => parseMap(decoded.text, map)));
    return document instanceof NatureError ? { error: document } : { document, decoded };
  };
  const written = decoded instanceof NatureError ? void 0 : SOURCE_AS_WRITTEN.exec(decoded.text)?.[1];
  const spelt = nameOf(map).slice(0, -".md".length).replaceAll("--", "/");
  const source = kind === "graph" ? "." : written ?? content().document?.source ?? spelt;
  return [{ kind, map, content, source: posix.normalize(source).replace(/(?<=.)\/$/, "") }];
}
function readMaps(project) {
  const { root } = project;
  const inFolder = (kind) => (isFolder(root, FOLDERS[kind]) ? readdirSync(resolveInside(root, FOLDERS[kind])) : []).filter((name) => name.endsWith(".md") && !/^readme\.md$/i.test(name)).sort().flatMap((name) => readMap(project, kind, `${FOLDERS[kind]}/${name}`));
  return [...inFolder("file"), ...inFolder("module"), ...readMap(project, "graph", GRAPH_MAP.map)];
}
const describes = (stored, target) => stored.map === target.map || stored.source === target.source && stored.kind === "graph" === (target.kind === "graph");
export {
  describes,
  isFolder,
  readMaps,
  targetFor
};
