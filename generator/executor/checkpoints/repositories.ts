// The git repositories that a checkpoint covers, and where each one stood at a given moment.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/common/collections.js';
import { NatureError } from '../../base/project/errors.js';
import { gitDirOf } from '../../base/project/git-dir.js';
import { once, type Project } from '../../base/project/root.js';
import { foldersAbove, onDisk } from './file-names.js';
import { headCommit } from './git-queries.js';

export interface GitPosition {
  /** Empty for the project's own repository. For a submodule or another nested one, its folder and a slash. */
  prefix: string;
  head?: string;
  /** How many entries the reflog of HEAD had. */
  reflogLength?: number;
  /** The merge, rebase or the like that was unfinished. */
  operation?: string;
  /** The topmost committed paths that a sparse checkout had left out. */
  notCheckedOut?: string[];
}

/** One entry of the reflog. `from` is absent for the first commit. */
export interface HeadMove {
  from?: string;
  to: string;
  /** A commit or a reset made in this work tree leaves the files as they are, or may; all other moves write them. */
  kind: 'commit' | 'reset' | 'other';
}

/** The file that git keeps while an operation is unfinished, and the operation's name. */
const OPERATION_FILES = {
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  SQUASH_MSG: 'squash merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};

export const isRepository = ({ root }: Project, folder: string): boolean => existsSync(onDisk(root, `${folder}/.git`));

/** The prefixes of the nested repositories that hold any of these paths. */
export const nestedRepositoriesOf = (project: Project, paths: string[]): string[] =>
  unique(paths.flatMap((path) => foldersAbove(`${path}/`)))
    .filter((folder) => isRepository(project, folder))
    .map((folder) => `${folder}/`);

/** The project through which to ask git about the repository at `prefix`. */
export function repositoryAt(project: Project, prefix: string): Project {
  if (!prefix) return project;
  const root = join(project.root, prefix.slice(0, -1));
  return once(project, `repository ${prefix}`, () => ({
    root,
    cwd: root,
    gitTop: isRepository(project, prefix) ? root : undefined,
  }));
}

function gitFile({ gitTop }: Project, name: string): string | undefined {
  const folder = gitTop && gitDirOf(gitTop);
  return folder && existsSync(join(folder, name)) ? join(folder, name) : undefined;
}

/** Oldest first. It is read from the file, since no git command prints where a move came from. */
function readReflog(repository: Project): HeadMove[] {
  const file = gitFile(repository, 'logs/HEAD');
  return (file ? readFileSync(file, 'latin1').split('\n').filter(Boolean) : []).map((line) => {
    const [from = '', to = ''] = line.split(' ', 2);
    const kind = /\tcommit( \((amend|initial)\))?:/.test(line) ? 'commit' : /\treset:/.test(line) ? 'reset' : 'other';
    return { from: /^0+$/.test(from) ? undefined : from, to, kind };
  });
}

const operationIn = (repository: Project): string | undefined =>
  Object.entries(OPERATION_FILES).find(([file]) => gitFile(repository, file))?.[1];

export async function positionOf(project: Project, prefix: string): Promise<GitPosition> {
  const repository = repositoryAt(project, prefix);
  const head = await headCommit(repository);
  return { prefix, head, reflogLength: readReflog(repository).length, operation: operationIn(repository) };
}

/** The moves of HEAD since `position`, oldest first. Where git has trimmed the reflog, those since it last stood there. */
export function movesSince(repository: Project, { head, reflogLength }: GitPosition): HeadMove[] {
  const moves = readReflog(repository);
  const isIntact = reflogLength !== undefined && moves[reflogLength - 1]?.to === head;
  const start = isIntact ? reflogLength : moves.findLastIndex(({ to }) => to === head) + 1;
  return moves.slice(start).filter(({ from, to }) => from !== to);
}

/** Halfway through a merge the files hold other people's work that no commit has yet, and it would count as the step's. */
export async function requireNoNewOperation(project: Project, positions: GitPosition[]): Promise<void> {
  for (const earlier of positions) {
    const { operation, head, prefix } = await positionOf(project, earlier.prefix);
    if (!operation || (operation === earlier.operation && head === earlier.head)) continue;
    const abort = operation === 'squash merge' ? 'git reset --merge' : `git ${operation} --abort`;
    throw new NatureError(
      `A ${operation} is unfinished${prefix && ` in ${prefix}`}, so its changes cannot be told from the step’s until they are committed.`,
      `Finish it, or run \`${abort}\`, and run this command again. Nothing was changed.`,
    );
  }
}
