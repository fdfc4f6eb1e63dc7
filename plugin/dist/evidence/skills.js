import { posix } from "node:path";
import glob from "fast-glob";
import { readFrontMatter } from "../markdown/front-matter.js";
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
function nameOf(kind, path, declared) {
  if (kind === "skill") return posix.basename(posix.dirname(path));
  if (kind === "command") return path.split("/").slice(2).join(":").replace(/\.md$/, "");
  return oneLine(typeof declared === "string" ? declared : posix.basename(path, ".md"));
}
function readSkills(root) {
  return Object.keys(PLACES).flatMap((kind) => {
    const paths = glob.sync(PLACES[kind], { cwd: root, deep: 4, suppressErrors: true }).sort(compareText);
    return paths.flatMap((path) => {
      const { text } = readSource(root, path, LIMITS.documentBytes);
      if (text === void 0 || readStamp(text)) return [];
      const { data, body } = readFrontMatter(text);
      const summary = typeof data.description === "string" ? data.description : readPassages(body)[0]?.parts.join(" ");
      const description = oneLine(redactSecrets(summary ?? ""), DESCRIPTION_CHARACTERS);
      return [{ kind, name: nameOf(kind, path, data.name), description, path }];
    });
  });
}
export {
  readSkills
};
