import { addToGroup } from "../../common/collections.js";
function indexDefinitions(workspace, language) {
  const definitions = /* @__PURE__ */ new Map();
  for (const [path, { defines = [] }] of workspace.factsIn(language)) {
    for (const name of defines) addToGroup(definitions, name, path);
  }
  return definitions;
}
function prefixesOf(name, separator) {
  const parts = name.split(separator);
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join(separator));
}
export {
  indexDefinitions,
  prefixesOf
};
