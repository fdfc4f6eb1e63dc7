import { toolOf } from './tools.js';

/** Programs that Claude Code never takes for read-only. It runs `ls`, `date` or `git log` unasked. */
const NEEDS_APPROVAL =
  /^(npm|npx|pnpm|yarn|bunx?|deno|node|python[\d.]*|pytest|uvx?|ruby|bundle|php|go|cargo|make|mvn|gradle|bash|sh|zsh|gh|curl|wget|mkdir|touch|rm|mv|cp|git (add|commit|push|pull|fetch|checkout|switch|merge|rebase|reset))( |$)/;

export function needsApproval(words: string[]): boolean {
  const [program = '', option] = words;
  if (/^(node|python3?)$/.test(program) && /^(--version|-v)$/i.test(option ?? '')) return false;
  return /^(\.{1,2}|\.claude|\$\{CLAUDE_\w+\})\//.test(program) || NEEDS_APPROVAL.test(words.join(' '));
}

function fitsPattern(pattern: string, command: string): boolean {
  const [start = '', ...parts] = pattern.split('*');
  if (parts.length === 0) return command.trim() === pattern;
  let position = command.startsWith(start) ? start.length : -1;
  for (const part of parts) {
    const found = position < 0 ? -1 : command.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0;
}

export const allowsAnyCommand = (rule: string): boolean => /^(\*|Bash(\(\*\))?)$/.test(rule);

/** Whether a rule such as `Bash(npm test *)` approves a simple command. Quotes and redirections do not count. */
export function approves(rule: string, words: string[]): boolean {
  if (toolOf(rule) !== 'Bash') return false;
  const pattern = rule.slice('Bash('.length, -1).replace(/["']/g, '').replace(/:\*$/, '*');
  const redirection = words.findIndex((word) => /^\d?[<>]/.test(word));
  return fitsPattern(pattern, `${words.slice(0, redirection < 0 ? undefined : redirection).join(' ')} `);
}
