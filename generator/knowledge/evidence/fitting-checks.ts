import { tally } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { type Check, withoutRepeats } from './checks.js';
import { type FileRole, roleOf } from './roles.js';
import { type CheckKind, ecosystemOf } from './tools.js';

const MAX_COMMANDS = 3;
/** A check counts for a change when it judges this share of the changed files. */
const LEAST_SHARE = 0.2;
const SECOND_LANGUAGE = 0.3;
/** Files that the program loads though they are not in its language, so that its tests still judge them. */
const LOADED_BY_THE_PROGRAM: FileRole[] = [
  'source',
  'template',
  'translation',
  'migration',
  'schema',
  'test',
  'build',
  'manifest',
  'lockfile',
];

/** The ecosystem that most of the source files belong to. */
const mainEcosystem = memoizedBy(
  (files: string[]): string | undefined =>
    tally(files.filter((path) => roleOf(path) === 'source').flatMap((path) => ecosystemOf(path) ?? []))[0]?.name,
);

function judges({ kind, ecosystem, folder }: Check, path: string, files: string[]): boolean {
  if (folder && !path.startsWith(`${folder}/`)) return false;
  const [own, role] = [ecosystemOf(path), roleOf(path)];
  if (ecosystem && ecosystem === own) return true;
  if (!ecosystem) return LOADED_BY_THE_PROGRAM.includes(role) || kind === 'lint';
  const runsTheProgram = ecosystem === mainEcosystem(files) && (kind === 'test' || kind === 'build');
  return runsTheProgram && LOADED_BY_THE_PROGRAM.includes(role);
}

/**
 * The checks that can judge a change to `changed`; a file may be listed once for each time that it changed. A change
 * that no check judges, such as one to a CI workflow, gets none.
 */
export function fittingChecks(checks: Check[], changed: string[], files: string[]): string[] {
  const paths = changed.filter((path) => roleOf(path) !== 'changelog');
  // The pages and strings that go with a change to code must not outvote the code.
  const code = paths.filter((path) => ['source', 'test', 'migration'].includes(roleOf(path)));
  const counted = code.length >= LEAST_SHARE * paths.length ? code : paths;
  const shareOf = (test: (path: string) => boolean): number =>
    counted.filter(test).length / Math.max(counted.length, 1);
  const fitting = checks
    .map((check) => ({
      ...check,
      fit: shareOf((path) => judges(check, path, files)),
      inItsLanguage: shareOf((path) => judges(check, path, files) && ecosystemOf(path) === check.ecosystem),
    }))
    .filter(({ fit }) => fit >= LEAST_SHARE);
  // Checks come most trusted first, so a later one must fit clearly better, or be for just the package that changes.
  const bestOf = (kind: CheckKind): Check | undefined => {
    const ofKind = fitting.filter((check) => check.kind === kind);
    const best = Math.max(...ofKind.map(({ fit }) => fit));
    const good = ofKind.filter(({ fit }) => fit > best - LEAST_SHARE);
    const isForItsPackage = ({ folder, ecosystem, inItsLanguage }: (typeof good)[number]): boolean =>
      Boolean(folder) && inItsLanguage >= LEAST_SHARE && [ecosystem, undefined].includes(good[0]?.ecosystem);
    return good.find(isForItsPackage) ?? good[0];
  };
  const test = bestOf('test');
  // A change across a server and its front end needs the tests of both.
  const otherTest =
    test?.ecosystem &&
    fitting.find(
      ({ kind, ecosystem, inItsLanguage }) =>
        kind === 'test' && ecosystem && ecosystem !== test.ecosystem && inItsLanguage >= SECOND_LANGUAGE,
    );
  // A test tool builds what it needs, but a script of the project's own runs whatever was built last.
  const isBuildNeeded = !test || (!test.ecosystem && !test.runs);
  const chosen = [isBuildNeeded ? bestOf('build') : undefined, test, otherTest, bestOf('lint'), bestOf('typecheck')];
  return withoutRepeats(chosen.filter((check) => check !== undefined))
    .slice(0, MAX_COMMANDS)
    .map(({ command }) => command);
}
