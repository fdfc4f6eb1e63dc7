import { posix } from 'node:path';
import { oneLine } from '../../../base/common/text.js';
import { isSecretFile } from '../../../base/project/secrets.js';
import type { Rule } from '../model.js';
import { type BodyLine, bodyOf, withoutCodeSpans } from '../read/body.js';
import type { Component } from '../read/component.js';

export const COMMAND = /(?<!\S)!`([^`]+)`/;
/** Placeholders that a text uses when it explains the syntax, as in !`command`. */
const PLACEHOLDER = /^(<[^>]*>|(shell[ -])?(command|cmd)|\.{3}|…)$/;

/** The lines in which Claude Code runs commands and replaces variables. It does neither in an agent's body. */
export const expandedLines = (component: Component): BodyLine[] =>
  component.kind === 'agent' ? [] : bodyOf(component);

/** Whether a line only shows an example. A fence with nothing but commands is no example: it formats their output. */
export const isExample = ({ fence, inComment }: BodyLine): boolean =>
  inComment || (fence !== undefined && (/^(markdown|md|ya?ml)$/.test(fence.label) || fence.hasText));

const enclosureOf = ({ inComment, fence }: BodyLine): string =>
  inComment ? 'an HTML comment' : fence ? 'a code fence' : 'a sentence or code span';

const exampleRuns: Rule<Component> = {
  id: 'example-runs',
  severity: 'warning',
  summary: 'A ``!`command` `` in a code fence, span or comment is run all the same when the skill is invoked.',
  *check(component) {
    const found = expandedLines(component).flatMap((line) => {
      const command = COMMAND.exec(line.text);
      const inSpan = command && /``\s$/.test(line.text.slice(0, command.index));
      if (command && (isExample(line) || inSpan || PLACEHOLDER.test(command[1] ?? '')))
        return [{ line, shown: command[0] }];
      const block = line.text.indexOf('```!');
      return block >= 0 && (line.fence || line.inComment || /\S/.test(line.text.slice(0, block)))
        ? [{ line, shown: '```!' }]
        : [];
    });
    const [first] = found;
    if (!first) return;
    yield {
      line: first.line.line,
      cause: `${oneLine(first.shown, 60)} is executed as a shell command on every invocation${andMore(found)}: ${enclosureOf(first.line)} does not protect it, and a failure aborts the ${component.kind}.`,
      remedy: 'If it is only an example, write \\! for the exclamation mark, or move it to a file beside this one.',
    };
  },
};

/** A file gets one finding for all faults of one kind, and this counts the others. */
export const andMore = ({ length }: unknown[]): string => (length > 1 ? ` (and ${length - 1} more in this file)` : '');

const markBeforeBacktick: Rule<Component> = {
  id: 'bang-backtick',
  severity: 'warning',
  summary: 'An exclamation mark before a backtick is no command here, but some versions run the text after it.',
  *check(component) {
    const lines = expandedLines(component).filter(({ text, fence }) => text.includes('!`') && !fence);
    for (const { text, line } of lines) {
      const endsSpan = [...text.matchAll(/(?<!`)`[^`]+`(?!`)/g)].find(([span]) => /^`(.*\s)?!`$/.test(span));
      const followsText = /[^\s\\]!(?= {2})/.exec(withoutCodeSpans(text));
      if (endsSpan) {
        yield {
          line,
          cause: `In ${oneLine(endsSpan[0], 40)} an exclamation mark stands before a backtick. Some versions of Claude Code run the text up to the next backtick as a shell command, and the ${component.kind} aborts.`,
          remedy: 'Put a space after the exclamation mark, or use quotes in place of the backticks.',
        };
      } else if (followsText && text[followsText.index + 2] === '`') {
        yield {
          line,
          cause:
            'This !`…` follows another character, so it stays text here, while older versions run it as a shell command.',
          remedy: 'Put a space before the exclamation mark to run it, or after it to keep it as text.',
        };
      }
    }
  },
};

const argumentsInCommand: Rule<Component> = {
  id: 'arguments-in-command',
  severity: 'info',
  summary: '`$ARGUMENTS` is pasted into a shell command unescaped.',
  *check(component) {
    const commandOn = ({ text, fence }: BodyLine): string =>
      fence?.label === '!' ? text : (COMMAND.exec(text)?.[1] ?? '');
    const found = expandedLines(component).find((line) => commandOn(line).includes('$ARGUMENTS'));
    if (!found) return;
    yield {
      line: found.line,
      cause:
        '$ARGUMENTS is pasted into this shell command unescaped, so a quote or semicolon in it changes the command.',
      remedy: 'Have Claude run the command with the arguments instead.',
    };
  },
};

const fileAttached: Rule<Component> = {
  id: 'file-attached',
  severity: 'warning',
  summary: 'An `@path` in an example, or one that names a secret or leaves the project, attaches that file unasked.',
  *check(component) {
    const { disk, home } = component;
    for (const line of expandedLines(component).filter(({ text }) => text.includes('@'))) {
      for (const [mention, path = ''] of line.text.matchAll(/(?<!\S)@([\w~./-]*\w)/g)) {
        const isOutside = /^(~\/(?!\.claude\/)|\/(etc|home|Users|root|var)\/)/.test(path);
        const isShown =
          isExample(line) && home.kind === 'project' && disk.kindOf(posix.join(home.root, path)) === 'file';
        if (!isOutside && !isShown && !(isSecretFile(path) && path.includes('.'))) continue;
        yield {
          line: line.line,
          cause: `${mention} attaches that file to the conversation on every invocation, unasked, even in a code fence or from outside the project.`,
          remedy: 'If it is only a mention, write \\@.',
        };
      }
    }
  },
};

export const BODY_RUN_RULES = [exampleRuns, markBeforeBacktick, argumentsInCommand, fileAttached];
