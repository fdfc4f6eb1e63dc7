import { EVENTS } from "../host/events.js";
import { isTool, TOOLS, toolOf } from "../host/tools.js";
import { groupsOf, handlersOf } from "../read/hooks.js";
import { alternatives, meantName } from "../spelling.js";
const EXACT = /^[\w\s,|-]+$/;
const MATCHES_ALL = ["", "*", ".*"];
function exactFault(matcher2, event, known) {
  const names = matcher2.split(/[|,]/).map((name2) => name2.trim()).filter(Boolean);
  const isTools = known === TOOLS;
  const dead = names.filter((name2) => !known.includes(name2) && !(isTools && /^mcp__.+__./.test(name2)));
  const [name] = dead;
  if (name === void 0) return void 0;
  const meant = name.startsWith("mcp__") ? `${name.replace(/__$/, "")}__.*` : /\s/.test(name) ? name.replace(/\s+/g, "|") : meantName(name, known);
  const maybeNew = isTools && !meant && /^[A-Z]\w+$/.test(name);
  return {
    cause: `The matcher "${name}" is compared exactly (case-sensitive) and is no ${isTools ? "known tool name" : `value of ${event}`}, so the hook never fires for it.`,
    remedy: meant ? `Write "${meant}".` : `Use ${isTools ? "a tool name, such as Bash or Edit|Write" : alternatives(known)}.`,
    severity: dead.length < names.length || maybeNew ? "warning" : "error"
  };
}
function patternFault(matcher2, isTools) {
  const call = isTools ? /(?<![\w\\])([A-Z]\w+)\\?\((?!\.\*\)|\?)([^)]*)\)?/.exec(matcher2) : null;
  const [, tool = "", inside = ""] = call ?? [];
  if (call && TOOLS.includes(tool) && !inside.split("|").some((end) => end && TOOLS.includes(tool + end))) {
    return {
      cause: `The matcher sees only the tool name, so the permission-rule syntax "${call[0]}" never fires.`,
      remedy: `Write "matcher": "${tool}", and put "if": "${call[0]}" in the handler.`
    };
  }
  try {
    new RegExp(matcher2);
  } catch {
    return {
      cause: `The matcher "${matcher2}" is an invalid regular expression, so the hook never fires.`,
      remedy: "Write names joined by |, or a valid regex: .* stands for any text, and a glob does not work."
    };
  }
  if (!isTools || !/==|&&|[:/"']|\\\.|\*\.|\w\.\w/.test(matcher2.replaceAll("(?:", "("))) return void 0;
  return {
    cause: `The matcher sees only the tool name, never a path, a command or an expression, so "${matcher2}" does not fire as meant.`,
    remedy: 'Name the tool in the matcher, and filter with a rule such as "if": "Edit(*.ts)" in the handler.'
  };
}
const matcher = {
  id: "hook-matcher",
  severity: "error",
  summary: "A matcher can never match, or (warning) is ignored by its event.",
  *check(hooks) {
    for (const {
      event,
      path,
      fields: { matcher: matcher2 }
    } of groupsOf(hooks)) {
      const matches = EVENTS.get(event)?.matches;
      if (typeof matcher2 !== "string" || MATCHES_ALL.includes(matcher2) || event === "FileChanged") continue;
      const known = matches === "tool" ? TOOLS : typeof matches === "object" ? matches : void 0;
      const fault = matches === "nothing" ? {
        cause: `${event} ignores its matcher, so the hook fires every time.`,
        remedy: "Remove the matcher, and filter in the script.",
        severity: "warning"
      } : EXACT.test(matcher2) ? known && exactFault(matcher2, event, known) : patternFault(matcher2, matches === "tool");
      if (fault) yield { line: hooks.source.lineOf([...path, "matcher"]), ...fault };
    }
  }
};
const condition = {
  id: "hook-if",
  severity: "error",
  summary: "An `if` is not one permission rule, or is on an event without a tool, so the hook never runs.",
  *check(hooks) {
    for (const { event, path, fields } of handlersOf(hooks)) {
      const rule = fields.if;
      if (typeof rule !== "string" || !rule) continue;
      const line = hooks.source.lineOf([...path, "if"]);
      const isOneRule = /^[\w*-]+(\(.*\))?$/s.test(rule) && !/\)\s*(\|\|?|&&|,|or)?\s*[A-Z]\w+\(/.test(rule);
      if (EVENTS.get(event)?.matches !== "tool") {
        yield {
          line,
          cause: `"if" is evaluated only on tool events, so this ${event} hook never runs.`,
          remedy: 'Remove "if".'
        };
      } else if (!isOneRule || !isTool(toolOf(rule)) && meantName(toolOf(rule), TOOLS)) {
        yield {
          line,
          cause: `"if": "${rule}" is not one permission rule for a known tool, so the hook never runs.`,
          remedy: 'Write one rule such as "Bash(git *)", and use one handler for each rule.'
        };
      }
    }
  }
};
const HOOK_FILTER_RULES = [matcher, condition];
export {
  HOOK_FILTER_RULES
};
