// Generated from generator/ by `npm run build-skills`.
'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";

// generator/executor/hooks/guard.ts
var fs = process.getBuiltinModule("node:fs");
var path = process.getBuiltinModule("node:path");
var FILES_SHOWN = 5;
function realPath(target) {
  if (fs.existsSync(target)) return fs.realpathSync.native(target);
  const parent = path.dirname(target);
  return parent === target ? target : path.join(realPath(parent), path.basename(target));
}
function pathWithin(folder, file) {
  const inside = path.relative(folder, file).split(path.sep).join("/");
  return inside.startsWith("../") || path.isAbsolute(inside) ? void 0 : inside;
}
function inOtherWorktree(top, file) {
  for (let folder = path.dirname(file); folder.length > top.length; folder = path.dirname(folder)) {
    const link = path.join(folder, ".git");
    if (!fs.statSync(link, { throwIfNoEntry: false })?.isFile()) continue;
    if (/[\\/]worktrees[\\/][^\\/]+$/.test(fs.readFileSync(link, "utf8"))) return true;
  }
  return false;
}
function objectionTo(file, guard, root) {
  const top = path.resolve(root, guard.top);
  const fromTop = pathWithin(top, file);
  if (!fromTop || inOtherWorktree(top, file)) return void 0;
  const name = pathWithin(root, file);
  if (!name) return `${fromTop} is outside the package that ${guard.label} works in.`;
  const matches = (patterns) => patterns.some((pattern) => new RegExp(pattern).test(name));
  if (matches(guard.protected))
    return `${name} is a protected path: the taxonomy says that ${guard.label} leaves it alone.`;
  if (matches(guard.scope) || matches(guard.own)) return void 0;
  const files = guard.files.slice(0, FILES_SHOWN).join(", ") || "no files yet";
  const more = guard.files.length > FILES_SHOWN ? ", \u2026" : "";
  return `${name} is outside the scope of ${guard.label}: ${files}${more}. If it belongs to the step, \`nature step scope PATH --reason TEXT\` adds it.`;
}
function beforeEdit({ tool_input: input, cwd = "" }, guard, root) {
  const file = input?.file_path ?? input?.notebook_path;
  const reason = file && objectionTo(realPath(path.resolve(cwd, file)), guard, root);
  if (!reason) return void 0;
  return {
    hookSpecificOutput: { hookEventName: "PreToolUse", permissionDecision: "ask", permissionDecisionReason: reason }
  };
}
function isVerified({ verified }, root) {
  const changedAt = (file) => fs.lstatSync(path.resolve(root, file), { throwIfNoEntry: false })?.ctimeMs ?? 0;
  return verified?.files.every((file) => changedAt(file) <= verified.at) ?? false;
}
function beforeStop(event, guard, root, marker) {
  const otherAgent = event.hook_event_name === "SubagentStop" && !event.agent_type?.endsWith("-executor");
  const away = inOtherWorktree(path.resolve(root, guard.top), path.join(realPath(event.cwd ?? root), "file"));
  if (otherAgent || away || event.stop_hook_active || isVerified(guard, root)) return void 0;
  fs.writeFileSync(`${marker}.${guard.step}`, "", { flag: "wx" });
  return {
    decision: "block",
    reason: `Nature of Change: ${guard.label} is open and not verified. Run \`nature step verify\` and then \`nature step done\`, or \`nature step undo\`. If you are stopping to ask the user, say that the step is still open. This is the only reminder.`
  };
}
try {
  const marker = fs.realpathSync.native(process.argv[2] ?? "");
  const root = path.resolve(marker, "../../..");
  const guard = JSON.parse(fs.readFileSync(marker, "utf8"));
  const event = JSON.parse(fs.readFileSync(0, "utf8"));
  const edits = event.hook_event_name === "PreToolUse";
  const answer = edits ? beforeEdit(event, guard, root) : beforeStop(event, guard, root, marker);
  if (answer) fs.writeSync(1, JSON.stringify(answer));
} catch {
}
