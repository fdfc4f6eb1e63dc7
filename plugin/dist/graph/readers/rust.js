import { unique } from "../../common/collections.js";
import { captures } from "../lookup.js";
import { childrenOf, parseExcerpt } from "../parsers/lezer.js";
import { mask } from "../parsers/mask.js";
import { rustResolver } from "./rust-resolver.js";
const USE = /\buse\s[\w\s:{},*#]{1,20000};/g;
const MODULE_OR_BRACE = /\bmod\s+(?:r#)?(\w+)\s*([;{])|[{}]/g;
const PATH = /(?<![\w:])([a-z_]\w*(?:::\w+){1,12})/g;
const PATH_ATTRIBUTE = /#\[path\s*=\s*"([^"\n]+)"\][^;{}]*$/;
const ITEM = /^pub(?:\([^)\n]{0,80}\))? (?:(?:unsafe|async|const) )*(?:fn|struct|enum|trait|type|const|static|union) +(\w+)/gm;
const ATTRIBUTE_REACH = 300;
function leavesOf(node, prefix, textOf) {
  const list = node.name === "UseList" ? node : node.getChild("UseList");
  if (list) {
    const inner = prefix + textOf(node).slice(0, list.from - node.from).replace(/\s/g, "");
    const entries = childrenOf(list).filter(({ name }) => !["{", "}", ","].includes(name));
    return entries.flatMap((entry) => leavesOf(entry, inner, textOf));
  }
  const [written = "", alias] = textOf(node).split(/\sas\s/);
  const path = (prefix + written).replace(/\s|r#/g, "").replace(/^::|::self$/g, "");
  return [`${path} ${alias?.trim() ?? path.split(":").at(-1)}`];
}
function splitModules(text, code) {
  const [pieces, modules] = [/* @__PURE__ */ new Map(), []];
  const inline = [];
  let [depth, at] = [0, 0];
  const cut = (end) => {
    pieces.set(inline.length, (pieces.get(inline.length) ?? "") + code.slice(at, end));
    at = end;
  };
  for (const { 0: token, 1: name, 2: mark, index } of code.matchAll(MODULE_OR_BRACE)) {
    if (mark === ";") {
      const file = PATH_ATTRIBUTE.exec(text.slice(Math.max(0, index - ATTRIBUTE_REACH), index))?.[1];
      modules.push(`mod ${[...inline.map((outer) => outer.name), name].join("/")}${file ? ` ${file}` : ""}`);
    } else if (token === "}") {
      if (inline.at(-1)?.depth !== --depth) continue;
      cut(index);
      inline.pop();
    } else {
      if (name) cut(index);
      if (name) inline.push({ name, depth });
      depth++;
    }
  }
  cut(code.length);
  return { pieces, modules };
}
function read(text) {
  const code = mask(text, "rust");
  const { pieces, modules } = splitModules(text, code);
  const [imports, uses] = [[], []];
  for (const [depth, piece] of pieces) {
    const fromFile = (path) => path.replace(new RegExp(`^(?:super::){1,${depth || 1}}`), depth ? "self::" : "$&");
    const { nodes, textOf } = parseExcerpt("rust", (piece.match(USE) ?? []).join("\n"), "UseDeclaration");
    const trees = nodes.flatMap((node) => node.getChild("use")?.nextSibling ?? []);
    imports.push(...trees.flatMap((tree) => leavesOf(tree, "", textOf)).map(fromFile));
    uses.push(...captures(piece.replace(USE, ""), PATH).map(fromFile));
  }
  const crates = [...code.matchAll(/\bextern crate (\w+)(?: as (\w+))?/g)].map(
    ([, name, alias]) => `${name} ${alias ?? name}`
  );
  const bindings = unique([...imports, ...crates]);
  return {
    imports: bindings,
    defines: [...captures(code, ITEM), ...modules, ...bindings.map((binding) => `use ${binding}`)],
    uses: unique(uses)
  };
}
export {
  read,
  rustResolver as resolver
};
