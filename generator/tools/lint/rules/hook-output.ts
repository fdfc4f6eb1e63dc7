import { isRecord } from '../../../base/markdown/yaml.js';
import type { Problem, Rule } from '../model.js';
import { parseJson } from '../read/config.js';
import { type HookCommand, hookCommandsOf, hookScriptsOf } from '../read/hook-commands.js';
import type { Hooks } from '../read/hooks.js';
import { splitCommands } from '../read/shell.js';

const REJECTED = 'so Claude Code rejects the whole output';

function withoutEventName(event: string, subject: string): Problem {
  return {
    cause: `${subject} prints hookSpecificOutput without hookEventName, ${REJECTED}.`,
    remedy: `Add "hookEventName": "${event}" inside hookSpecificOutput.`,
  };
}

/** The `hookSpecificOutput` of each JSON text that a command line prints as it stands. */
function literalOutputs({ command, args }: HookCommand): Record<string, unknown>[] {
  const commands = args ? [[command, ...args]] : splitCommands(command).map((words) => words.map(({ value }) => value));
  return commands
    .filter(([program]) => program === 'echo' || program === 'printf')
    .flatMap((words) => words.map((word) => parseJson(word) ?? parseJson(word.replace(/\\n$|\\(?=")/g, ''))))
    .flatMap((output) => (isRecord(output) && isRecord(output.hookSpecificOutput) ? [output.hookSpecificOutput] : []));
}

/**
 * Code may build its output in any way, so it is faulted only when it opens the object, fills it with named fields, and
 * never mentions the event's name.
 */
const omitsEventName = (code: string): boolean =>
  /hookSpecificOutput\\?["']?\s*(:|=>?)\s*\{\s*\\?["']?\w/.test(code.replace(/^\s*(#|\/\/|\*).*/gm, '')) &&
  !code.includes('hookEventName');

const output: Rule<Hooks> = {
  id: 'hook-output',
  severity: 'error',
  summary: 'A hook prints `hookSpecificOutput` without `hookEventName`, or with another event’s name.',
  *check(hooks) {
    for (const hook of hookCommandsOf(hooks)) {
      const { command, args = [], event, line } = hook;
      if (omitsEventName([command, ...args].join(' '))) yield { ...withoutEventName(event, 'The command'), line };
      for (const { hookEventName: named } of literalOutputs(hook)) {
        if (typeof named !== 'string' || named === event || /[$%]/.test(named)) continue;
        const cause = `This ${event} hook prints "${named}" as its hookEventName, ${REJECTED}.`;
        yield { line, cause, remedy: `Write "hookEventName": "${event}".` };
      }
    }
    for (const { file, event, line } of hookScriptsOf(hooks)) {
      // A warning, since another file that the script loads could add the name.
      if (file && omitsEventName(hooks.source.disk.textOf(file)))
        yield { ...withoutEventName(event, file), line, severity: 'warning' };
    }
  },
};

export const HOOK_OUTPUT_RULES = [output];
