import { isBuiltin } from "node:module";
import { firstOf } from "../../common/collections.js";
import { memoized } from "../../common/memo.js";
import { folderOf, foldersUp, joinPath } from "../../common/paths.js";
import { aliasesOf, asObject, expand, packageNameOf, readScriptConfig, stringsIn } from "./script-config.js";
const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".d.ts", ".json", ".vue", ".svelte"];
const BUILD_FOLDER = /(^|\/)(?:dist|build|lib|out)(?:\/(?:esm|cjs|types))?\//;
const CONVENTIONS = { "@/*": ["src/*", "*"], "~/*": ["src/*", "app/*", "*"], $lib: "src/lib", "$lib/*": "src/lib/*" };
function scriptResolver(workspace) {
  const config = readScriptConfig(workspace);
  function asFile(path) {
    if (workspace.has(path)) return path;
    const compiled = /\.([cm]?)jsx?$/.exec(path);
    const sources = compiled ? [`.${compiled[1]}ts`, ".tsx", ".d.ts"].map((end) => path.slice(0, compiled.index) + end) : [];
    return [...sources, ...EXTENSIONS.map((extension) => path + extension)].find(workspace.has);
  }
  const asModule = (path) => asFile(path) ?? asFile(joinPath(path, "index"));
  const asEntry = (path) => asModule(path.replace(BUILD_FOLDER, "$1src/").replace(/(\.d\.[cm]?ts|\.[cm]js)$/, "")) ?? asModule(path);
  function mainOf(folder) {
    const { source, module, main, types } = config.manifestIn(folder);
    return firstOf(stringsIn([source, module, main, types]), (entry) => asEntry(joinPath(folder, entry)));
  }
  const inPackage = memoized((specifier) => {
    const name = packageNameOf(specifier);
    const folder = config.packages.get(name);
    if (folder === void 0) return void 0;
    const subpath = `.${specifier.slice(name.length)}`;
    const { exports } = config.manifestIn(folder);
    const table = Object.keys(asObject(exports))[0]?.startsWith(".") ? exports : { ".": exports };
    return firstOf(expand(aliasesOf(table, folder), subpath), asEntry) ?? (subpath === "." ? mainOf(folder) : void 0) ?? asModule(joinPath(folder, subpath)) ?? asModule(joinPath(folder, "src", subpath));
  });
  const packageAliases = memoized((folder) => {
    const home = foldersUp(folder).find((above) => workspace.has(joinPath(above, "package.json"))) ?? "";
    return [...aliasesOf(config.manifestIn(home).imports, home), ...aliasesOf(CONVENTIONS, home)];
  });
  function resolve(specifier, folder) {
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const path = joinPath(folder, specifier);
      const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
      return (namesFolder ? void 0 : asFile(path)) ?? mainOf(path) ?? asFile(joinPath(path, "index"));
    }
    return firstOf(expand(config.aliasesFor(folder), specifier), asModule) ?? inPackage(specifier) ?? firstOf(expand(packageAliases(folder), specifier), asEntry);
  }
  return (path, { imports }) => {
    const links = { files: [], packages: [] };
    for (const specifier of imports.map((written) => written.replace(/\?.*/, ""))) {
      const file = resolve(specifier, folderOf(path));
      if (file) links.files.push(file);
      else if (/^@?\w[\w.-]*(\/|$)/.test(specifier) && !isBuiltin(specifier))
        links.packages.push(packageNameOf(specifier));
    }
    return links;
  };
}
export {
  scriptResolver
};
