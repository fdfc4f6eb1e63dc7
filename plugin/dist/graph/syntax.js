import { languageOf } from "./languages.js";
import { PARSED_BYTES } from "./load.js";
import { captures } from "./lookup.js";
import { parseScript, scriptOf } from "./parsers/babel.js";
import { parseWith } from "./parsers/lezer.js";
import { mask } from "./parsers/mask.js";
import { respell } from "./parsers/respell.js";
const GRAMMARS = {
  Python: "python",
  Go: "go",
  Rust: "rust",
  Java: "java",
  PHP: "php",
  CSS: "css"
};
const LENIENT_JSON = /\.jsonc$|(^|\/)([tj]sconfig[^/]*|\.?(eslintrc|babelrc|devcontainer)|deno|biome|turbo|\.vscode\/[^/]*)\.json$/;
const GRAMMAR_CHARACTERS = 512 * 1024;
const INLINE_SCRIPT = /<script(?: type="(?:module|text\/javascript)")?>([\s\S]*?)(?:<\/script>|$)/gi;
function grammarErrors(grammar, text) {
  if (!text.trim()) return 0;
  let errors = 0;
  parseWith(grammar, `${text}
`).iterate({
    enter({ type, name, node }) {
      const leftOpen = name === "Element" && node.firstChild?.name === "OpenTag" && node.lastChild?.name !== "CloseTag";
      const tag = leftOpen ? node.firstChild?.getChild("TagName") : void 0;
      const optional = tag && /^(p|li|d[dt]|t[dhr]|t(body|head|foot)|option|html|head|body)$/i.test(text.slice(tag.from, tag.to));
      if (type.isError || name === "MismatchedCloseTag" || leftOpen && !optional) errors++;
    }
  });
  return errors;
}
function scriptErrors(path, text) {
  try {
    return parseScript(scriptOf(text, path), path).errors?.length ?? 0;
  } catch {
    return 1;
  }
}
function inlineScriptErrors(html) {
  const scripts = captures(html, INLINE_SCRIPT).filter((script) => !/\{[{%]|\[\[[$#@]|<[%?]/.test(script));
  return scripts.reduce((sum, script) => sum + scriptErrors("inline.js", script), 0);
}
async function jsonErrors(path, text) {
  const errors = [];
  const lenient = LENIENT_JSON.test(path);
  (await import("jsonc-parser")).parse(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
  return errors.length;
}
async function yamlErrors(text) {
  const documents = (await import("yaml")).parseAllDocuments(text, { prettyErrors: false });
  return documents.reduce((sum, { errors }) => sum + errors.length, 0);
}
function unpairedBrackets(code) {
  const count = (mark) => code.split(mark).length;
  return ["{}", "[]", "()"].reduce((sum, [open = "", close = ""]) => sum + Math.abs(count(open) - count(close)), 0);
}
async function syntaxErrors(path, text) {
  const { name = "", reader } = languageOf(path) ?? {};
  if (text.length > PARSED_BYTES) return void 0;
  try {
    if (reader === "script") return scriptErrors(path, text);
    if (name === "JSON") return await jsonErrors(path, text);
    if (name === "YAML") return await yamlErrors(text);
    if (name === "Terraform") return unpairedBrackets(mask(text, "terraformText"));
    if (name === "HTML") return grammarErrors("html", respell("html", text)) + inlineScriptErrors(text);
    const grammar = text.length <= GRAMMAR_CHARACTERS ? GRAMMARS[name] : void 0;
    return grammar && grammarErrors(grammar, respell(grammar, text));
  } catch (error) {
    if (error instanceof RangeError) return void 0;
    throw error;
  }
}
export {
  syntaxErrors
};
