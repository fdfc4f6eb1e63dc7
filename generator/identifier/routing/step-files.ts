import { unique } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { coChangesOf, goesTogether } from '../../knowledge/evidence/co-change.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import { isCode, roleOf } from '../../knowledge/evidence/roles.js';
import { hasBasis } from '../../knowledge/prediction/basis.js';
import type { LikelyFile } from '../../knowledge/prediction/files.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import type { Reading } from './reader.js';

const MOST = { likely: 6, ofTheBestRole: 2, defining: 2, followed: 3, companions: 3 };
/** A file is expected to change when it scores this share of the best. A report tells a symptom, so its best is less sure. */
const NEAR_THE_BEST = { request: 0.08, report: 0.01 };
/** What the score of a file among the nature's paths is multiplied by. */
const AMONG_ITS_PATHS = 1.5;

/** Nothing in the request leads to the file. */
export const isGuess = (file: LikelyFile): boolean => hasBasis(file, 'activity');

/** The request names the file, or a symbol that it defines. */
export const isNamed = (file: Partial<LikelyFile>): boolean => hasBasis(file, 'named', 'traceback', 'defines');

/** The files that a change will probably touch, best first: those near the best, and those that the request names. */
export function expectedFiles(
  { files: ranked, isReport }: Pick<Reading, 'files' | 'isReport'>,
  nature?: Nature,
): string[] {
  const covers = inScope(nature?.paths ?? []);
  const weighed = ranked
    .map((file) => ({ ...file, score: file.score * (covers(file.path) ? AMONG_ITS_PATHS : 1) }))
    .sort((a, b) => b.score - a.score);
  const isUnsure = isReport && !hasBasis(ranked[0] ?? {}, 'named');
  const least = NEAR_THE_BEST[isUnsure ? 'report' : 'request'] * (weighed[0]?.score ?? 0);
  const near = weighed.filter(({ score }) => score >= least);
  // Tests and translations share the words of the code that they belong to, and would crowd it out.
  const roles = near.map(({ path }) => roleOf(path));
  const varied = near.filter(({ path }, place) => {
    const before = roles.slice(0, place).filter((role) => role === roles[place]).length;
    return isCode(path) || before < (roles[place] === roles[0] ? MOST.ofTheBestRole : 1);
  });
  const named = near.filter((file) => hasBasis(file, 'named'));
  const defining = weighed.filter((file) => hasBasis(file, 'defines')).slice(0, MOST.defining);
  return unique([...varied.slice(0, MOST.likely), ...named, ...defining].map(({ path }) => path));
}

/** For a request whose words lead to no file: those of the nature, or the project's, where there are only a few. */
export function onlyCandidates(files: string[], { paths }: Nature): string[] {
  const candidates = files.filter(
    paths.length > 0 ? inScope(paths) : (path) => isCode(path) || roleOf(path) === 'style',
  );
  return candidates.length <= MOST.likely ? candidates : [];
}

/** What usually changes with the likeliest and the named of a step's files, such as their tests. Surest first. */
export function usualCompanions(own: LikelyFile[], commits: Commit[], isFree: (path: string) => boolean): string[] {
  const companions = own
    .filter((file, place) => !isGuess(file) && (place === 0 || hasBasis(file, 'named', 'defines')))
    .slice(0, MOST.followed)
    .flatMap(({ path }) => coChangesOf(commits, path).filter(goesTogether))
    .map(({ path }) => path);
  return unique(companions).filter(isFree).slice(0, MOST.companions);
}
