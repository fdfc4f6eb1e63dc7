import { memoizedBy } from '../../base/common/memo.js';
import { compareText, counted } from '../../base/common/text.js';
import { isBookkeeping, isTest } from '../evidence/roles.js';
import { companionShortlister } from './companion-features.js';
import { COMPANION_WEIGHTS } from './companion-weights.js';
import { type Corpus, changesAt, pathAt } from './corpus.js';
import type { RankedFile } from './files.js';
import { chancesOf, type Features, logOdds } from './network.js';
import { at, rounded } from './scores.js';
import { titleTerm } from './terms.js';
import { LOWEST_THRESHOLD, warningThreshold } from './warning-threshold.js';

export interface CompanionPredictor {
  /** The files likeliest to be missing from a change of these paths. The score is that chance. */
  companionsOf(paths: string[], limit: number): RankedFile[];
  /** The few companions whose absence is probably a mistake. */
  warningsFor(paths: string[]): RankedFile[];
}

interface Companion {
  file: number;
  score: number;
  /** It gets a warning when this reaches the project's threshold. */
  strength: number;
}

/** A file changed in `count` of the `of` commits to the given file `source`. */
interface SharedCommits {
  source: number;
  count: number;
  of: number;
}

const RELIABLE_BONUS = 2;
const LEAST_COMMITS_TO_WARN = 2;
const RELIABLE_SHARE = 0.9;
const BOOKKEEPING = { leastCount: 3, listedFrom: 0.5 };

function mostSharedCommits(corpus: Corpus, given: number[], file: number): SharedCommits | undefined {
  const shared = given.map((source) => {
    const changes = changesAt(corpus, source);
    const joined = changes.filter(({ files, bookkeeping }) => files.includes(file) || bookkeeping.includes(file));
    return { source, count: joined.length, of: changes.length };
  });
  const strength = ({ count, of }: SharedCommits): number => count / (of + 2);
  return shared.filter(({ count }) => count > 0).sort((a, b) => strength(b) - strength(a))[0];
}

/** Changelogs and lockfiles need no ranker: they are listed when they usually change with the given files. */
function usualBookkeeping(corpus: Corpus, given: number[]): Companion[] {
  const seen = new Set(given.flatMap((file) => changesAt(corpus, file).flatMap(({ bookkeeping }) => bookkeeping)));
  return [...seen].flatMap((file) => {
    const { count = 0, of = 0 } = mostSharedCommits(corpus, given, file) ?? {};
    const score = count / (of + 1);
    if (count < BOOKKEEPING.leastCount || score < BOOKKEEPING.listedFrom) return [];
    return { file, score, strength: score >= RELIABLE_SHARE ? Number.POSITIVE_INFINITY : 0 };
  });
}

/**
 * A warning needs commits to cite. It is weaker where just these files have often been a whole change, and stronger
 * where the file has hardly ever been left out.
 */
function strengthOf(corpus: Corpus, given: number[], features: Features, file: number, chance: number): number {
  const discounted = chance * (1 - (features.heldOnly?.(file) ?? 0)) ** 2;
  if (discounted * RELIABLE_BONUS < LOWEST_THRESHOLD) return 0;
  const { count = 0, of = 0 } = mostSharedCommits(corpus, given, file) ?? {};
  if (count < LEAST_COMMITS_TO_WARN) return 0;
  return count / (of + 1) >= RELIABLE_SHARE ? discounted * RELIABLE_BONUS : discounted;
}

function shortlistRanker(
  corpus: Corpus,
): (paths: string[]) => { given: number[]; features: Features; ranked: Companion[] } {
  const shortlistFor = companionShortlister(corpus);
  return (paths) => {
    const given = paths.flatMap((path) => corpus.positions.get(path) ?? []);
    const shortlist = paths.length > 0 ? shortlistFor(paths) : { files: [], features: {} };
    const { files, features } = shortlist;
    const chances = chancesOf(logOdds(COMPANION_WEIGHTS, shortlist));
    const ranked = files.map((file, i) => ({
      file,
      score: at(chances, i),
      strength: strengthOf(corpus, given, features, file, at(chances, i)),
    }));
    return { given, features, ranked };
  };
}

function strengthsIn(corpus: Corpus): (paths: string[]) => number[] {
  const rankShortlist = shortlistRanker(corpus);
  return (paths) => rankShortlist(paths).ranked.map(({ strength }) => strength);
}

function reasonFor(corpus: Corpus, paths: string[], features: Features, file: number): string {
  const path = pathAt(corpus, file);
  const given = paths.flatMap((other) => corpus.positions.get(other) ?? []);
  const shared = mostSharedCommits(corpus, given, file);
  const title = titleTerm(path);
  const namesake = paths.find((other) => titleTerm(other) === title);
  const has = (feature: string, least: number): boolean => (features[feature]?.(file) ?? 0) > least;
  const reasons = [
    shared && `changed in ${shared.count} of the ${counted(shared.of, 'commit')} to ${pathAt(corpus, shared.source)}`,
    namesake && `${isTest(path) && !isTest(namesake) ? 'a test ' : ''}named like ${namesake}`,
    !shared && has('kindConfidence', 0.1) && 'often changes with the neighbours of a given file',
    !shared && has('namesGiven', 0.1) && 'mentions a given file by name',
    !shared && has('namedByGiven', 0) && 'its name occurs in a given file',
    !shared && has('likeText', 0.1) && 'shares many words with a given file',
    !shared && has('sameFolder', 0) && 'in the same folder',
  ].filter(Boolean);
  const count = changesAt(corpus, file).length;
  return reasons.slice(0, 2).join('; ') || `only a weak tie; changed in ${counted(count, 'commit')}`;
}

export function predictCompanions(corpus: Corpus): CompanionPredictor {
  // It takes up to a second to find, so it is asked for only when a warning is in question.
  const thresholdOf = memoizedBy((whole: Corpus) => warningThreshold(whole, strengthsIn));
  const rankShortlist = shortlistRanker(corpus);
  let last: { key: string; companions: Companion[]; explain(companion: Companion): RankedFile } | undefined;

  /** Companions and warnings are nearly always asked for in turn, so the last ranking is kept. */
  function rank(all: string[]): NonNullable<typeof last> {
    const key = all.join('\0');
    if (last?.key === key) return last;
    const paths = [...new Set(all)].filter((path) => !isBookkeeping(path)).sort(compareText);
    const { given, features, ranked } = rankShortlist(paths);
    const companions = [
      ...ranked,
      ...usualBookkeeping(corpus, given).filter(({ file }) => !all.includes(pathAt(corpus, file))),
    ].sort((a, b) => b.score - a.score);
    const explain = ({ file, score }: Companion): RankedFile => ({
      path: pathAt(corpus, file),
      score: rounded(score),
      reason: reasonFor(corpus, paths, features, file),
    });
    last = { key, companions, explain };
    return last;
  }

  return {
    companionsOf(paths, limit) {
      const { companions, explain } = rank(paths);
      return companions.slice(0, limit).map(explain);
    },
    warningsFor(paths) {
      const { companions, explain } = rank(paths);
      return companions
        .filter(({ strength }) => strength >= LOWEST_THRESHOLD && strength >= thresholdOf(corpus))
        .map(explain);
    },
  };
}
