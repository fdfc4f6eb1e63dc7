import { someLines, someOf } from '../../base/common/fit.js';
import { codeSpan } from '../../base/markdown/values.js';
import type { Warning } from '../../knowledge/omissions/model.js';
import type { Risk } from '../../knowledge/taxonomy/model.js';
import { shellWord } from '../checks/command-matching.js';
import { type CheckResult, coversAll } from '../checks/judge.js';

/** What verification saw. All lists but `checks` and `companions` are of paths. */
export interface VerificationFacts {
  risk: Risk;
  changed: string[];
  outOfScope: string[];
  protected: string[];
  /** They parsed before, and no longer do. */
  broken: string[];
  /** New, or faulty before too, and now with more faults. */
  doubtful: string[];
  /** Files that the step's plan or flags name, and that are as they were. */
  untouched: string[];
  /** The scaffold left a to-do in them, and they are as it wrote them. */
  unfinished: string[];
  /** Outside the scope, and committed in this work tree during the step. They do not count as changed. */
  committed: string[];
  /** The step's edits in them, if any, cannot be separated from commits. They do not count as changed. */
  inseparable: string[];
  checks: CheckResult[];
  /** What the change seems to have forgotten. */
  companions: Warning[];
}

export const NO_CHECK = 'No check was run.';

export const TRY_ANOTHER_WAY = 'try the check that could not run another way, such as by its program’s path';

export const FINISH_WITHOUT_CHECK =
  'If a check cannot run here, or fails for a reason that is not the change, end the step with `nature step done --reason TEXT`, and tell the user.';

const PATHS_IN_A_COMMAND = 8;
const FORGOTTEN_SHOWN = 8;

/** The command line that runs and records a check. It is only ever printed. */
const checkLine = (command: string): string =>
  codeSpan(
    `nature check -- ${command.split(' ').every((word) => shellWord(word) === word) ? command : shellWord(command)}`,
  );

export function checkSentence({ command, state, exitCode, ranAs }: CheckResult): string {
  const name = codeSpan(command);
  const as = ranAs ? ` (run as ${codeSpan(ranAs)})` : '';
  const sentences: Record<CheckResult['state'], string> = {
    passed: `${name} passed${as}.`,
    narrower: `Only a part of ${name} was run, and passed${as}.`,
    'failed-before': `${name} fails with exit code ${exitCode}${as}, as it already did before the change.`,
    failed: `${name} failed with exit code ${exitCode}${as}.`,
    'could-not-run': `${name} could not run${as}: a program that it needs is missing.`,
    stale: `${name} is stale: a file has changed since it ran.`,
    'not-run': `${name} was not run.`,
  };
  return sentences[state];
}

/** A part of a check is enough, except for a step of high risk. */
const blocks = ({ state }: CheckResult, risk: Risk): boolean =>
  ['failed', 'could-not-run', 'stale', 'not-run'].includes(state) || (state === 'narrower' && risk === 'HIGH');

const about = (paths: string[], what: string): string[] => (paths.length > 0 ? [`${what}: ${someOf(paths)}.`] : []);

export const problemsIn = (facts: VerificationFacts): string[] => [
  ...about(facts.protected, 'Protected paths were touched'),
  ...about(facts.outOfScope, 'Outside the step’s scope'),
  ...about(facts.broken, 'New syntax errors in'),
  ...facts.checks.filter((check) => blocks(check, facts.risk)).map(checkSentence),
];

const forgottenSentence = ({ action, path, line, reason }: Warning): string =>
  `Perhaps forgotten: ${path}${action === 'create' ? ' (new)' : line > 1 ? `:${line}` : ''}: ${reason}.`;

export const adviceOn = ({
  changed,
  untouched,
  unfinished,
  doubtful,
  committed,
  inseparable,
  checks,
  companions,
  risk,
}: VerificationFacts): string[] => [
  ...(changed.length === 0
    ? ['Nothing has changed since the checkpoint.']
    : about(untouched, 'Named by the step, and not changed')),
  ...about(unfinished, 'Unchanged since the scaffold, which left something to do there'),
  ...about(committed, 'Committed during the step and outside its scope, so not verified'),
  ...about(inseparable, 'Not verified, because commits have changed them too'),
  ...about(doubtful, 'Possible syntax errors in'),
  ...checks.filter((check) => check.state !== 'passed' && !blocks(check, risk)).map(checkSentence),
  ...someLines(
    companions.map(forgottenSentence),
    FORGOTTEN_SHOWN,
    (more) => `… ${more}; \`nature review\` lists them.`,
  ),
];

/** The spelling that has worked here, where it covers the whole check. */
const spellingOf = ({ command, ranAs }: CheckResult): string =>
  ranAs && coversAll({ command: ranAs }, command) ? ranAs : command;

/** What mends the problems, in the order to do it. */
export function remediesFor(facts: VerificationFacts): string {
  const stray = facts.outOfScope.filter((path) => !facts.protected.includes(path));
  const paths =
    stray.length > PATHS_IN_A_COMMAND ? 'PATH...' : stray.map((path) => shellWord(path.replace(/^-/, './-'))).join(' ');
  const runnable = facts.checks.filter((check) => blocks(check, facts.risk) && check.state !== 'could-not-run');
  return [
    facts.protected.length > 0 && 'put the protected files back, or ask the user',
    stray.length > 0 &&
      `put back what is out of scope, or add it with ${codeSpan(`nature step scope ${paths} --reason TEXT`)}`,
    facts.broken.length > 0 && 'mend the syntax',
    runnable.some(({ state }) => state === 'failed') && 'mend what fails',
    runnable.length > 0 && `run ${runnable.map((check) => checkLine(spellingOf(check))).join(' and ')}`,
    facts.checks.some(({ state }) => state === 'could-not-run') && TRY_ANOTHER_WAY,
  ]
    .filter(Boolean)
    .join('; ');
}

/** How to end the step when a problem cannot be mended. */
export function howToFinishAnyway({ checks, risk }: VerificationFacts): string {
  return checks.some((check) => blocks(check, risk))
    ? FINISH_WITHOUT_CHECK
    : 'If the user accepts it as it is, `nature step done --reason TEXT` ends the step.';
}
