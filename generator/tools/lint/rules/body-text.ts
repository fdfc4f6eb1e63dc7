import { splitRules } from '../host/tools.js';
import type { Rule } from '../model.js';
import { type BodyLine, bodyOf, withoutCodeSpans } from '../read/body.js';
import type { Component } from '../read/component.js';
import { lineAt } from '../read/file.js';
import { andMore, expandedLines } from './body-runs.js';

interface Match {
  line: BodyLine;
  match: RegExpExecArray;
}

const matchesIn = (lines: BodyLine[], pattern: RegExp): Match[] =>
  lines.flatMap((line) => [...line.text.matchAll(pattern)].map((match) => ({ line, match })));

/** `$100` stays as it is unless somebody types a hundred arguments. */
const POSITIONAL = /(?<!\\)\$(\d{1,2})(?!\w)([.,]\d+)?/g;
/** Programs and statements in which `$1` has a meaning of its own. */
const USES_DOLLAR_DIGITS =
  /\b(g?awk|sed|perl|dirname|basename|local|replace(All)?|SELECT|WHERE|VALUES)\b|\{ ?print|\b[Uu]sage: \$0|BASH_SOURCE/;
/** Words around an amount of money. */
const PRICE =
  /\b(costs?|priced?|pay|spend|fee of) \$\d|\$\d{1,2}(\/| (a|per) )(mo|month|year|yr|day|hour|user|seat)\b/i;

const dollarDigit: Rule<Component> = {
  id: 'dollar-digit',
  severity: 'warning',
  summary:
    'A price or a script’s `$1` is replaced by an argument, or `$1` is taken for the first argument, which is `$0`.',
  *check(component) {
    const found = matchesIn(expandedLines(component), POSITIONAL);
    const literalLines = new Set(
      [...new Set(found.map(({ line }) => line))].filter(
        ({ text }) => USES_DOLLAR_DIGITS.test(text) || PRICE.test(text),
      ),
    );
    const used = new Set(found.map(({ match }) => Number(match[1])));
    const named = splitRules(component.data.arguments).length;
    const isLiteral = ({ line, match: [, digits, decimals] }: Match): boolean =>
      decimals !== undefined ||
      literalLines.has(line) ||
      (Number(digits) > Math.max(1, named) && !used.has(Number(digits) - 1));
    const literal = found.filter(isLiteral);
    const fromOne = used.has(0) || named > 1 || component.text.includes('$ARGUMENTS[0]') ? [] : found;
    const [first] = literal.length > 0 ? literal : fromOne;
    if (!first) return;
    const [shown, digits] = first.match;
    yield literal.length > 0
      ? {
          line: first.line.line,
          cause: `The $${digits} in "${shown}" is a placeholder${andMore(literal)}: given enough arguments, Claude Code replaces it with one, even in a code fence.`,
          remedy: `Escape it as \\$${digits} to keep the text.`,
        }
      : {
          line: first.line.line,
          cause: `${shown} is replaced by an argument, even in a code fence, and arguments count from zero: $0 is the first and $1 the second.`,
          remedy: `Count from $0, or escape it as \\${shown} to keep the text.`,
        };
  },
};

const placeholderMisspelt: Rule<Component> = {
  id: 'placeholder-misspelt',
  severity: 'warning',
  summary: 'A placeholder such as `$ARGUMENT` or `{{args}}` is not replaced.',
  *check(component) {
    if (component.text.includes('$ARGUMENTS') || 'arguments' in component.data) return;
    const prose = expandedLines(component).filter(({ fence }) => !fence);
    const [first] = matchesIn(prose, /\$\{ARGUMENTS\}|\$(ARGUMENT|ARGS|[Aa]rguments)\b|\{\{ ?(args|arguments) ?\}\}/g);
    if (!first) return;
    yield {
      line: first.line.line,
      cause: `${first.match[0]} is not a placeholder, so the arguments are not substituted here.`,
      remedy: 'Write $ARGUMENTS.',
    };
  },
};

const argumentsInAgent: Rule<Component> = {
  id: 'arguments-in-agent',
  severity: 'warning',
  summary: 'An agent’s body has `$ARGUMENTS`, which is replaced only in skills and commands.',
  *check(component) {
    const prose = component.kind === 'agent' ? bodyOf(component).filter(({ fence }) => !fence) : [];
    const found = prose.find(({ text }) => withoutCodeSpans(text).includes('$ARGUMENTS'));
    if (!found) return;
    yield {
      line: found.line,
      cause: "$ARGUMENTS is not substituted in an agent's body, so the agent reads the word itself.",
      remedy: 'Refer to the task instead: the agent gets it as its first message.',
    };
  },
};

const empty: Rule<Component> = {
  id: 'body-empty',
  severity: 'warning',
  summary: 'Nothing follows the front matter.',
  *check({ kind, text, bodyStart, data, block }) {
    if (block?.error || text.slice(bodyStart).trim() || 'hooks' in data || 'skills' in data) return;
    yield {
      line: lineAt(text, bodyStart),
      cause: `The body is empty, so the ${kind} gives Claude no instructions.`,
      remedy: 'Write them below the front matter.',
    };
  },
};

export const BODY_TEXT_RULES = [empty, dollarDigit, placeholderMisspelt, argumentsInAgent];
