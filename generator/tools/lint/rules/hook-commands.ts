import { posix } from 'node:path';
import { applyEdits } from '../../../base/markdown/edit.js';
import type { Rule } from '../model.js';
import { hookCommandsOf } from '../read/hook-commands.js';
import type { Hooks } from '../read/hooks.js';
import { hasOpenQuote, isAssignment, splitCommands } from '../read/shell.js';
import { closestKnownName } from '../spelling.js';

const FOLDER_VARIABLES = ['CLAUDE_PLUGIN_ROOT', 'CLAUDE_PLUGIN_DATA', 'CLAUDE_PROJECT_DIR'];
const FOLDER = new RegExp(`\\$(?:\\{(?:${FOLDER_VARIABLES.join('|')})\\}|(?:${FOLDER_VARIABLES.join('|')})\\b)`, 'g');

const quoting: Rule<Hooks> = {
  id: 'hook-quoting',
  severity: 'warning',
  summary: 'A folder variable is not in double quotes, so a path with a space splits in two.',
  fix: 'Quotes it, in JSON files.',
  *check(hooks) {
    // Inside a command substitution the quotes start afresh, which this reader does not follow.
    for (const { command, path, line } of hookCommandsOf(hooks).filter(
      ({ args, command }) => !args && !command.includes('"$(') && !hasOpenQuote(command),
    )) {
      const words = splitCommands(command)
        .flat()
        .filter(({ value }) => !isAssignment(value));
      const edits = words
        .flatMap(({ bare }) => bare)
        .flatMap(({ text, start }) =>
          [...text.matchAll(FOLDER)].map(({ 0: name, index }) => ({
            start: start + index,
            end: start + index + name.length,
            text: `"${name}"`,
          })),
        );
      const [first] = edits;
      if (!first) continue;
      yield {
        line,
        cause: `${first.text.slice(1, -1)} is unquoted, so the shell splits the path where it has a space, and the hook fails.`,
        remedy: `Put it in double quotes, as ${first.text}, or use "args".`,
        repair: hooks.source.replacing(path, applyEdits(command, edits)),
      };
    }
  },
};

/** Variables that guides have made up: a hook gets these facts as JSON on standard input. */
const INVENTED =
  /^(CLAUDE_)?(TOOL_(INPUT|NAME|OUTPUT|RESULT|ARGS)\w*)$|^(FILE_PATHS?|file_path|tool_(input|name|response))$|^CLAUDE_(FILE\w*|USER_PROMPT|PROMPT|NOTIFICATION|COMMAND)$/;

/** Other agents' names for the plugin's and the project's folder, and guesses at Claude Code's. */
const OTHER_NAMES: [RegExp, meant: string][] = [
  [/^((CLAUDE|CODEX|COPILOT|CURSOR|DROID|GEMINI)_)?PLUGIN_(ROOT|DIR|PATH)$|^extensionPath$/, 'CLAUDE_PLUGIN_ROOT'],
  [/^((CODEX|COPILOT|CURSOR|DROID|GEMINI)_)?PLUGIN_DATA$/, 'CLAUDE_PLUGIN_DATA'],
  [/^(CLAUDE|CODEX|COPILOT|CURSOR|FACTORY|GEMINI)_PROJECT_(ROOT|DIR)$|^workspace(Path|Folder)$/, 'CLAUDE_PROJECT_DIR'],
];

const folderVariableMeantBy = (name: string): string | undefined =>
  OTHER_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? closestKnownName(name, FOLDER_VARIABLES);

