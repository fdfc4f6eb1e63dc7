import { RULE_GROUPS } from '../generator/tools/lint/rules/index.js';
import type { Outputs } from './outputs.js';

const INTRODUCTION = `<!-- Generated from generator/tools/lint/rules by \`npm run build-skills\`. -->
# Lint rules

The severity is the worst that a rule reports; a milder case of the same fault can be a warning or a note.
[Linting](lint.md) says how to run the command and how to silence a rule.
`;

const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export function renderLintReference(): Outputs {
  const sections = Object.entries(RULE_GROUPS).map(([title, rules]) =>
    [
      `## ${title}\n`,
      row(['Rule', 'Severity', 'Finds', '`--fix`']),
      '|---|---|---|---|',
      ...rules.map(({ id, severity, summary, fix = '' }) => row([`\`${id}\``, severity, summary, fix])),
      '',
    ].join('\n'),
  );
  return new Map([['docs/lint-rules.md', [INTRODUCTION, ...sections].join('\n')]]);
}
