import { posix } from "node:path";
import { wordOf } from "./file.js";
import { handlersOf } from "./hooks.js";
import { scriptOf, splitCommands } from "./shell.js";
function commandsOf(hooks) {
  return handlersOf(hooks).flatMap(({ path: handler, fields: { type, command, args, shell } }) => {
    if (type !== "command" || typeof command !== "string" || shell === "powershell") return [];
    const path = [...handler, "command"];
    return [
      { path, line: hooks.source.lineOf(path), command, args: Array.isArray(args) ? args.map(wordOf) : void 0 }
    ];
  });
}
function folderOf(variable, { source: { home, kind, file } }) {
  if (variable === "PROJECT_DIR") return home.kind === "project" ? home.root : void 0;
  if (home.kind === "plugin") return home.root;
  return kind === "skill" && home.kind === "project" ? posix.dirname(file) : void 0;
}
function scriptsOf(hooks) {
  const { home } = hooks.source;
  return commandsOf(hooks).flatMap(({ command, args, line }) => {
    const commands = args ? [[command, ...args]] : splitCommands(command).map((words) => words.map(({ value }) => value));
    const isGuarded = commands.some((words) => words.slice(0, 2).some((word) => /^(\[\[?|test)$/.test(word)));
    const movesAway = commands.some(([program]) => program === "cd") || /\$\(|`/.test(command);
    return commands.flatMap((words) => {
      const script = scriptOf(words);
      if (!script) return [];
      const [, variable, rest = script.path] = /^\$\{?CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}?(\/.*)/.exec(script.path) ?? [];
      const isRelative = /^[\w.]/.test(script.path) && !/^[A-Za-z]:/.test(script.path) && !movesAway;
      const folder = variable ? folderOf(variable, hooks) : isRelative && home.kind !== "unknown" ? home.root : void 0;
      const file = folder && !/[$*?{]/.test(rest) ? posix.join(folder, rest) : void 0;
      return [{ ...script, line, file, isRelative, isGuarded }];
    });
  });
}
export {
  commandsOf,
  scriptsOf
};
