import { posix } from "node:path";
import { isWithin } from "../find/declared.js";
import { MANIFEST, MARKETPLACE_FILE, peekJson } from "../find/homes.js";
import { meantName } from "../spelling.js";
const PARTS = ["skills", "commands", "agents", "hooks"];
const folderLocation = {
  id: "folder-location",
  severity: "error",
  summary: "Skills, commands, agents or hooks are inside `.claude-plugin/`, or in a misspelt folder.",
  *check({ disk, home, folder, loaded }) {
    const firstUnread = (path) => [...loaded].some((file) => isWithin(path, file)) ? void 0 : disk.below(path).find((file) => /(\.md|\/hooks\.json)$/.test(file));
    for (const part of home.kind === "plugin" ? PARTS : []) {
      const file = firstUnread(posix.join(folder, ".claude-plugin", part));
      if (!file) continue;
      yield {
        file,
        cause: `${part}/ is inside .claude-plugin/, where only the manifest belongs, so nothing in it is loaded.`,
        remedy: `Move the directory to the plugin root, beside .claude-plugin/: ${posix.join(folder, part)}/.`
      };
    }
    for (const path of disk.children(folder)) {
      const name = posix.basename(path);
      const meant = meantName(name.replace(/^(sub|slash)-?/, ""), PARTS);
      const file = meant && meant !== name && !name.startsWith(".") ? firstUnread(path) : void 0;
      if (!file || home.kind === "plugin" && disk.exists(posix.join(folder, meant ?? ""))) continue;
      yield {
        file,
        cause: `Claude Code reads the directory ${meant}/, not ${name}/, so nothing in it is loaded.`,
        remedy: `Rename it to ${posix.join(folder, meant ?? "")}/.`
      };
    }
  }
};
const MISPLACED = {
  project: [
    [".claude/hooks.json", "", ".claude/settings.json"],
    [".claude/hooks/hooks.json", "", ".claude/settings.json"],
    [".claude/setting.json", "", ".claude/settings.json"],
    [".claude/mcp.json", "mcpServers", ".mcp.json"],
    [".claude/.mcp.json", "mcpServers", ".mcp.json"]
  ],
  plugin: [
    ["plugin.json", "name", MANIFEST],
    [".claude-plugin/manifest.json", "name", MANIFEST],
    ["marketplace.json", "plugins", MARKETPLACE_FILE],
    ["hooks.json", "", "hooks/hooks.json"],
    ["hooks/hook.json", "", "hooks/hooks.json"],
    [".claude-plugin/hooks.json", "", "hooks/hooks.json"]
  ]
};
const configLocation = {
  id: "config-location",
  severity: "error",
  summary: "A manifest, hooks file or server list is where Claude Code does not look.",
  *check({ disk, home, loaded }) {
    for (const [found, key, right] of MISPLACED[home.kind] ?? []) {
      const file = posix.join(home.root, found);
      if (loaded.has(file) || !disk.exists(file) || key && !(key in peekJson(disk, file))) continue;
      const proper = peekJson(disk, posix.join(home.root, right));
      if ((key || "hooks") in proper) continue;
      yield {
        file,
        cause: `Claude Code does not read ${found} in a ${home.kind}, so what it declares is not loaded.`,
        remedy: `Move its content to ${right}.`
      };
    }
  }
};
const FOLDER_RULES = [folderLocation, configLocation];
export {
  FOLDER_RULES
};
