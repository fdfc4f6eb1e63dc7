import { folderOf, nameOf } from '../../base/common/paths.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { type Faults, readConfig } from './config-file.js';
import { guideCommands } from './guide-commands.js';
import { guidesAndReadmes, isGuide } from './guides.js';
import { checksOfPackages, packageFolders, type Reader, runIn, within } from './packages.js';
import { type CheckKind, type Ecosystem, recogniseTool } from './tools.js';
import { type MentionedCommand, NOT_A_CHECK, WORKFLOW_FILE, workflowCommands } from './workflows.js';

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

/** A check as one folder's files give it. */
export interface FoundCheck extends Check {
  /** How its tool runs the tests of one file, from that folder, with the placeholders that narrow-checks.ts fills in. */
  narrow?: string;
  /** Set for a task whose name does not say that it is a check. It counts only if a guide or CI runs it. */
  unconfirmed?: boolean;
}

export interface ProjectChecks {
  /** Most trusted first. */
  checks: Check[];
  /** Those that can be narrowed to one file, whether or not a more trusted one took their place in `checks`. */
  runners: FoundCheck[];
  /** The settings files that could not be read, each with the reason. */
  unreadable: { path: string; reason: string }[];
}

const MAX_COMMAND_LENGTH = 160;

/** The checks among the commands that a guide or a workflow gives. The shortest come first: longer ones serve one job. */
function checksAmong(mentioned: MentionedCommand[], files: string[]): Check[] {
  const exists = (folder: string): boolean => !folder || files.some((path) => path.startsWith(`${folder}/`));
  return mentioned
    .flatMap(({ command, source, folder }) => {
      const tool = command.length <= MAX_COMMAND_LENGTH && recogniseTool(command);
      const isUsable = tool && exists(folder) && redactSecrets(command) === command;
      return isUsable ? [within(folder, { ...tool, command, source })] : [];
    })
    .sort((a, b) => a.command.length - b.command.length);
}

const sameJob = (one: Check, other: Check): boolean =>
  one.kind === other.kind && one.ecosystem === other.ecosystem && (!one.folder || one.folder === other.folder);

/** Prose often names a tool without its launcher, and CI adds flags to the tests for its own reports and matrix. */
function isVariantOf(check: Check, usual: Check): boolean {
  const addsFlags = `${check.command} `.startsWith(`${usual.command.split(' -')[0]} `) && check.kind === 'test';
  return sameJob(check, usual) && (addsFlags || ` ${usual.command} `.includes(` ${check.command} `));
}

/** The tasks that are checks by their names, and those that a guide, CI or such a task runs. */
function confirmedAmong(declared: FoundCheck[], mentioned: MentionedCommand[]): FoundCheck[] {
  const commands = [
    ...mentioned.map(({ command, folder }) => runIn(folder, command)),
    ...declared.flatMap(({ unconfirmed, runs = [] }) => (unconfirmed ? [] : runs)),
  ];
  const isRun = ({ command }: Check): boolean => commands.some((line) => `${line} `.startsWith(`${command} `));
  return declared.filter((check) => !check.unconfirmed || isRun(check));
}

/** The files that `readProjectChecks` may read. */
export const checkSources = (files: string[]): string[] => {
  const folders = new Set(['', ...packageFolders(files)]);
  return [
    ...files.filter(
      (path) => folders.has(folderOf(path).replace(/(^|\/)(bin|scripts?)$/, '')) || WORKFLOW_FILE.test(path),
    ),
    ...guidesAndReadmes(files),
  ];
};

/**
 * The project's real check commands, most trusted first: its own tasks, then what its guides tell contributors to run,
 * then what CI runs, then the usual command of a configured tool where none of those does that job. They are only shown.
 */
export function readProjectChecks(root: string, files: string[]): ProjectChecks {
  const faults: Faults = new Map();
  const read: Reader = (path) => readConfig(root, path, faults);
  const { declared, usual } = checksOfPackages(files, read);
  const guides = guidesAndReadmes(files).filter((path) => isGuide(path) || !path.includes('/'));
  const workflows = files.filter((path) => WORKFLOW_FILE.test(path) && !NOT_A_CHECK.test(nameOf(path)));
  const inGuides = guides.flatMap((path) => read(path) ?? []).flatMap(guideCommands);
  const inCi = workflows.flatMap((path) => read(path) ?? []).flatMap(workflowCommands);

  const ofCi = checksAmong(inCi, files);
  // A README also shows how to run other programs, so a guide's command needs its language in the project.
  const ofGuides = checksAmong(inGuides, files).filter(({ ecosystem }) =>
    [...declared, ...usual, ...ofCi].some((check) => check.ecosystem === ecosystem),
  );
  const told = [...ofGuides, ...ofCi];
  const usualAndTold = usual.filter((other) => told.some((check) => isVariantOf(check, other)));
  // One word in code marks is mostly a tool's name, not a whole command.
  const others = told.filter((check) => /\W/.test(check.command) && !usual.some((other) => isVariantOf(check, other)));
  const checks = new Map<string, Check>();
  const add = ({ narrow, unconfirmed, ...check }: FoundCheck): void => {
    if (!checks.has(check.command)) checks.set(check.command, check);
  };
  for (const check of [...confirmedAmong(declared, [...inGuides, ...inCi]), ...usualAndTold, ...others]) add(check);
  for (const check of usual) if (![...checks.values()].some((other) => sameJob(other, check))) add(check);
  const hasTests = [...checks.values()].some(({ kind }) => kind === 'test');
  for (const check of hasTests ? [] : declared) if (check.kind === 'test') add(check);
  return {
    checks: [...checks.values()],
    runners: [...declared, ...usual].filter(({ narrow }) => narrow),
    unreadable: [...faults].map(([path, reason]) => ({ path, reason })),
  };
}

export const readChecks = (root: string, files: string[]): Check[] => readProjectChecks(root, files).checks;

/** Leaves out each check that another of them runs anyway, as `npm test` runs all that `pretest` names. */
export function withoutRepeats<C extends Check>(checks: C[]): C[] {
  const runs = (one: C, other: C): boolean => one.runs?.includes(other.command) ?? false;
  return checks.filter((check) => !checks.some((other) => runs(other, check) && !runs(check, other)));
}
