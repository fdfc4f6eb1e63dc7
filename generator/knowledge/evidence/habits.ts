import { posix } from 'node:path';
import { type Counted, tally } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import { isTooLarge } from './co-change.js';
import type { Commit } from './history.js';
import { isBookkeeping, isGeneratedPath, isTest, roleOf } from './roles.js';
import { ecosystemOf } from './tools.js';

const SHOWN = { files: 10, conventions: 3, groups: 5 };
const LEAST_TOGETHER = 3;

function ownFiles(files: string[]): (commit: Commit) => string[] {
  const own = new Set(files.filter((path) => !isBookkeeping(path) && !isGeneratedPath(path)));
  return (commit) => commit.files.map(({ path }) => path).filter((path) => own.has(path));
}

/** The files that the most commits changed, of those that changed more than once. */
export function mostChanged(commits: Commit[], files: string[]): Counted[] {
  return tally(commits.flatMap(ownFiles(files)))
    .filter(({ count }) => count > 1)
    .slice(0, SHOWN.files);
}

/** The sets of files that most often made up a whole commit. */
export function fileGroups(commits: Commit[], files: string[]): { paths: string[]; count: number }[] {
  const groups = commits
    .filter((commit) => !isTooLarge(commit))
    .map(ownFiles(files))
    .filter((paths) => paths.length > 1);
  return tally(groups.map((paths) => paths.sort(compareText).join('\0')))
    .filter(({ count }) => count >= LEAST_TOGETHER)
    .slice(0, SHOWN.groups)
    .map(({ name, count }) => ({ paths: name.split('\0'), count }));
}

export interface TestHabits {
  files: number;
  /** Globs such as `tests/test_*.py`, with how many files follow each. */
  conventions: Counted[];
  /** The share of commits to source files that also changed a test; absent without history. */
  testedShare?: number;
}

function conventionOf(path: string): string {
  const name = posix.basename(path);
  const [, prefix, suffix] = /^(test_).*|((?:[._-](?:test|spec|cy|tftest)|Tests?|IT|Spec)\.\w+)$/.exec(name) ?? [];
  const folder = /(?:^|\/)(src\/test|tests?|__tests__|spec|e2e|cypress)\//.exec(path)?.[1];
  return `${folder ? `${folder}/**/` : '**/'}${prefix ?? ''}*${suffix ?? posix.extname(name)}`;
}

export function testHabits(commits: Commit[], files: string[]): TestHabits {
  const tests = files.filter(isTest);
  const toSource = commits.filter((commit) => commit.files.some(({ path }) => roleOf(path) === 'source'));
  const tested = toSource.filter((commit) => commit.files.some(({ path }) => isTest(path)));
  return {
    files: tests.length,
    conventions: tally(tests.filter(ecosystemOf).map(conventionOf)).slice(0, SHOWN.conventions),
    testedShare: toSource.length > 0 ? tested.length / toSource.length : undefined,
  };
}
