import { memoized } from '../../base/common/memo.js';
import { counted } from '../../base/common/text.js';
import type { Commit } from '../evidence/history.js';
import type { Nature } from '../taxonomy/model.js';
import { type FileHistory, learnFileHistory, pastSharesOf } from './file-history.js';
import { type Claim, measureClaims, ownershipOf } from './glob-claims.js';
import { bestOf, claimedShares, labelCommits } from './labels.js';
import type { Membership, NatureMatch } from './model.js';
import { recipeFinder } from './recipe-commits.js';
import { type FileShare, sharesOf, weighCommits } from './weighted-commits.js';

/** Plain data, so that it can be cached. Natures are named by their place in the taxonomy. */
export interface LearnedMembership {
  claims: Claim[];
  labels: Map<string, number>;
  fileHistory: FileHistory;
}

/** What history says of a file counts this much beside a glob that claims it. */
const PAST_WEIGHT = 0.35;
const LEAST_SCORE = 0.02;

export function learnMembership(natures: Nature[], commits: Commit[], files: string[]): LearnedMembership {
  const claims = measureClaims(natures, files);
  const samples = weighCommits(commits, files);
  const labels = labelCommits(natures, claims, samples);
  return { claims, labels, fileHistory: learnFileHistory(samples, labels, natures.length) };
}

export function membershipFrom(
  learned: LearnedMembership,
  natures: Nature[],
  commits: Commit[],
  files: string[],
): Membership {
  const { claims, labels, fileHistory } = learned;
  const ownership = ownershipOf(claims);
  const recipeOf = recipeFinder(natures);
  const live = new Set(files);
  const pastSharesAt = memoized((path: string) => pastSharesOf(fileHistory, path, natures.length));

  const scoresOf = (change: FileShare[]): number[] => {
    const scores = claimedShares(change, ownership, natures.length).map((share) => share * (1 - PAST_WEIGHT));
    for (const { path, share } of change) {
      const past = pastSharesAt(path);
      for (let i = 0; i < scores.length; i++) scores[i] = (scores[i] ?? 0) + PAST_WEIGHT * share * (past[i] ?? 0);
    }
    return scores;
  };
  const changeOf = (paths: string[]): FileShare[] =>
    sharesOf([...new Set(paths)].map((path) => ({ path, status: live.has(path) ? 'M' : 'A' })));

  const reasonFor = (nature: number, change: FileShare[]): string => {
    const claimed = change
      .toSorted((a, b) => b.share - a.share)
      .flatMap(({ path }) => {
        const claim = ownership.claimsOn(path).find((owner) => owner.nature === nature);
        return claim ? [{ path, glob: claim.glob }] : [];
      });
    const [first] = claimed;
    if (!first) return 'outside its paths, but past changes to these files or their neighbours were of this nature';
    const others =
      claimed.length > 1
        ? `, and so ${claimed.length > 2 ? 'are' : 'is'} ${counted(claimed.length - 1, 'other file')}`
        : '';
    return `${first.path} is in its paths${first.glob === first.path ? '' : ` (${first.glob})`}${others}`;
  };

  return {
    ofPaths(paths): NatureMatch[] {
      const change = changeOf(paths);
      const scores = scoresOf(change);
      const followed = recipeOf(change);
      if (followed !== undefined) scores[followed] = 1 + Math.max(...scores);
      return natures
        .map(({ id }, nature) => ({ id, nature, score: scores[nature] ?? 0 }))
        .filter(({ score }) => score >= LEAST_SCORE)
        .sort((a, b) => b.score - a.score)
        .map(({ id, nature, score }) => ({
          id,
          confidence: Math.round(Math.min(1, score) * 100) / 100,
          reason: nature === followed ? 'these files follow its recipe' : reasonFor(nature, change),
        }));
    },
    nearestTo(paths) {
      const scores = scoresOf(changeOf(paths));
      const best = bestOf(scores);
      return (scores[best] ?? 0) >= LEAST_SCORE ? natures[best]?.id : undefined;
    },
    ofCommit: ({ hash }) => natures[labels.get(hash) ?? -1]?.id,
    membersOf(id) {
      const nature = natures.findIndex((candidate) => candidate.id === id);
      return commits.filter(({ hash }) => labels.get(hash) === nature);
    },
  };
}

/** Needs only the taxonomy's fields and the history, so it follows any edit that the user makes to them. */
export function fitMembership(natures: Nature[], commits: Commit[], files: string[]): Membership {
  return membershipFrom(learnMembership(natures, commits, files), natures, commits, files);
}
