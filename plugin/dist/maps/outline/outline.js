import { isTest } from "../../evidence/roles.js";
import { isMinified } from "../../graph/generated.js";
import { isCode, languageOf } from "../../graph/languages.js";
import { outlineDeclarations, outlineHeadings } from "./declarations.js";
import { flatten, nest } from "./model.js";
import { findRoutes } from "./routes.js";
import { RULES } from "./rules.js";
import { outlineScript } from "./script.js";
const HEADINGS = { Markdown: /^(#{1,4}) +(.+)/, TOML: /^(\[)\[?([\w."-]+)\]/ };
const PAGE = /\.(vue|svelte|erb|ejs|hbs|jsp|gohtml|tmpl|blade\.php|html-\w+)$/i;
const INLINE_SCRIPT_CHARACTERS = 2e5;
function inlineScriptParts({ scripts }) {
  return scripts.filter(({ text }) => text.length < INLINE_SCRIPT_CHARACTERS && !isMinified(text)).flatMap(({ text, line }) => {
    try {
      const code = text.replace(/\[\[[$#@][^\]\n]{0,200}\]\]|\{\{[^{}\n]{0,200}\}\}/g, "0").replace(/\{%[^%\n]{0,200}%\}/g, "");
      const parts = flatten(outlineScript(code, "inline.js")).filter(
        ({ start, end, prominent }) => prominent || end > start
      );
      return parts.map((part) => ({ ...part, start: part.start + line - 1, end: part.end + line - 1, children: [] }));
    } catch {
      return [];
    }
  });
}
function mergeRules(rules) {
  const stem = ({ name }) => name.startsWith("@") ? name : /^\W{0,2}[a-z\d]*/i.exec(name)?.[0] ?? name;
  const merged = [];
  for (const rule of rules) {
    const last = merged.at(-1);
    if (last && stem(last) === stem(rule) && !rule.name.startsWith("@"))
      Object.assign(last, { name: `${stem(rule)}…`, end: rule.end });
    else merged.push(rule);
  }
  return merged;
}
async function read(path, text) {
  const { name = "", reader } = languageOf(path) ?? {};
  if (reader === "html" || PAGE.test(path)) {
    const page = (await import("./page.js")).readPage(text);
    const scripts = reader === "script" ? flatten(outlineScript(text, path)).map((part) => ({ ...part, children: [] })) : inlineScriptParts(page);
    return { parts: nest([...page.parts, ...scripts]), routes: [], page };
  }
  const routes = isCode(path) && !isTest(path) ? findRoutes(text) : [];
  const [rules, heading] = [RULES[name], HEADINGS[name]];
  if (reader === "script") return { parts: outlineScript(text, path), routes };
  if (reader === "style" && rules) return { parts: mergeRules(outlineDeclarations(text, rules)), routes: [] };
  if (heading) return { parts: outlineHeadings(text, heading), routes };
  return { parts: rules ? outlineDeclarations(name === "PHP" ? `?>${text}` : text, rules) : [], routes };
}
async function outlineOf(path, text) {
  try {
    return await read(path, text);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return void 0;
    throw error;
  }
}
export {
  outlineOf
};
