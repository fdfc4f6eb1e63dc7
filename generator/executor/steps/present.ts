import { someOf } from '../../base/common/fit.js';
import { counted } from '../../base/common/text.js';
import type { UndoResult } from './undo-result.js';
import type { Verification } from './verify.js';
import { checkSentence, howToFinishAnyway, remediesFor } from './verify-messages.js';

export const NOTHING_OPEN = 'nothing is open. Look over the files, and tell the user.';

export const listing = (title: string, paths: string[]): string | false =>
  paths.length > 0 && `${title}: ${someOf(paths)}`;

export const verificationLines = ({
  ok,
  label,
  changed,
  checks,
  problems,
  advice,
}: Verification): (string | false)[] => [
  `Verification of ${label} ${ok ? 'passed' : 'FAILED'}.`,
  listing(`Changed ${counted(changed.length, 'file')}`, changed),
  ...checks.filter(({ state }) => state === 'passed').map(checkSentence),
  ...problems.map((problem) => `problem: ${problem}`),
  ...advice.map((text) => `advice: ${text}`),
];

/** What to do after `command` has found problems. */
export const nextAfterProblems = (verification: Verification, command: 'verify' | 'done'): string =>
  `${remediesFor(verification)}. Then run \`nature step ${command}\` again. ${howToFinishAnyway(verification)}`;

export function nextAfterVerify(verification: Verification): string {
  const { ok, review } = verification;
  if (!ok) return nextAfterProblems(verification, 'verify');
  const reviewer = `the risk is HIGH, so have the read-only \`nature-reviewer\` agent read ${review}, and mend what it finds. Then `;
  return `${review ? reviewer : ''}run \`nature step done\`, with --handoff TEXT for the next step, --risk TEXT for what could still go wrong and --undone TEXT for what is left, if there is any.`;
}

const failureLine = ({ notRestored }: UndoResult): string | false =>
  listing(
    'NOT restored',
    notRestored.map(({ path, reason }) => `${path} (${reason})`),
  );

export function undoLines(result: UndoResult, { dryRun = false } = {}): (string | false)[] {
  const { label, restored, removed, notRestored, kept, keptIn, notes } = result;
  const inPart = notRestored.length > 0 ? ' only in part' : '';
  const nothing = restored.length + removed.length + notRestored.length === 0 ? ' No file needs to change.' : '';
  const where = dryRun ? 'a copy would be kept' : `a copy stays in ${keptIn} until the user deletes it`;
  return [
    dryRun
      ? `Dry run of undoing ${label}; nothing was changed.${nothing}`
      : `Undid ${label}${inPart}.${nothing || ' `nature step redo` brings it back.'}`,
    listing(dryRun ? 'Would restore' : 'Restored', restored),
    listing(dryRun ? 'Would remove' : 'Removed', removed),
    failureLine(result),
    listing(`Outside the scope or edited later, so perhaps the user’s own work; ${where}`, kept),
    ...notes,
  ];
}

export const redoLines = (result: UndoResult): (string | false)[] => [
  `Brought back ${result.label}${result.notRestored.length > 0 ? ' only in part' : ''}.`,
  listing('Restored', result.restored),
  listing('Removed', result.removed),
  failureLine(result),
  ...result.notes,
  listing(`The step’s version is in ${result.keptIn}`, result.kept),
];
