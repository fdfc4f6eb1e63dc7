import { posix } from 'node:path';
import { oneLine } from '../../../base/common/text.js';
import { isRecord } from '../../../base/markdown/yaml.js';
import { readJsonOrEmpty } from '../find/homes.js';
import { allowsAnyCommand, approves, needsApproval } from '../host/permissions.js';
import { splitRules } from '../host/tools.js';
import type { Rule } from '../model.js';
import type { Component } from '../read/component.js';
import { scriptRunBy, splitCommands } from '../read/shell.js';
import { andMore, COMMAND, expandedLines, isExample } from './body-runs.js';

interface BodyCommand {
  line: number;
  text: string;
  /** The words of each simple command in it. */
  parts: string[][];
  /** It is one line of a longer script. */
  inBlock: boolean;
}

/** The commands that the author means to run. Examples have a rule of their own. */
function commandsIn(component: Component): BodyCommand[] {
  if (component.data.shell === 'powershell') return [];
  return expandedLines(component).flatMap((line) => {
    const inline =
      isExample(line) || line.text.includes('`` ') ? [] : [...line.text.matchAll(new RegExp(COMMAND, 'g'))];
    const inBlock = line.fence?.label === '!';
    const texts = inBlock ? [line.text] : inline.map(([, text = '']) => text);
    return texts.map((text) => ({
      line: line.line,
      text,
      inBlock,
      parts: splitCommands(text).map((words) => words.map(({ value }) => value)),
    }));
  });
}

function grantsFor({ data, disk, home }: Component): string[] {
  const files = home.kind === 'project' ? ['settings.json', 'settings.local.json'] : [];
  const settings = files.map((name) => readJsonOrEmpty(disk, posix.join(home.root, '.claude', name)).permissions);
  return [data['allowed-tools'], ...settings.filter(isRecord).map(({ allow }) => allow)].flatMap(splitRules);
}

const unapproved: Rule<Component> = {
  id: 'command-unapproved',
  severity: 'warning',
  summary: 'A ``!`command` `` needs a permission that neither `allowed-tools` nor the project’s settings grant.',
  *check(component) {
    const commands = commandsIn(component);
    const grants = commands.length > 0 ? grantsFor(component) : [];
    // When the front matter does not parse, its allowed-tools are unknown.
    if (component.block?.error || grants.some(allowsAnyCommand)) return;
    const refused = commands.flatMap(({ line, text, parts }) => {
      const words = parts.find((part) => needsApproval(part) && !grants.some((rule) => approves(rule, part)));
      const isNested = /\$\((?!\()/.test(text.replace(/'[^']*'/g, ''));
      return words || isNested ? [{ line, text, start: isNested ? undefined : words?.slice(0, 2).join(' ') }] : [];
    });
    const [first] = refused;
    if (!first) return;
    yield {
      line: first.line,
      cause: `The shell command "${oneLine(first.text, 60)}" fails the permission check${andMore(refused)}. Nobody is asked: unless the user has allowed it, the ${component.kind} aborts.`,
      remedy: first.start
        ? `Add a rule such as Bash(${first.start} *) to allowed-tools.`
        : 'No pattern in allowed-tools covers a command substitution, so move the $(…) into a script and allow that.',
    };
  },
};

const scriptMissing: Rule<Component> = {
  id: 'command-script-missing',
  severity: 'warning',
  summary: 'A ``!`command` `` in a project runs a script that does not exist.',
  *check(component) {
    const { disk, home, kind } = component;
    for (const { line, parts, inBlock } of home.kind === 'project' ? commandsIn(component) : []) {
      // A longer command line may handle the missing script itself.
      const path = parts.length === 1 && !inBlock ? scriptRunBy(parts.flat())?.path : undefined;
      if (!path || !/^[\w.][\w./-]*$/.test(path) || disk.exists(posix.join(home.root, path))) continue;
      yield {
        line,
        cause: `The script ${path} does not exist in the project's root, so the command fails and the ${kind} aborts.`,
        remedy: `Add the missing file, or correct the path. A skill's own files are under \${CLAUDE_SKILL_DIR}.`,
      };
    }
  },
};

export const BODY_COMMAND_RULES = [unapproved, scriptMissing];
