import { posix } from 'node:path';
import { folderOf } from '../../base/common/paths.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { type ConfigFile, readConfig } from './config-file.js';
import { conventionalChecks } from './conventions.js';
import { scriptChecks, targetChecks } from './tasks.js';
import { type CheckKind, type Ecosystem, recogniseTool } from './tools.js';
import { NOT_A_CHECK, WORKFLOW_FILE, workflowCommands } from './workflows.js';

export interface Check {
  kind: CheckKind;
  /** To be run from the project's root. */
  command: string;
  /** The `path:line` that it comes from. */
  source: string;
  /** Whose files it judges; absent when that is unknown, or all of them. */
  ecosystem?: Ecosystem;
  /** The package that it judges; absent for the whole project. */
  folder?: string;
  /** The commands of the other tasks that it runs too. */
  runs?: string[];
}

const MANIFEST =
  /^(package\.json|pyproject\.toml|manage\.py|go\.mod|Cargo\.toml|pom\.xml|Gemfile|composer\.json|main\.tf)$/;
const NOT_A_PACKAGE = /(^|\/)(\.|(examples?|fixtures?|tests?|testdata|templates?|vendor|third_party|fuzz)\/)/;
const PACKAGE_DEPTH = 2;
const MAX_PACKAGES = 12;
const MAX_COMMAND_LENGTH = 160;
const LOCKFILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };

function packageManager(files: string[], folder: string): string {
  const locks = (name: string): boolean => files.includes(name) || files.includes(posix.join(folder, name));
  return Object.entries(LOCKFILES).find(([, name]) => locks(name) || locks(`${name}b`))?.[0] ?? 'npm';
}

/** The folders below the root that hold a package of their own. */
export function packageFolders(files: string[]): string[] {
  const manifests = files.filter((path) => MANIFEST.test(posix.basename(path)) && !NOT_A_PACKAGE.test(path));
  const folders = new Set(manifests.map(folderOf));
  return [...folders].filter((folder) => folder && folder.split('/').length <= PACKAGE_DEPTH).slice(0, MAX_PACKAGES);
}

function within(folder: string, check: Check): Check {
  if (!folder) return check;
  const typed = /^[\w./-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", `'\\''`)}'`;
  const there = (command: string): string => `cd ${typed} && ${command}`;
  return { ...check, command: there(check.command), runs: check.runs?.map(there), folder };
}

/** What one folder declares as tasks, and what its settings files only imply. */
function checksIn(root: string, files: string[], folder: string): { declared: Check[]; implied: Check[] } {
  const names = files.filter((path) => folderOf(path) === folder).map((path) => posix.basename(path));
  const read = (name: string): ConfigFile | undefined => readConfig(root, posix.join(folder, name));
  const from = (name: RegExp, reader: typeof scriptChecks, runner: string): Check[] =>
    names
      .filter((known) => name.test(known))
      .flatMap((known) => read(known) ?? [])
      .flatMap((file) => reader(file, runner));
  const declared = [
    ...from(/^(GNUm|[Mm])akefile(\.am)?$/, targetChecks, 'make'),
    ...from(/^[Jj]ustfile$/, targetChecks, 'just'),
    ...from(/^package\.json$/, scriptChecks, packageManager(files, folder)),
    ...from(/^composer\.json$/, scriptChecks, 'composer'),
  ];
  return {
    declared: declared.map((check) => within(folder, check)),
    implied: conventionalChecks(names, read).map((check) => within(folder, check)),
  };
}

function checksInCi(root: string, files: string[]): Check[] {
  const workflows = files.filter((path) => WORKFLOW_FILE.test(path) && !NOT_A_CHECK.test(posix.basename(path)));
  const exists = (folder: string): boolean => !folder || files.some((path) => path.startsWith(`${folder}/`));
  return workflows
    .flatMap((path) => readConfig(root, path) ?? [])
    .flatMap(workflowCommands)
    .filter(({ command }) => command.length <= MAX_COMMAND_LENGTH && redactSecrets(command) === command)
    .flatMap(({ command, source, folder }) => {
      const tool = recogniseTool(command);
      return tool && exists(folder) ? [within(folder, { ...tool, command, source })] : [];
    })
    .sort((a, b) => a.command.length - b.command.length);
}

/**
 * The project's real check commands, most trusted first: its own tasks, then what CI runs, then the usual command of
 * a configured tool where neither covers that kind. They are only ever shown.
 */
export function readChecks(root: string, files: string[]): Check[] {
  const folders = ['', ...packageFolders(files)].map((folder) => checksIn(root, files, folder));
  const checks = new Map<string, Check>();
  for (const check of [...folders.flatMap(({ declared }) => declared), ...checksInCi(root, files)]) {
    if (!checks.has(check.command)) checks.set(check.command, check);
  }
  for (const check of folders.flatMap(({ implied }) => implied)) {
    const covers = ({ kind, ecosystem, folder }: Check): boolean =>
      kind === check.kind && ecosystem === check.ecosystem && (!folder || folder === check.folder);
    if (![...checks.values()].some(covers)) checks.set(check.command, check);
  }
  return [...checks.values()];
}

/** Leaves out each check that another of them runs anyway, as `npm test` runs all that `pretest` names. */
export function withoutRepeats<C extends Check>(checks: C[]): C[] {
  const runs = (one: C, other: C): boolean => one.runs?.includes(other.command) ?? false;
  return checks.filter((check) => !checks.some((other) => runs(other, check) && !runs(check, other)));
}
