import { addToTotal, sumOf } from '../../base/common/collections.js';
import type { Commit } from '../evidence/history.js';
import { isHousekeeping, subjectWords } from '../evidence/intent.js';
import { roleOf } from '../evidence/roles.js';
import { findSetbacks, isRevert } from '../evidence/setbacks.js';
import { plainWordsOf, requestOf } from '../evidence/words.js';
import { isFiller } from './phrases.js';
import type { WeightedCommit } from './weighted-commits.js';

export const CITED_COMMITS = 3;
/** Older commits weigh too little to be chosen. */
const CONSIDERED = 100;
/** A commit is too large to imitate from this many files, or this many times those of the usual one. */
const LARGE = { files: 4, timesUsual: 2 };
/** A subject describes its change from this many words that are not filler. */
const DESCRIBING_WORDS = 3;
const HOUSEKEEPING_WEIGHT = 0.2;

/** What makes two commits alike: their files, what they did to files of each role, and their subjects' words. */
const traitsOf = ({ commit, files }: WeightedCommit): Set<string> =>
  new Set([...files.flatMap(({ path, status }) => [path, `${status} ${roleOf(path)}`]), ...subjectWords(commit)]);

const sizeOf = ({ files }: WeightedCommit): number => files.filter(({ path }) => roleOf(path) !== 'translation').length;

/** The commits best worth imitating: recent, typical, small, well described, and not known to have gone wrong. */
export function bestPrecedents(members: WeightedCommit[], commits: Commit[], limit: number): Commit[] {
  const troubled = new Set(findSetbacks(commits).map(({ change }) => change.hash));
  const recent = members.slice(0, CONSIDERED).map((member) => ({ member, traits: traitsOf(member) }));
  const uses = new Map<string, number>();
  for (const { traits } of recent) for (const trait of traits) addToTotal(uses, trait, 1);
  const usualSize = recent.map(({ member }) => sizeOf(member)).sort((a, b) => a - b)[recent.length >> 1] ?? 0;
  const large = Math.max(LARGE.files, LARGE.timesUsual * usualSize);

  const ranked = recent
    .filter(({ member: { commit } }) => !troubled.has(commit.hash) && !isRevert(commit.subject))
    .map(({ member, traits }) => {
      const { commit, weight } = member;
      const typical = sumOf(traits, (trait) => uses.get(trait) ?? 0) / Math.sqrt(traits.size);
      const small = Math.min(1, large / sizeOf(member)) ** 2;
      const words = plainWordsOf(requestOf(commit.subject)).filter((word) => !isFiller(word)).length;
      const described = Math.min(1, (words + 1) / (DESCRIBING_WORDS + 1));
      return {
        commit,
        score: weight * typical * small * described * (isHousekeeping(commit.subject) ? HOUSEKEEPING_WEIGHT : 1),
      };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ commit }) => commit);
  const wordings = ranked.map((commit) => subjectWords(commit).join(' '));
  const distinct = ranked.filter((_, i) => wordings.indexOf(wordings[i] ?? '') === i);
  // Where every subject reads the same, several of them still beat one.
  return [...new Set([...distinct, ...ranked])].slice(0, limit);
}
