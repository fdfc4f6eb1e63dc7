import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readSource } from "../project/read.js";
import { redactSecrets } from "../project/secrets.js";
import { configDir } from "../project/skill-names.js";
import { compareText, oneLine } from "../project/text.js";
import { readPassages } from "./passages.js";
const RULE_FILE = /(^|\/)((CLAUDE|AGENTS)\.md|\.cursorrules|\.(claude|cursor)\/rules\/.+\.mdc?|\.github\/copilot-instructions\.md|memory\/constitution\.md)$/;
const MEMORY_BYTES = 64 * 1024;
const NOTE_CHARACTERS = 200;
const isRuleFile = (path) => RULE_FILE.test(path);
function mainWorkTree(top) {
  try {
    const link = /^gitdir: (.+)[\\/]\.git[\\/]worktrees[\\/]/.exec(readFileSync(join(top, ".git"), "utf8"));
    return resolve(top, link?.[1] ?? ".");
  } catch {
    return top;
  }
}
function markdownIn(folder) {
  try {
    return readdirSync(folder).filter((name) => name.endsWith(".md")).sort(compareText);
  } catch {
    return [];
  }
}
function notesIn(folder, file) {
  return readPassages(readSource(folder, file, MEMORY_BYTES).text ?? "").map(({ parts, line }) => ({
    file,
    line,
    text: oneLine(redactSecrets(parts.join(" ")), NOTE_CHARACTERS)
  }));
}
function readMemory({ root, gitTop = root }) {
  const folders = [.../* @__PURE__ */ new Set([root, gitTop, mainWorkTree(gitTop)])].map(
    (path) => join(configDir(), "projects", path.replace(/[^a-zA-Z0-9]/g, "-"), "memory")
  );
  const remembered = folders.flatMap((folder) => markdownIn(folder).flatMap((file) => notesIn(folder, file)));
  return [...remembered, ...notesIn(root, "CLAUDE.local.md")];
}
export {
  isRuleFile,
  readMemory
};
