import { posix } from "node:path";
import { splitRules } from "../host/tools.js";
import { bodyOf, withoutCodeSpans } from "../read/body.js";
import { lineAt } from "../read/file.js";
import { andMore, expandedLines } from "./body-runs.js";
const matchesIn = (lines, pattern) => lines.flatMap((line) => [...line.text.matchAll(pattern)].map((match) => ({ line, match })));
const POSITIONAL = /(?<!\\)\$(\d{1,2})(?!\w)([.,]\d+)?/g;
const OWN_DOLLARS = /\b(g?awk|sed|perl|dirname|basename|local|replace(All)?|SELECT|WHERE|VALUES)\b|\{ ?print/;
const dollarDigit = {
  id: "dollar-digit",
  severity: "warning",
  summary: "A price or a script’s `$1` is replaced by an argument, or `$1` is taken for the first argument, which is `$0`.",
  *check(component) {
    const found = matchesIn(expandedLines(component), POSITIONAL);
    const scripts = new Set([...new Set(found.map(({ line }) => line))].filter(({ text }) => OWN_DOLLARS.test(text)));
    const used = new Set(found.map(({ match }) => Number(match[1])));
    const named = splitRules(component.data.arguments).length;
    const isLiteral = ({ line, match: [, digits2, decimals] }) => decimals !== void 0 || scripts.has(line) || Number(digits2) > Math.max(1, named) && !used.has(Number(digits2) - 1);
    const literal = found.filter(isLiteral);
    const fromOne = used.has(0) || named > 1 || component.text.includes("$ARGUMENTS[0]") ? [] : found;
    const [first] = literal.length > 0 ? literal : fromOne;
    if (!first) return;
    const [shown, digits] = first.match;
    yield literal.length > 0 ? {
      line: first.line.line,
      cause: `The $${digits} in "${shown}" is a placeholder${andMore(literal)}: given enough arguments, Claude Code replaces it with one, even in a code fence.`,
      remedy: `Escape it as \\$${digits} to keep the text.`
    } : {
      line: first.line.line,
      cause: `${shown} is replaced by an argument, even in a code fence, and arguments count from zero: $0 is the first and $1 the second.`,
      remedy: `Count from $0, or escape it as \\${shown} to keep the text.`
    };
  }
};
const placeholderMisspelt = {
  id: "placeholder-misspelt",
  severity: "warning",
  summary: "A placeholder such as `$ARGUMENT` or `{{args}}` is not replaced.",
  *check(component) {
    if (component.text.includes("$ARGUMENTS") || "arguments" in component.data) return;
    const prose = expandedLines(component).filter(({ fence }) => !fence);
    const [first] = matchesIn(prose, /\$\{ARGUMENTS\}|\$(ARGUMENT|ARGS|[Aa]rguments)\b|\{\{ ?(args|arguments) ?\}\}/g);
    if (!first) return;
    yield {
      line: first.line.line,
      cause: `${first.match[0]} is not a placeholder, so the arguments are not substituted here.`,
      remedy: "Write $ARGUMENTS."
    };
  }
};
const variableUnset = {
  id: "variable-not-replaced",
  severity: "warning",
  summary: "A path variable stays as text: it has no braces, or is a plugin’s and the file is a project’s.",
  *check(component) {
    const { home, kind, text } = component;
    if (home.kind === "unknown" || /\b(hooks?|plugin\.json|mcpServers)\b/i.test(text.slice(component.bodyStart)))
      return;
    const found = matchesIn(bodyOf(component), /\$(\{)?(CLAUDE_(PLUGIN_ROOT|PLUGIN_DATA|SKILL_DIR))\}?"?\//g);
    const isForeign = (name2 = "") => name2.includes("PLUGIN") ? home.kind !== "plugin" : kind === "agent";
    const first = found.find(({ match: [, brace, name2] }) => !brace || isForeign(name2));
    if (!first) return;
    const name = first.match[2];
    yield {
      line: first.line.line,
      cause: `${name} is not substituted ${isForeign(name) ? `in a ${home.kind}'s ${kind}` : "without braces"}, and the shell does not have it, so the path is wrong.`,
      remedy: isForeign(name) ? `Use a path from the project's root, or \${CLAUDE_SKILL_DIR} in a skill.` : `Write \${${name}}.`
    };
  }
};
const linkBroken = {
  id: "file-missing",
  severity: "warning",
  summary: "A skill links to, or names by `CLAUDE_SKILL_DIR`, a supporting file that does not exist.",
  *check(component) {
    const { kind, disk, file, home } = component;
    const folder = posix.dirname(file);
    for (const { text, line, fence } of kind === "skill" ? bodyOf(component) : []) {
      const links = fence ? [] : [...withoutCodeSpans(text).matchAll(/\]\(((?:\.\/)?\w[\w./-]{0,200}\.\w{1,5})(?:#[\w-]*)?\)/g)];
      const named = [...text.matchAll(/\$\{CLAUDE_SKILL_DIR\}\/([\w./-]{1,200}\.(?:md|sh|py|[cm]?[jt]s))(?![\w.-])/g)];
      for (const [, path = ""] of [...links, ...named]) {
        if (disk.exists(posix.join(folder, path)) || disk.exists(posix.join(home.root, path))) continue;
        yield {
          line,
          cause: `The skill refers to ${path}, which does not exist, so Claude finds the file missing.`,
          remedy: "Add the file, or mend the link."
        };
      }
    }
  }
};
const empty = {
  id: "body-empty",
  severity: "warning",
  summary: "Nothing follows the front matter.",
  *check({ kind, text, bodyStart, data, block }) {
    if (block?.error || text.slice(bodyStart).trim() || "hooks" in data || "skills" in data) return;
    yield {
      line: lineAt(text, bodyStart),
      cause: `The body is empty, so the ${kind} gives Claude no instructions.`,
      remedy: "Write them below the front matter."
    };
  }
};
const BODY_TEXT_RULES = [empty, dollarDigit, placeholderMisspelt, variableUnset, linkBroken];
export {
  BODY_TEXT_RULES
};
