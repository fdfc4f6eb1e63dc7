import { matchesAtAnyDepth } from '../../base/common/globs.js';
import { NatureError } from '../../base/project/errors.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import type { Warning } from './model.js';

export const IGNORE_FILE = '.nature-review-ignore';

export type Silences = (warning: Pick<Warning, 'path' | 'cause'>) => boolean;

/** A rule is `PATH`, or `PATH when CAUSE` for only the warnings that a change to CAUSE raises. Both may be globs. */
export function silencing(rules: string[]): Silences {
  const tests = rules.map((rule) => {
    const [path = '', cause = '**'] = rule.trim().split(/\s+when\s+/);
    return { isPath: matchesAtAnyDepth([path]), isCause: matchesAtAnyDepth([cause]) };
  });
  return ({ path, cause }) => tests.some(({ isPath, isCause }) => isPath(path) && isCause(cause));
}

/** The team's lasting rules. A `#` starts a comment. */
export function readIgnoreRules(project: Project): string[] {
  const lines = readDocument(project.root, IGNORE_FILE)?.text.split(/\r\n?|\n/) ?? [];
  return lines.flatMap((line, i) => {
    const rule = line.replace(/(^|\s)#.*/, '').trim();
    if (!/^(!|when\s)|\swhen$|\swhen\s.*\swhen\s/.test(rule)) return rule || [];
    throw new NatureError('This line is not a rule.', 'Write `PATH` or `PATH when CAUSE`. Both may be globs.', {
      file: IGNORE_FILE,
      line: i + 1,
    });
  });
}
