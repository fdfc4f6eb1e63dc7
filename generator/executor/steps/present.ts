import { someOf } from '../../base/common/fit.js';
import { counted } from '../../base/common/text.js';
import type { UndoResult } from './undo.js';
import type { Verification } from './verify.js';
import { checkSentence, remediesFor } from './verify-messages.js';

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

export function nextAfterVerify(verification: Verification): string {
  const { ok, review } = verification;
  const reviewer = `have the read-only \`nature-reviewer\` agent read ${review}`;
  const unrunnable = verification.checks.some(({ state }) => state === 'could-not-run');
  if (!ok)
    return `${remediesFor(verification)}. ${unrunnable ? 'Otherwise' : 'Then'} run \`nature step verify\` again. \`nature step undo\` goes back.`;
  return `${review ? `the risk is HIGH, so ${reviewer}, and mend what it finds. Then ` : ''}run \`nature step done --handoff TEXT\`, with --risk TEXT for what could still go wrong and --undone TEXT for what is left.`;
}

export const undoLines = (
  { label, restored, removed, notRestored, notes }: UndoResult,
  kind: 'undo' | 'redo',
  inGit: boolean,
): (string | false)[] => [
  kind === 'undo'
    ? `Undid ${label}${notRestored.length > 0 ? ' only in part' : ''}. What it replaced is saved: \`nature step redo\` brings it back.`
    : `Took back the undo of ${label}${notRestored.length > 0 ? ' only in part' : ''}.`,
  listing('Restored', restored),
  listing('Removed', removed),
  listing(
    'NOT restored',
    notRestored.map(({ path, reason }) => `${path} (${reason})`),
  ),
  ...notes,
  kind === 'undo' &&
    `Not covered: ${inGit ? 'ignored files that the step does not name, nested repositories, git’s index and commits' : 'installed packages and caches that the step does not name'}, and effects outside the files.`,
];
