import { posix } from 'node:path';
import { applyEdits } from '../../markdown/edit.js';
import type { Rule } from '../model.js';
import { commandsOf } from '../read/hook-commands.js';
import type { Hooks } from '../read/hooks.js';
import { isAssignment, splitCommands } from '../read/shell.js';
import { meantName } from '../spelling.js';

const FOLDER_VARIABLES = ['CLAUDE_PLUGIN_ROOT', 'CLAUDE_PLUGIN_DATA', 'CLAUDE_PROJECT_DIR'];
const FOLDER = new RegExp(`\\$(?:\\{(?:${FOLDER_VARIABLES.join('|')})\\}|(?:${FOLDER_VARIABLES.join('|')})\\b)`, 'g');

const quoting: Rule<Hooks> = {
  id: 'hook-quoting',
  severity: 'warning',
  summary: 'A folder variable is not in double quotes, so a path with a space splits in two.',
  fix: 'Quotes it, in JSON files.',
  *check(hooks) {
    // Inside a command substitution the quotes start afresh, which this reader does not follow.
    for (const { command, path, line } of commandsOf(hooks).filter(
      ({ args, command }) => !args && !command.includes('"$('),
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
  /^(CLAUDE_)?(TOOL_(INPUT|NAME|OUTPUT|RESULT|ARGS)\w*)$|^CLAUDE_(FILE\w*|USER_PROMPT|PROMPT|NOTIFICATION|COMMAND)$/;

const variable: Rule<Hooks> = {
  id: 'hook-variable',
  severity: 'error',
  summary: 'A hook’s command uses a variable that is not set or not expanded there.',
  *check(hooks) {
    const { kind, home } = hooks.source;
    for (const { command, args, line } of commandsOf(hooks)) {
      const whole = [command, ...(args ?? [])].join(' ');
      const names = new Set([...whole.matchAll(/\$\{?(\w+)(?![\w]|:?-)/g)].map(([, name = '']) => name));
      for (const name of [...names].filter((used) => !whole.includes(`${used}=`))) {
        const meant = /^(CLAUDE_)?PLUGIN_(DIR|PATH)$|^extensionPath$/.test(name)
          ? 'CLAUDE_PLUGIN_ROOT'
          : name === 'CLAUDE_PROJECT_ROOT'
            ? 'CLAUDE_PROJECT_DIR'
            : meantName(name, FOLDER_VARIABLES);
        const unset = (where: string, remedy: string) => ({
          line,
          cause: `$${name} is not set ${where}, so it is empty and the hook does not work.`,
          remedy,
        });
        if (INVENTED.test(name)) {
          yield unset('for hooks', 'Read the JSON on stdin, for example with jq -r .tool_input.file_path.');
        } else if (meant && meant !== name) {
          yield unset('for hooks', `Write \${${meant}}.`);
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

const program: Rule<Hooks> = {
  id: 'hook-program',
  severity: 'error',
  summary: 'A hook’s program cannot be found: it is in the plugin’s `bin/`, or shares `command` with its arguments.',
  *check(hooks) {
    const { disk, home } = hooks.source;
    for (const { command, args, line } of commandsOf(hooks)) {
      const [name = '', ...rest] = command.trim().split(/\s+/);
      if (args && rest.length > 0 && !/[\\/]/.test(name)) {
        yield {
          line,
          cause: `With "args" no shell splits the command, so "${command}" is taken as one executable and is not found.`,
          remedy: `Write "command": "${name}", and move the rest into "args".`,
        };
      } else if (
        home.kind === 'plugin' &&
        /^[\w.-]+$/.test(name) &&
        disk.kindOf(posix.join(home.root, 'bin', name)) === 'file'
      ) {
        yield {
          line,
          cause: `The plugin's bin/ is not on a hook's PATH, so the command ${name} is not found.`,
          remedy: `Write "\${CLAUDE_PLUGIN_ROOT}/bin/${name}".`,
        };
      }
    }
  },
};

export const HOOK_COMMAND_RULES = [quoting, variable, program];
