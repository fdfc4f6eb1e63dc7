// What an undo takes back, and what it must leave because it is someone else's or may be.
import { someOf } from '../../base/common/fit.js';
import { gitState } from '../../base/git/state.js';
import { NatureError } from '../../base/project/errors.js';
import type { Project } from '../../base/project/root.js';
import { type Checkpoint, currentTree, positionsIn } from '../checkpoints/checkpoint.js';
import { changedByCommitsSince } from '../checkpoints/committed-versions.js';
import { foldersAbove } from '../checkpoints/file-names.js';
import { applyChange } from '../checkpoints/merge.js';
import { saveEntry } from '../checkpoints/objects.js';
import { requireNoNewOperation } from '../checkpoints/repositories.js';
import { type Change, hasContent, isFileChange, sameEntry } from '../checkpoints/tree.js';
import { compareWithCheckpoint, withChanges } from './changes.js';
import type { StepRun } from './records.js';
import { isNamedBy } from './scope.js';

export interface UndoOptions {
  /** A step of the plan; by default the open step, else the last one. */
  number?: number;
  dryRun?: boolean;
  /** Leave every file that the step's scope does not name. */
  scopeOnly?: boolean;
  /** What to do with the step's files that were committed during the step. Without it, such an undo is refused. */
  commits?: 'keep' | 'undo';
}

export interface UndoChanges {
  changes: Change[];
  /** Changed files that `scopeOnly` leaves. */
  leftOutside: string[];
  /** Files that are left because commits changed them. */
  leftCommitted: string[];
  /** Files whose edits from after the step's end go back too, since they touch the step's lines. */
  editedLater: string[];
}

type Candidates = Omit<UndoChanges, 'leftOutside'> & {
  /** Files that were committed in this work tree during the step. */
  committed: string[];
};

async function ofOpenStep(
  project: Project,
  run: StepRun,
  checkpoint: Checkpoint,
  { commits }: UndoOptions,
): Promise<Candidates> {
  const { changes, committed, inseparable } = await compareWithCheckpoint(project, run, checkpoint);
  return {
    changes: commits === 'undo' ? withChanges(changes, committed) : changes,
    committed: committed.map(({ path }) => path),
    leftCommitted: inseparable,
    editedLater: [],
  };
}

/** Takes the changes that the step had made at its end out of the files as they are now, which keeps later work. */
async function ofEndedStep(
  project: Project,
  run: StepRun,
  checkpoint: Checkpoint,
  { commits }: UndoOptions,
): Promise<Candidates> {
  const { changes = [], committed = [], inseparable = [], endPositions = positionsIn(checkpoint) } = run.record;
  const [tree, isNamed] = [await currentTree(project, checkpoint), isNamedBy(project, run)];
  const isCommittedSince = await changedByCommitsSince(project, endPositions);
  const found: Candidates = {
    changes: [],
    committed: committed.map(({ path }) => path),
    leftCommitted: [...inseparable],
    editedLater: [],
  };
  for (const change of commits === 'undo' ? withChanges(changes, committed) : changes) {
    const { path, before, after } = change;
    const now = tree.get(path);
    if (sameEntry(now, before)) continue;
    const merged = await applyChange(project, now && saveEntry(project, path, now), after, before);
    // Outside the scope, the change may have been the user's, who has since committed it.
    if (isCommittedSince(path) && !(merged && (isNamed(path) || commits === 'undo'))) {
      found.leftCommitted.push(path);
      continue;
    }
    if (!merged && (isFileChange(change) || hasContent(now))) found.editedLater.push(path);
    const target = merged ? merged.entry : before;
    if (!sameEntry(now, target)) found.changes.push({ path, before: target, after: now });
  }
  return found;
}

function refuseOverCommits(paths: string[], canUndo: boolean, { number, scopeOnly }: UndoOptions): never {
  const again = `nature step undo${number ? ` ${number}` : ''}${scopeOnly ? ' --scope-only' : ''} --commits`;
  const ifOwn = canUndo
    ? ` If the commits hold only this step’s work, \`${again} undo\` takes that out of the files too.`
    : '';
  throw new NatureError(
    `Commits have changed ${someOf(paths)} since the step started, and the step’s edits there cannot be told from other work. Nothing was changed.`,
    `\`${again} keep\` undoes the rest, and leaves what was committed.${ifOwn}`,
  );
}

export async function changesToUndo(
  project: Project,
  run: StepRun,
  checkpoint: Checkpoint,
  options: UndoOptions,
): Promise<UndoChanges> {
  const state = await gitState(project);
  if (!state.usable && state.gitMissing && !options.scopeOnly) {
    throw new NatureError(
      'Git is not on PATH, so ignored and pulled files cannot be told from the step’s. Nothing was changed.',
      'Put git on PATH, or run `nature step undo --scope-only`.',
    );
  }
  await requireNoNewOperation(project, positionsIn(checkpoint));
  const hasEnded = run.state === 'done' && run.record.changes !== undefined;
  const { committed, ...found } = await (hasEnded ? ofEndedStep : ofOpenStep)(project, run, checkpoint, options);
  const isNamed = isNamedBy(project, run);
  const unclear = [...committed, ...found.leftCommitted].filter(isNamed);
  if (unclear.length > 0 && !options.commits) refuseOverCommits(unclear, committed.length > 0, options);
  if (!options.scopeOnly) return { ...found, leftOutside: [] };

  const named = new Set(found.changes.flatMap(({ path }) => (isNamed(path) ? [path, ...foldersAbove(path)] : [])));
  const isTaken = (change: Change): boolean => (isFileChange(change) ? isNamed(change.path) : named.has(change.path));
  return {
    ...found,
    changes: found.changes.filter(isTaken),
    editedLater: found.editedLater.filter(isNamed),
    leftOutside: found.changes.filter((change) => isFileChange(change) && !isTaken(change)).map(({ path }) => path),
  };
}
