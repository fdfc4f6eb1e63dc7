import { unique } from "../../common/collections.js";
import { captures } from "../lookup.js";
import { htmlParser } from "../parsers/html.js";
import { findAsset, isRemote } from "./asset.js";
import { read as readScript } from "./script.js";
const URL_ATTRIBUTE = /^(?:th:)?(?:src|href|poster)$/;
const FRAGMENT_ATTRIBUTE = /^th:(?:include|replace|insert)$/;
const TEMPLATE_TAG = /\{%-?\s*(?:extends|include|import|from|embed|static)\s+["']([^"'\n]{1,300})["']/g;
function moduleImports(script) {
  try {
    return readScript(script, "inline.js").imports.filter((specifier) => /^[./]/.test(specifier));
  } catch {
    return [];
  }
}
function read(text) {
  const urls = captures(text, TEMPLATE_TAG);
  let script;
  htmlParser({
    onattribute(name, value) {
      if (URL_ATTRIBUTE.test(name)) urls.push(value.trim().replace(/^@\{([^(}]*).*/s, "$1"));
      else if (FRAGMENT_ATTRIBUTE.test(name)) urls.push(`${/[\w/-]+/.exec(value)?.[0]}.html`);
    },
    onopentag(name, { type }) {
      script = name === "script" && type === "module" ? "" : void 0;
    },
    ontext(part) {
      if (script !== void 0) script += part;
    },
    onclosetag() {
      if (script) urls.push(...moduleImports(script));
      script = void 0;
    }
  }).end(text);
  return { imports: unique(urls.filter((url) => url.includes(".") && !isRemote(url) && !url.includes("{"))) };
}
function resolver(workspace) {
  return (path, { imports }) => ({
    files: imports.flatMap(
      (url) => workspace.findBySuffix(`templates/${url}`, path) ?? findAsset(workspace, url, path) ?? []
    ),
    packages: []
  });
}
export {
  read,
  resolver
};
