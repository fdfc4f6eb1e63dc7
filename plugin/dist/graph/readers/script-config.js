import { parse } from "jsonc-parser";
import { firstOf } from "../../common/collections.js";
import { memoized } from "../../common/memo.js";
import { folderOf, foldersUp, joinPath, nameOf } from "../../common/paths.js";
const MAX_EXTENDS = 8;
const asObject = (value) => value && typeof value === "object" ? value : {};
const stringsIn = (value) => typeof value === "string" ? [value] : Object.values(asObject(value)).flatMap(stringsIn);
const aliasesOf = (table, folder) => Object.entries(asObject(table)).map(([pattern, value]) => [
  pattern,
  stringsIn(value).map((to) => joinPath(folder, to))
]);
function expand(aliases, specifier) {
  const exact = aliases.filter(([pattern]) => pattern === specifier).flatMap(([, targets]) => targets);
  const starred = aliases.filter(([pattern]) => pattern.includes("*")).sort(([a], [b]) => b.indexOf("*") - a.indexOf("*")).flatMap(([pattern, targets]) => {
    const [prefix = "", suffix = ""] = pattern.split("*");
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targets.map((target) => joinPath(target.split("*").join(middle)));
  });
  return [...exact, ...starred];
}
const packageNameOf = (specifier) => specifier.split("/", specifier[0] === "@" ? 2 : 1).join("/");
function parseManifest(text) {
  try {
    return asObject(parse(text, [], { allowTrailingComma: true }));
  } catch {
    return {};
  }
}
function readScriptConfig(workspace) {
  const json = memoized((path) => parseManifest(workspace.readManifest(path) ?? ""));
  const packages = /* @__PURE__ */ new Map();
  for (const path of workspace.paths.filter((one) => nameOf(one) === "package.json")) {
    const { name } = json(path);
    const rival = packages.get(String(name));
    if (typeof name === "string" && (rival === void 0 || rival.length > path.length))
      packages.set(name, folderOf(path));
  }
  function locate(reference, folder) {
    const name = packageNameOf(reference);
    const home = packages.get(name);
    const path = home === void 0 ? joinPath(folder, reference) : joinPath(home, `.${reference.slice(name.length)}`);
    return [path, `${path}.json`, joinPath(path, "tsconfig.json")].find(workspace.has);
  }
  function optionsOf(path, depth = 0) {
    if (!path || depth > MAX_EXTENDS) return {};
    const folder = folderOf(path);
    const { baseUrl, paths } = asObject(json(path).compilerOptions);
    return Object.assign(
      {},
      ...stringsIn(json(path).extends).slice(0, 2).map((base) => optionsOf(locate(base, folder), depth + 1)),
      typeof baseUrl === "string" && { baseUrl: joinPath(folder, baseUrl) },
      paths && { paths, pathsFolder: folder }
    );
  }
  const aliasesIn = memoized((config) => {
    const referenced = stringsIn(json(config).references).map((path) => locate(path, folderOf(config)));
    const siblings = referenced.filter((path) => path && folderOf(path) === folderOf(config));
    return [config, ...siblings].flatMap((path) => {
      const { baseUrl, paths, pathsFolder = "" } = optionsOf(path);
      const fromBase = baseUrl === void 0 ? [] : aliasesOf({ "*": "*" }, baseUrl);
      return [...aliasesOf(paths, baseUrl ?? pathsFolder), ...fromBase];
    });
  });
  const configIn = (folder) => ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"].map((name) => joinPath(folder, name)).find(workspace.has);
  return {
    packages,
    manifestIn: (folder) => json(joinPath(folder, "package.json")),
    aliasesFor: memoized((folder) => {
      const config = firstOf(foldersUp(folder), configIn);
      return config ? aliasesIn(config) : [];
    })
  };
}
export {
  aliasesOf,
  asObject,
  expand,
  packageNameOf,
  readScriptConfig,
  stringsIn
};
