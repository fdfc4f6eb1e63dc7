// The entry of the hooks: `node guard.js MARKER`, with the event on standard input. It runs before every edit while a
// step is open, so it loads no package; even Node's own modules load faster through getBuiltinModule.
import type { Guard } from '../steps/guard-markers.js';
import { supportsStep } from '../steps/supporting-files.js';

const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

const FILES_SHOWN = 5;

interface HookEvent {
  hook_event_name: string;
  cwd?: string;
  agent_type?: string;
  stop_hook_active?: boolean;
  tool_input?: { file_path?: string; notebook_path?: string };
}

/** With links resolved, as far as the path exists. */
function realPath(target: string): string {
  if (fs.existsSync(target)) return fs.realpathSync.native(target);
  const parent = path.dirname(target);
  return parent === target ? target : path.join(realPath(parent), path.basename(target));
}

function pathWithin(folder: string, file: string): string | undefined {
  const inside = path.relative(folder, file).split(path.sep).join('/');
  return inside.startsWith('../') || path.isAbsolute(inside) ? undefined : inside;
}

/** Claude Code keeps its worktrees inside the project, and they are not this step's. */
function inOtherWorktree(top: string, file: string): boolean {
  for (let folder = path.dirname(file); folder.length > top.length; folder = path.dirname(folder)) {
    const link = path.join(folder, '.git');
    if (!fs.statSync(link, { throwIfNoEntry: false })?.isFile()) continue;
    if (/[\\/]worktrees[\\/][^\\/]+$/.test(fs.readFileSync(link, 'utf8'))) return true;
  }
  return false;
}

function objectionTo(file: string, guard: Guard, root: string): string | undefined {
  const top = path.resolve(root, guard.top);
  const fromTop = pathWithin(top, file);
  if (!fromTop || inOtherWorktree(top, file)) return undefined;
  const name = pathWithin(root, file);
  if (!name) return `${fromTop} is outside the package that ${guard.label} works in.`;
  const matches = (patterns: string[]): boolean => patterns.some((pattern) => new RegExp(pattern).test(name));
  if (matches(guard.protected))
    return `${name} is a protected path: the taxonomy says that ${guard.label} leaves it alone.`;
  if (matches(guard.scope) || matches(guard.own)) return undefined;
  const isNew = !fs.existsSync(file);
  const readText = (): string => (isNew ? '' : fs.readFileSync(file, 'utf8'));
  // A marker written by version 0.1.0 has no `support`.
  if (guard.support && supportsStep(name, isNew, guard.support, readText)) return undefined;
  const files = guard.files.slice(0, FILES_SHOWN).join(', ') || 'no files yet';
  const more = guard.files.length > FILES_SHOWN ? ', …' : '';
  return `${name} is outside the scope of ${guard.label}: ${files}${more}. If it belongs to the step, \`nature step scope PATH --reason TEXT\` adds it.`;
}

function beforeEdit({ tool_input: input, cwd = '' }: HookEvent, guard: Guard, root: string): object | undefined {
  const file = input?.file_path ?? input?.notebook_path;
  const reason = file && objectionTo(realPath(path.resolve(cwd, file)), guard, root);
  if (!reason) return undefined;
  return {
    hookSpecificOutput: { hookEventName: 'PreToolUse', permissionDecision: 'ask', permissionDecisionReason: reason },
  };
}

function isVerified({ verified }: Guard, root: string): boolean {
  const changedAt = (file: string): number =>
    fs.lstatSync(path.resolve(root, file), { throwIfNoEntry: false })?.ctimeMs ?? 0;
  return verified?.files.every((file) => changedAt(file) <= verified.at) ?? false;
}

function beforeStop(event: HookEvent, guard: Guard, root: string, marker: string): object | undefined {
  const otherAgent = event.hook_event_name === 'SubagentStop' && !event.agent_type?.endsWith('-executor');
  const away = inOtherWorktree(path.resolve(root, guard.top), path.join(realPath(event.cwd ?? root), 'file'));
  if (otherAgent || away || event.stop_hook_active || isVerified(guard, root)) return undefined;
  // Throws when the reminder has been given, or could not be noted.
  fs.writeFileSync(`${marker}.${guard.step}`, '', { flag: 'wx' });
  return {
    decision: 'block',
    reason: `Nature of Change: ${guard.label} is open and not verified. Run \`nature step verify\` and then \`nature step done\`, or \`nature step undo\`. If you are stopping to ask the user, say that the step is still open. This is the only reminder.`,
  };
}

try {
  const marker = fs.realpathSync.native(process.argv[2] ?? '');
  const root = path.resolve(marker, '../../..');
  const guard: Guard = JSON.parse(fs.readFileSync(marker, 'utf8'));
  const event: HookEvent = JSON.parse(fs.readFileSync(0, 'utf8'));
  const edits = event.hook_event_name === 'PreToolUse';
  const answer = edits ? beforeEdit(event, guard, root) : beforeStop(event, guard, root, marker);
  if (answer) fs.writeSync(1, JSON.stringify(answer));
} catch {
  // A hook that fails lets the work go on; `nature step verify` sees the same things later.
}
