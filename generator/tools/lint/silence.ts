import type { Disk } from './disk.js';
import type { LintFinding } from './model.js';

/** The text that turns rules off. It works in any comment, and in a JSON string. A reason may follow ` -- `. */
const DIRECTIVE = /nature-lint-disable(-next-line|-line)?(?![\w-])((?:[ ,]+[a-z][a-z-]*[a-z])*)/g;

interface Silence {
  /** Undefined for the whole file. */
  line?: number;
  /** Empty for every rule. */
  rules: string[];
}

function silencesIn(text: string): Silence[] {
  return text.split('\n').flatMap((content, index) =>
    [...content.matchAll(DIRECTIVE)].map(([, scope, rules = '']) => ({
      line: scope ? index + (scope === '-line' ? 1 : 2) : undefined,
      rules: rules.split(/[ ,]+/).filter(Boolean),
    })),
  );
}

export function withoutSilenced(findings: LintFinding[], disk: Disk): LintFinding[] {
  const files = new Set(findings.map(({ file }) => file));
  const silences = new Map([...files].map((file) => [file, silencesIn(disk.textOf(file))]));
  return findings.filter(
    ({ file, line, rule }) =>
      !silences
        .get(file)
        ?.some(
          (silence) => (silence.line ?? line) === line && (silence.rules.length === 0 || silence.rules.includes(rule)),
        ),
  );
}
