import { firstOf, unique } from "../../common/collections.js";
import { captures } from "../lookup.js";
import { mask, matchesInCode } from "../parsers/mask.js";
import { findAsset, isRemote } from "./asset.js";
import { packageNameOf } from "./script-config.js";
const IMPORT = /(?:@(?:import|use|forward)\b(?: *\(\w+\))?|\bcomposes:[\w\s-]{1,200}\bfrom)\s*((?:["'][^"'\n]{1,300}["'](?:,\s*)?){1,50})/g;
const URL = /\burl\(\s*["']?([^"'()\s]{1,300})["']?\s*\)/g;
function read(text) {
  const code = mask(text, "style");
  return {
    imports: matchesInCode(text, code, IMPORT).flatMap(([, list = ""]) => captures(list, /["']([^"']+)["']/g)),
    uses: unique(matchesInCode(text, code, URL).map(([, url = ""]) => url)).filter((url) => !isRemote(url))
  };
}
function spellingsOf(name) {
  const stems = [name, name.replace(/[^/]*$/, "_$&"), `${name}/_index`, `${name}/index`];
  return stems.flatMap((stem) => [".scss", ".sass", ".less", ".css", ""].map((extension) => stem + extension));
}
function resolver(workspace) {
  return (path, { imports, uses = [] }) => {
    const links = { files: uses.flatMap((url) => findAsset(workspace, url, path) ?? []), packages: [] };
    for (const name of imports.filter((url) => !isRemote(url))) {
      const file = firstOf(
        [...spellingsOf(`./${name}`), ...spellingsOf(name)],
        (url) => findAsset(workspace, url, path)
      );
      if (file) links.files.push(file);
      else if (/^~?@?\w/.test(name)) links.packages.push(packageNameOf(name.replace(/^~/, "")));
    }
    return links;
  };
}
export {
  read,
  resolver
};
