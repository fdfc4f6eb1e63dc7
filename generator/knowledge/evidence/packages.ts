import { addToGroup } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, joinPath, nameOf } from '../../base/common/paths.js';
import type { FoundCheck } from './checks.js';
import type { ConfigFile } from './config-file.js';
import { scriptChecks, targetChecks, testScriptChecks } from './tasks.js';
import { usualChecks } from './tool-defaults.js';

const MANIFEST =
  /(^|\/)(package\.json|pyproject\.toml|manage\.py|go\.mod|Cargo\.toml|pom\.xml|Gemfile|[^/]+\.gemspec|composer\.json|mix\.exs|pubspec\.yaml|main\.tf)$/;
const NOT_A_PACKAGE = /(^|\/)(\.|(examples?|fixtures?|tests?|testdata|templates?|vendor|third_party|fuzz)\/)/;
const DOCUMENTATION_SITE = /^(docs?|website)$/;
const PACKAGE_DEPTH = 2;
const MAX_PACKAGES = 24;
const LOCKFILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };

function packageManager(files: string[], folder: string): string {
  const locks = (name: string): boolean => files.includes(name) || files.includes(joinPath(folder, name));
  return Object.entries(LOCKFILES).find(([, name]) => locks(name) || locks(`${name}b`))?.[0] ?? 'npm';
}

/** The folders below the root that hold a package of their own. */
export const packageFolders = memoizedBy((files: string[]): string[] => {
  const folders = new Set(files.filter((path) => MANIFEST.test(path) && !NOT_A_PACKAGE.test(path)).map(folderOf));
  return [...folders].filter((folder) => folder && folder.split('/').length <= PACKAGE_DEPTH).slice(0, MAX_PACKAGES);
});

/** A path as one word of a shell command, which no program takes for a flag. */
export function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export const runIn = (folder: string, command: string): string =>
  folder ? `cd ${shellWord(folder)} && ${command}` : command;

export function within(folder: string, check: FoundCheck): FoundCheck {
  if (!folder) return check;
  const ecosystem = DOCUMENTATION_SITE.test(folder) && check.kind === 'build' ? 'prose' : check.ecosystem;
  const runs = check.runs?.map((command) => runIn(folder, command));
  return { ...check, command: runIn(folder, check.command), runs, folder, ecosystem };
}

export type Reader = (path: string) => ConfigFile | undefined;

/** The tasks that each package declares, and the usual commands of the tools that it only configures. */
export function checksOfPackages(files: string[], read: Reader): { declared: FoundCheck[]; usual: FoundCheck[] } {
  const names = new Map<string, string[]>();
  for (const path of files) addToGroup(names, folderOf(path), nameOf(path));
  const found = ['', ...packageFolders(files)].map((folder) => {
    const own = names.get(folder) ?? [];
    const readHere: Reader = (name) => read(joinPath(folder, name));
    const from = (name: RegExp, reader: typeof scriptChecks, runner: string): FoundCheck[] =>
      own
        .filter((known) => name.test(known))
        .flatMap((known) => readHere(known) ?? [])
        .flatMap((file) => reader(file, runner));
    const declared = [
      ...from(/^(GNUm|[Mm])akefile(\.am)?$/, targetChecks, 'make'),
      ...from(/^\.?[Jj]ustfile$/, targetChecks, 'just'),
      ...from(/^package\.json$/, scriptChecks, packageManager(files, folder)),
      ...from(/^composer\.json$/, scriptChecks, 'composer'),
      ...testScriptChecks(folder, (below) => names.get(joinPath(folder, below)) ?? [], readHere),
    ];
    const placed = (checks: FoundCheck[]): FoundCheck[] => checks.map((check) => within(folder, check));
    return { declared: placed(declared), usual: placed(usualChecks(own, readHere)) };
  });
  return { declared: found.flatMap(({ declared }) => declared), usual: found.flatMap(({ usual }) => usual) };
}
