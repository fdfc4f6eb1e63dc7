import { createRequire } from "node:module";
import { extensionOf } from "../languages.js";
const load = createRequire(import.meta.url);
const COMMON = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert", "exportDefaultFrom"];
const RETRIES = 3;
function pluginsFor(path) {
  const extension = extensionOf(path);
  if (/^([cm]?ts|vue|svelte)$/.test(extension)) return [["typescript", { dts: /\.d\.[cm]?ts$/.test(path) }]];
  return extension === "tsx" ? ["typescript", "jsx"] : ["jsx", "flow"];
}
function parseScript(text, path) {
  const { parse } = load("@babel/parser");
  return parse(text, {
    sourceType: "unambiguous",
    plugins: [...COMMON, ...pluginsFor(path)],
    errorRecovery: true,
    attachComment: false,
    createImportExpressions: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true
  });
}
function parseWhatParses(text, path, retries = RETRIES) {
  try {
    return parseScript(text, path);
  } catch (error) {
    const { pos } = error;
    const starts = [...text.slice(0, pos ?? 0).matchAll(/\n(?=[\w@])/g)];
    const cut = starts.at(-1)?.index;
    if (retries === 0 || cut === void 0) throw error;
    return parseWhatParses(text.slice(0, cut), path, retries - 1);
  }
}
const SCRIPT_BLOCK = /^[ \t]*<script\b(?:"[^"\n]*"|[^>"]){0,500}>([\s\S]*?)(?:<\/script>|$(?![\s\S]))/dgm;
function scriptOf(text, path) {
  if (!/^(vue|svelte)$/.test(extensionOf(path))) return text;
  let code = "";
  for (const match of text.matchAll(SCRIPT_BLOCK)) {
    const [start, end] = match.indices?.[1] ?? [0, 0];
    code += text.slice(code.length, start).replace(/[^\n]/g, " ") + text.slice(start, end);
  }
  return code;
}
export {
  parseScript,
  parseWhatParses,
  scriptOf
};
