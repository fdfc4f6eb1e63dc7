import { posix } from "node:path";
import glob from "fast-glob";
import { parseDocument } from "yaml";
import { LIMITS } from "../project/limits.js";
import { readSource } from "../project/read.js";
import { redactSecrets } from "../project/secrets.js";
import { compareText, oneLine } from "../project/text.js";
import { readStamp } from "../render/stamp.js";
import { readPassages } from "./passages.js";
const PLACES = {
  skill: ".claude/skills/*/SKILL.md",
  command: ".claude/commands/**/*.md",
  agent: ".claude/agents/**/*.md"
};
const DESCRIPTION_CHARACTERS = 200;
function frontMatterValue(text, key) {
  const frontMatter = text.startsWith("---\n") ? text.slice(0, Math.max(text.indexOf("\n---"), 0)) : "";
  const [entry, raw] = new RegExp(`^${key}:(.*(?:\\n[ \\t].*)*)`, "m").exec(frontMatter) ?? [];
  const value = entry && parseDocument(entry).get(key);
  return typeof value === "string" ? value : raw?.trim();
}
function nameOf(kind, path, text) {
  if (kind === "skill") return posix.basename(posix.dirname(path));
  if (kind === "command") return path.split("/").slice(2).join(":").replace(/\.md$/, "");
  return oneLine(frontMatterValue(text, "name") ?? posix.basename(path, ".md"));
}
function readSkills(root) {
  return Object.keys(PLACES).flatMap((kind) => {
    const paths = glob.sync(PLACES[kind], { cwd: root, deep: 4, suppressErrors: true }).sort(compareText);
    return paths.flatMap((path) => {
      const { text } = readSource(root, path, LIMITS.documentBytes);
      if (text === void 0 || readStamp(text)) return [];
      const summary = frontMatterValue(text, "description") ?? readPassages(text)[0]?.parts.join(" ") ?? "";
      const description = oneLine(redactSecrets(summary), DESCRIPTION_CHARACTERS);
      return [{ kind, name: nameOf(kind, path, text), description, path }];
    });
  });
}
export {
  readSkills
};
