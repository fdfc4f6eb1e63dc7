import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, foldersUp, nameOf } from '../../base/common/paths.js';
import { readSource } from '../../base/project/read.js';
import type { FoundCheck } from './checks.js';
import { runIn, shellWord } from './packages.js';
import { isTest } from './roles.js';
import { ecosystemOf } from './tools.js';

const MOST_COMMANDS = 2;
const BUILD_FILE = /(^|\/)(Cargo\.toml|pom\.xml|build\.gradle(\.kts)?|[^/]+\.[cf]sproj)$/;
/** These lie among the tests, but hold none, or need a browser and another runner. */
const NOT_RUNNABLE =
  /(^|\/)(__init__|conftest|\w*helpers?|setup|utils?)\.\w+$|(^|\/)(e2e|cypress|fixtures?|testdata|__mocks__|support|dummy)\/|[*?]/;

/** The folders that a build tool takes for modules of their own. */
const modulesOf = memoizedBy((files: string[]) => new Set(files.filter((path) => BUILD_FILE.test(path)).map(folderOf)));

/** Go and Rust keep tests with the code, so a source file leads to them too. */
function holdsTests(root: string, path: string, files: string[]): boolean {
  if (NOT_RUNNABLE.test(path)) return false;
  if (path.endsWith('.go')) return files.some((file) => file.endsWith('_test.go') && folderOf(file) === folderOf(path));
  if (!path.endsWith('.rs')) return isTest(path);
  return !/(^|\/)(lib|main|mod)\.rs$/.test(path) && /^\s*#\[(\w+::)?test\]/m.test(readSource(root, path).text ?? '');
}

function commandFor({ narrow = '', folder = '' }: FoundCheck, path: string, modules: Set<string>): string {
  const fromRunner = (inside: string): string => inside.slice(folder ? folder.length + 1 : 0);
  const file = fromRunner(path);
  const name = nameOf(path).replace(/\.\w+$/, '');
  const module = fromRunner(foldersUp(folderOf(path)).find((above) => modules.has(above)) ?? '') || '.';
  const values: Record<string, string> = {
    file,
    name,
    module,
    folder: `./${folderOf(file)}`,
    dotted: file.replace(/\.\w+$/, '').replaceAll('/', '.'),
  };
  // Each file in a crate's tests/ is a program of its own, whose name is no part of its tests' names.
  const template = /(^|\/)tests\/[^/]+\.rs$/.test(file) ? narrow.replace('{name}', '--test {name}') : narrow;
  return runIn(
    folder,
    template.replace(/\{(\w+)\}/g, (_, key) => shellWord(values[key] ?? '')),
  );
}

/** Commands that run only the tests among `paths`, each by the runner of the nearest package above it. */
export function narrowChecks(root: string, runners: FoundCheck[], paths: string[], files: string[]): string[] {
  const nearestFirst = runners.toSorted((a, b) => (b.folder?.length ?? 0) - (a.folder?.length ?? 0));
  const commands = new Set<string>();
  for (const path of new Set(paths)) {
    const runner = nearestFirst.find(
      ({ ecosystem, folder }) => ecosystem === ecosystemOf(path) && (!folder || path.startsWith(`${folder}/`)),
    );
    if (runner && holdsTests(root, path, files)) commands.add(commandFor(runner, path, modulesOf(files)));
    if (commands.size === MOST_COMMANDS) break;
  }
  return [...commands];
}
