import { tally } from '../../base/common/collections.js';
import { type Check, withoutRepeats } from '../../knowledge/evidence/checks.js';
import { type FileRole, isBookkeeping, roleOf } from '../../knowledge/evidence/roles.js';
import { CHECK_KINDS, type CheckKind, ecosystemOf } from '../../knowledge/evidence/tools.js';

const MAX_COMMANDS = 3;
/** An ecosystem counts for a nature when it has this share of the nature's files. */
const LEAST_SHARE = 0.2;
/** Files that the program loads though they are not in its language, so that its tests still judge them. */
const LOADED_BY_THE_PROGRAM: FileRole[] = ['source', 'template', 'translation', 'migration', 'schema', 'test', 'build'];

/** The ecosystem that most of the source files belong to. */
function mainEcosystem(files: string[]): string | undefined {
  return tally(files.filter((path) => roleOf(path) === 'source').flatMap((path) => ecosystemOf(path) ?? []))[0]?.name;
}

/**
 * The checks that can judge a change to `changed`, the files of a nature with one entry for each time that one changed.
 * A change that no check judges, such as one to a CI workflow, gets none.
 */
export function verifyCommands(checks: Check[], changed: string[], files: string[]): string[] {
  const paths = changed.filter((path) => !isBookkeeping(path));
  const share = (test: (path: string) => boolean): number => paths.filter(test).length / Math.max(paths.length, 1);
  const main = mainEcosystem(files);
  const isLoaded = (path: string): boolean => LOADED_BY_THE_PROGRAM.includes(roleOf(path));
  const fitOf = ({ kind, ecosystem, folder }: Check): number =>
    share((path) => {
      if (folder && !path.startsWith(`${folder}/`)) return false;
      if (ecosystem && ecosystem === ecosystemOf(path)) return true;
      if (!ecosystem) return isLoaded(path) || roleOf(path) === 'manifest' || kind === 'lint';
      return ecosystem === main && (kind === 'test' || kind === 'build') && isLoaded(path);
    });
  const fitting = checks.map((check) => ({ ...check, fit: fitOf(check) })).filter((check) => check.fit >= LEAST_SHARE);
  // Checks come most trusted first, so a later one must fit clearly better.
  const bestOf = (kind: CheckKind): Check[] => {
    const ofKind = fitting.filter((check) => check.kind === kind);
    const best = Math.max(...ofKind.map((check) => check.fit));
    return ofKind.filter((check) => check.fit > best - LEAST_SHARE).slice(0, 1);
  };
  return withoutRepeats(CHECK_KINDS.flatMap(bestOf))
    .slice(0, MAX_COMMANDS)
    .map(({ command }) => command);
}
