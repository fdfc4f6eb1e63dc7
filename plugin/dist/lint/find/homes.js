import { posix, resolve } from "node:path";
import { isRecord } from "../../markdown/yaml.js";
import { configDir } from "../../project/skill-names.js";
import { parseJson } from "../read/config.js";
import { wordOf } from "../read/file.js";
import { recordsIn } from "../read/hooks.js";
import { declaredPaths, localSource } from "./declared.js";
const MANIFEST = ".claude-plugin/plugin.json";
const MARKETPLACE_FILE = ".claude-plugin/marketplace.json";
const NOT_LIVE = /(^|\/)(_*fixtures?_*|test-?data|node_modules|\.claude\/worktrees)(\/|$)/;
function peekJson(disk, file) {
  const value = parseJson(disk.peek(file));
  return isRecord(value) ? value : {};
}
const MARKER = /(?:^|\/)(\.claude|\.claude-plugin|nature-taxonomy\.md)(?=\/|$)/g;
const foldersAbove = (paths) => paths.flatMap((path) => [...path.matchAll(MARKER)].map(({ index }) => path.slice(0, index) || "."));
function candidateRoots(files, named) {
  const isLive = (root) => !NOT_LIVE.test(root) || named.some((path) => root.startsWith(`${path}/`) && NOT_LIVE.test(path));
  const above = (path) => path === "." ? [] : [path, ...above(posix.dirname(path))];
  return [.../* @__PURE__ */ new Set([".", ...named.flatMap(above), ...foldersAbove(files).filter(isLive)])];
}
function findLayouts(disk, roots) {
  const plugins = /* @__PURE__ */ new Map();
  const addPlugin = (root, entry = {}) => {
    const manifest = peekJson(disk, posix.join(root, MANIFEST));
    const name = wordOf(manifest.name ?? entry.name ?? posix.basename(posix.join(disk.root, root)));
    const declared = [...plugins.get(root)?.declared ?? declaredPaths(manifest), ...declaredPaths(entry)];
    plugins.set(root, { home: { kind: "plugin", root, name }, folder: root, declared, disk });
  };
  const projects = [];
  for (const root of roots) {
    const has = (path) => disk.kindOf(posix.join(root, path)) !== "missing";
    if (has(".claude")) {
      const kind = resolve(disk.root, root, ".claude") === resolve(configDir()) ? "unknown" : "project";
      projects.push({ home: { kind, root }, folder: posix.join(root, ".claude"), declared: [], disk });
    }
    const marketplace = peekJson(disk, posix.join(root, MARKETPLACE_FILE));
    const isPlugin = has(MANIFEST) || has("hooks/hooks.json") || has(".claude-plugin") && !has(MARKETPLACE_FILE) || // A manifest in the wrong place still shows what the folder is meant to be.
    has("plugin.json") && ["skills", "commands", "agents"].some(has) || "owner" in peekJson(disk, posix.join(root, "marketplace.json"));
    if (isPlugin && posix.basename(root) !== ".claude") addPlugin(root);
    for (const { fields } of recordsIn(marketplace.plugins, [])) {
      const folder = localSource(root, marketplace, fields.source);
      if (folder && disk.kindOf(folder) === "folder") addPlugin(folder, fields);
    }
  }
  return [...projects, ...plugins.values()];
}
export {
  MANIFEST,
  MARKETPLACE_FILE,
  candidateRoots,
  findLayouts,
  peekJson
};
