import { posix } from 'node:path';
import type { KeyPath } from '../../../base/markdown/yaml.js';
import { scalarText } from './file.js';
import { type Hooks, handlersOf } from './hooks.js';
import { type Script, scriptRunBy, splitCommands } from './shell.js';

export interface HookCommand {
  event: string;
  path: KeyPath;
  line: number;
  command: string;
  /** When given, no shell is involved. */
  args?: string[];
}

export interface HookScript extends Script {
  event: string;
  line: number;
  /** The path from the project's root; absent when it cannot be told from the command line. */
  file?: string;
  /** It is looked up in the working folder. */
  isRelative: boolean;
  /** The command line has a `test`, so it may be written to do without the script. */
  isGuarded: boolean;
}

export function hookCommandsOf(hooks: Hooks): HookCommand[] {
  return handlersOf(hooks).flatMap(({ event, path: handler, fields: { type, command, args, shell } }) => {
    if (type !== 'command' || typeof command !== 'string' || shell === 'powershell') return [];
    const path = [...handler, 'command'];
    return [
      {
        event,
        path,
        line: hooks.source.lineOf(path),
        command,
        args: Array.isArray(args) ? args.map(scalarText) : undefined,
      },
    ];
  });
}

function folderOfVariable(variable: string, { source: { home, kind, file } }: Hooks): string | undefined {
  if (variable === 'PROJECT_DIR') return home.kind === 'project' ? home.root : undefined;
  if (home.kind === 'plugin') return home.root;
  return kind === 'skill' && home.kind === 'project' ? posix.dirname(file) : undefined;
}

/** The files that the command hooks run. */
export function hookScriptsOf(hooks: Hooks): HookScript[] {
  const { home } = hooks.source;
  return hookCommandsOf(hooks).flatMap(({ command, args, event, line }) => {
    const commands = args
      ? [[command, ...args]]
      : splitCommands(command).map((words) => words.map(({ value }) => value));
    const isGuarded = commands.some((words) => words.slice(0, 2).some((word) => /^(\[\[?|test)$/.test(word)));
    const movesAway = commands.some(([program]) => program === 'cd') || /\$\(|`/.test(command);
    return commands.flatMap((words) => {
      const script = scriptRunBy(words);
      if (!script) return [];
      const [, variable, rest = script.path] =
        /^\$\{?CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}?(\/.*)/.exec(script.path) ?? [];
      const isRelative = /^[\w.]/.test(script.path) && !/^[A-Za-z]:/.test(script.path) && !movesAway;
      const folder = variable
        ? folderOfVariable(variable, hooks)
        : isRelative && home.kind !== 'unknown'
          ? home.root
          : undefined;
      const file = folder && !/[$*?{]/.test(rest) ? posix.join(folder, rest) : undefined;
      return [{ ...script, event, line, file, isRelative, isGuarded }];
    });
  });
}