const variable: Rule<Hooks> = {
  id: 'hook-variable',
  severity: 'error',
  summary: 'A hook’s command uses a variable that is not set or not expanded there.',
  *check(hooks) {
    const { kind, home } = hooks.source;
    for (const { command, args, line } of hookCommandsOf(hooks)) {
      const whole = [command, ...(args ?? [])].join(' ');
      const names = new Set([...whole.matchAll(/\$\{?(\w+)(?![\w]|:?-)/g)].map(([, name = '']) => name));
      const assigned = [...whole.matchAll(/\b(?:read|for) ([\w -]+)/g)].flatMap(([, words = '']) => words.split(' '));
      for (const name of [...names].filter((used) => !whole.includes(`${used}=`) && !assigned.includes(used))) {
        const meant = folderVariableMeantBy(name);
        const unset = (where: string, remedy: string) => ({
          line,
          cause: `$${name} is not set ${where}, so it is empty and the hook does not work.`,
          remedy,
        });
        if (INVENTED.test(name)) {
          yield unset('for hooks', 'Read the JSON on stdin, for example with jq -r .tool_input.file_path.');
        } else if (name === 'CLAUDE_SKILL_DIR') {
          yield unset(
            'for hooks',
            `Start from \${CLAUDE_PLUGIN_ROOT}, which in a project's skill is the skill's folder.`,
          );
        } else if (meant && meant !== name) {
          // A hook for several agents tries each one's variable in turn.
          if (!whole.includes(meant)) yield unset('for hooks', `Write \${${meant}}.`);
        } else if (meant?.includes('PLUGIN') && home.kind === 'project' && (kind === 'settings' || kind === 'agent')) {
          yield unset('outside a plugin', 'Use "$CLAUDE_PROJECT_DIR".');
        } else if (name === 'user_config' && !args) {
          yield {
            line,
            cause: 'Claude Code refuses a user_config value in a shell command, so the hook fails.',
            remedy: 'Pass it in "args".',
          };
        }
      }
      const literal =
        args ??
        splitCommands(command)
          .flat()
          .flatMap((word) => word.literal);
      const unexpanded = literal
        .map((text) => /^\$CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)(?=\/\S*$)/.exec(text)?.[0])
        .find(Boolean);
      if (!unexpanded || /(^|\s)-c\s/.test(whole)) continue;
      yield {
        line,
        cause: `${unexpanded} is not expanded ${args ? 'in "args", where no shell runs' : 'in single quotes'}, so the path is not found.`,
        remedy: `Write \${${unexpanded.slice(1)}}${args ? '' : ' in double quotes'}.`,
      };
    }
  },
};

/** Spellings from other tools and systems, with their cause and remedy. */
const FOREIGN: [pattern: RegExp, cause: string, remedy: string][] = [
  [
    /\{\{ ?(file|tool)[\w.]* ?\}\}/,
    'is not replaced, so the command gets it as text',
    'Read the JSON on stdin, for example with jq -r .tool_input.file_path.',
  ],
  [/%CLAUDE_\w+%/, 'is not expanded by a POSIX shell, so the path is not found', 'Write the variable as "$NAME".'],
  [
    /\$\{?CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}?"?\\+[\w.]+/,
    'has backslashes, so the path is not found on macOS and Linux',
    'Use forward slashes.',
  ],
];

const syntax: Rule<Hooks> = {
  id: 'hook-syntax',
  severity: 'error',
  summary: 'A hook’s command leaves a quote open, or (warning) has `{{file}}`, `%VARIABLE%` or a backslash path.',
  *check(hooks) {
    for (const { command, args, line } of hookCommandsOf(hooks)) {
      if (!args && hasOpenQuote(command)) {
        const cause = 'The command has an unclosed quote, so the shell refuses it with a syntax error each time.';
        yield { line, cause, remedy: 'Close the quote.' };
      }
      for (const [pattern, cause, remedy] of FOREIGN) {
        const [found] = pattern.exec([command, ...(args ?? [])].join(' ')) ?? [];
        if (found) yield { line, cause: `${found} ${cause}.`, remedy, severity: 'warning' };
      }
    }
  },
};

const SCRIPT_FOLDERS = { plugin: ['bin', 'hooks'], project: ['.claude/hooks'], unknown: [] };

const program: Rule<Hooks> = {
  id: 'hook-program',
  severity: 'error',
  summary:
    'A hook’s program cannot be found: it is a bare name for a file in `bin/` or `hooks/`, or shares `command` with its arguments.',
  *check(hooks) {
    const { disk, home } = hooks.source;
    for (const { command, args, line } of hookCommandsOf(hooks)) {
      const [name = '', ...rest] = command.trim().split(/\s+/);
      const folder =
        /^[\w.-]+$/.test(name) &&
        SCRIPT_FOLDERS[home.kind].find((place) => disk.kindOf(posix.join(home.root, place, name)) === 'file');
      if (args && rest.length > 0 && !/[\\/]/.test(name)) {
        yield {
          line,
          cause: `With "args" no shell splits the command, so "${command}" is taken as one executable and is not found.`,
          remedy: `Write "command": "${name}", and move the rest into "args".`,
        };
      } else if (folder) {
        const anchor = home.kind === 'plugin' ? 'CLAUDE_PLUGIN_ROOT' : 'CLAUDE_PROJECT_DIR';
        yield {
          line,
          cause: `The ${home.kind}'s ${folder}/ is not on a hook's PATH, so the command ${name} is not found.`,
          remedy: `Write "\${${anchor}}/${folder}/${name}".`,
        };
      }
    }
  },
};

export const HOOK_COMMAND_RULES = [quoting, variable, syntax, program];
