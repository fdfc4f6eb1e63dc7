import { EVENTS } from '../host/events.js';
import { isTool, TOOLS, toolOf } from '../host/tools.js';
import type { Problem, Rule } from '../model.js';
import { groupsOf, type Hooks, handlersOf } from '../read/hooks.js';
import { alternatives, closestKnownName } from '../spelling.js';

type Fault = Pick<Problem, 'cause' | 'remedy' | 'severity'>;

/** With only these characters a matcher is a list of exact names; with any other, a regular expression. */
const EXACT = /^[\w\s,|-]+$/;
const MATCHES_ALL = ['', '*', '.*'];

function exactFault(matcher: string, event: string, known: readonly string[]): Fault | undefined {
  const names = matcher
    .split(/[|,]/)
    .map((name) => name.trim())
    .filter(Boolean);
  const isTools = known === TOOLS;
  const unknown = names.filter((name) => !known.includes(name) && !(isTools && /^mcp__.+__./.test(name)));
  const [name] = unknown;
  if (names.every((only) => only === 'MultiEdit') && isTools && names.length > 0) {
    const cause = 'The matcher names only MultiEdit, a tool that no longer exists, so the hook never fires.';
    return { cause, remedy: 'Write "Edit|Write".', severity: 'warning' };
  }
  if (name === undefined) return undefined;
  const meant = name.startsWith('mcp__')
    ? `${name.replace(/__$/, '')}__.*`
    : /\s/.test(name)
      ? name.replace(/\s+/g, '|')
      : closestKnownName(name, known);
  // A well-formed name that is near no known tool may be a tool of a newer version.
  const maybeNew = isTools && !meant && /^[A-Z]\w+$/.test(name);
  return {
    cause: `The matcher "${name}" is compared exactly (case-sensitive) and is no ${isTools ? 'known tool name' : `value of ${event}`}, so the hook never fires for it.`,
    remedy: meant
      ? `Write "${meant}".`
      : `Use ${isTools ? 'a tool name, such as Bash or Edit|Write' : alternatives(known)}.`,
    severity: unknown.length < names.length || maybeNew ? 'warning' : 'error',
  };
}

const TRIED = { characters: 100, groups: 2 };

/** The user's pattern is tried only when it is simple, since one with repeats or many groups can run for very long. */
const isSimplePattern = (matcher: string): boolean =>
  matcher.length <= TRIED.characters &&
  matcher.split('(').length - 1 <= TRIED.groups &&
  /^[\w^$()|]+$/.test(matcher.replace(/\.\*(?=[$)|]|$)/g, ''));

/** A pattern that fits no known name, but would in another case, or that gets the form of a server's tools wrong. */
function unmatchedFault(matcher: string, known: readonly string[]): Fault | undefined {
  if (!isSimplePattern(matcher)) return undefined;
  if (known.some((name) => new RegExp(matcher).test(name))) return undefined;
  const meant = known.filter((name) => new RegExp(matcher, 'i').test(name));
  const isServer = /^\^?mcp_[a-z]/i.test(matcher);
  if (known === TOOLS && !isServer && (meant.length === 0 || matcher.includes('mcp'))) return undefined;
  return {
    cause: `The matcher "${matcher}" is case-sensitive and fits no known name, so the hook does not fire as meant.`,
    remedy: isServer
      ? 'Write mcp__server__.*, with two underscores each time.'
      : `Match ${alternatives(meant.length > 0 ? meant : known)}.`,
    severity: 'warning',
  };
}

function patternFault(matcher: string, known?: readonly string[]): Fault | undefined {
  const isTools = known === TOOLS;
  const call = isTools
    ? /(?<![\w\\])([A-Z]\w+|mcp__\w+__\w*[a-z](?=\([^|)]*[*: ]))\\?\((?!\.\*\)|\?)([^)]*)\)?/.exec(matcher)
    : null;
  const [, tool = '', inside = ''] = call ?? [];
  // `Task(Create|Update)` is a regular expression for two tools.
  if (call && isTool(tool) && !inside.split('|').some((end) => end && TOOLS.includes(tool + end))) {
    return {
      cause: `The matcher sees only the tool name, so the permission-rule syntax "${call[0]}" never fires.`,
      remedy: `Write "matcher": "${tool}", and put "if": "${call[0]}" in the handler.`,
    };
  }
  try {
    new RegExp(matcher);
  } catch {
    return {
      cause: `The matcher "${matcher}" is an invalid regular expression, so the hook never fires.`,
      remedy: 'Write names joined by |, or a valid regex: .* stands for any text, and a glob does not work.',
    };
  }
  if (!isTools || !/==|&&|[:/"']|\\\.|\*\.|\w\.\w/.test(matcher.replaceAll('(?:', '(')))
    return known && unmatchedFault(matcher, known);
  return {
    cause: `The matcher sees only the tool name, never a path, a command or an expression, so "${matcher}" does not fire as meant.`,
    remedy: 'Name the tool in the matcher, and filter with a rule such as "if": "Edit(*.ts)" in the handler.',
  };
}

const matcher: Rule<Hooks> = {
  id: 'hook-matcher',
  severity: 'error',
  summary: 'A matcher can never match, or (warning) is ignored by its event.',
  *check(hooks) {
    for (const {
      event,
      path,
      fields: { matcher },
    } of groupsOf(hooks)) {
      const matches = EVENTS.get(event)?.matches;
      if (typeof matcher !== 'string' || MATCHES_ALL.includes(matcher) || event === 'FileChanged') continue;
      const known = matches === 'tool' ? TOOLS : typeof matches === 'object' ? matches : undefined;
      const fault: Fault | undefined =
        matches === 'nothing'
          ? {
              cause: `${event} ignores its matcher, so the hook fires every time.`,
              remedy: 'Remove the matcher, and filter in the script.',
              severity: 'warning',
            }
          : EXACT.test(matcher)
            ? known && exactFault(matcher, event, known)
            : patternFault(matcher, known);
      if (fault) yield { line: hooks.source.lineOf([...path, 'matcher']), ...fault };
    }
  },
};

const condition: Rule<Hooks> = {
  id: 'hook-if',
  severity: 'error',
  summary: 'An `if` is not one permission rule, or is on an event without a tool, so the hook never runs.',
  *check(hooks) {
    for (const { event, path, fields } of handlersOf(hooks)) {
      const rule = fields.if;
      if (typeof rule !== 'string' || !rule) continue;
      const line = hooks.source.lineOf([...path, 'if']);
      const isOneRule = /^[\w*-]+(\(.*\))?$/s.test(rule) && !/\)\s*(\|\|?|&&|,|or)?\s*[A-Z]\w+\(/.test(rule);
      if (EVENTS.get(event)?.matches !== 'tool') {
        yield {
          line,
          cause: `"if" is evaluated only on tool events, so this ${event} hook never runs.`,
          remedy: 'Remove "if".',
        };
      } else if (!isOneRule || (!isTool(toolOf(rule)) && closestKnownName(toolOf(rule), TOOLS))) {
        yield {
          line,
          cause: `"if": "${rule}" is not one permission rule for a known tool, so the hook never runs.`,
          remedy: 'Write one rule such as "Bash(git *)", and use one handler for each rule.',
        };
      }
    }
  },
};

export const HOOK_FILTER_RULES = [matcher, condition];
