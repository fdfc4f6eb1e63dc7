import { posix } from "node:path";
import { isRecord } from "../../markdown/yaml.js";
const PATH_FIELDS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles", "workflows"];
function declaredPaths(manifest) {
  return PATH_FIELDS.flatMap((field) => {
    const value = manifest[field];
    const entries = Array.isArray(value) ? value.map((typed, i) => [[field, i], typed]) : field === "commands" && isRecord(value) ? Object.entries(value).map(([name, command]) => [[field, name, "source"], isRecord(command) && command.source]) : [[[field], value]];
    return entries.flatMap(([at, typed]) => typeof typed === "string" ? [{ field, at, typed }] : []);
  });
}
const joinPath = (folder, path) => posix.join(folder, path).replace(/(?<=.)\/$/, "");
const isWithin = (folder, path) => folder === "." ? !/^\.\.(\/|$)/.test(path) : path === folder || path.startsWith(`${folder}/`);
function localSource(root, marketplace, source) {
  if (typeof source !== "string") return void 0;
  if (source === "." || source.startsWith("./")) return joinPath(root, source);
  const pluginRoot = isRecord(marketplace.metadata) ? marketplace.metadata.pluginRoot : void 0;
  return typeof pluginRoot === "string" && !source.includes("/") ? joinPath(root, `${pluginRoot}/${source}`) : void 0;
}
export {
  declaredPaths,
  isWithin,
  joinPath,
  localSource
};
