import { memoizedBy } from '../../base/common/memo.js';
import type { Commit } from '../evidence/history.js';
import { subjectWords } from '../evidence/intent.js';
import { isRelease, stem, wordsOf } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import { thingAddedBy } from './added-things.js';
import { type Claim, measureClaims, type Ownership, ownershipOf } from './glob-claims.js';
import { recipeFinder } from './recipe-commits.js';
import { type FileShare, isMostlyCode, isSchema, type WeightedCommit } from './weighted-commits.js';

/** A commit is of a nature when at least this much of it lies in the nature's paths. */
const MEMBER_SHARE = 0.4;
const ADDS_BONUS = 0.25;
const SIGNAL_BONUS = 0.15;
/** A nature without paths has only its signals, so they outweigh another nature's paths. */
const SIGNAL_ALONE = 1.5;
const HASH_PREFIX = 7;

/** The index of the largest score; the first among equals. */
export const bestOf = (scores: number[]): number => scores.indexOf(Math.max(...scores));

/** For each nature, how much of the change its Paths and Adds account for. */
export function claimedShares(files: FileShare[], ownership: Ownership, natureCount: number): number[] {
  const scores = new Array<number>(natureCount).fill(0);
  const adding = new Set<number>();
  const touchesSchema = files.some(({ path }) => isSchema(path));
  for (const { path, status, share } of files) {
    for (const { nature } of ownership.ownersOf({ path, status }, touchesSchema))
      scores[nature] = (scores[nature] ?? 0) + share;
    if (status !== 'A') continue;
    for (const { nature, adds } of ownership.claimsOn(path)) if (adds) adding.add(nature);
  }
  for (const nature of adding) scores[nature] = (scores[nature] ?? 0) + ADDS_BONUS;
  return scores;
}

/** Words between spaces, so that a phrase is found by a plain search. */
export const phraseKey = (text: string): string => ` ${wordsOf(text).join(' ')} `;

const sentenceOf = memoizedBy((commit: Commit): string => ` ${subjectWords(commit).join(' ')} `);
const isReleaseCommit = memoizedBy(({ subject }: Commit): boolean => isRelease(subject));

/** A signal such as "new endpoint" is met by any subject that adds an endpoint, whatever words stand between. */
const addedHeadOf = (signal: string): string[] => (/^(add|new) /i.test(signal) ? wordsOf(signal).slice(-1) : []);

/** Decides a commit's nature from the taxonomy's fields: its Evidence, then its Recipe, then its Paths, Adds and Signals. */
function labeller(natures: Nature[], claims: Claim[]): (commit: WeightedCommit) => number | undefined {
  const [ownership, recipeOf] = [ownershipOf(claims), recipeFinder(natures)];
  const cited = new Map(natures.flatMap(({ evidence }, i) => evidence.map((hash) => [hash.slice(0, HASH_PREFIX), i])));
  const phrases = natures.map(({ signals }) => signals.map(phraseKey).filter((key) => key.trim()));
  const heads = natures.map(({ signals }) => signals.flatMap(addedHeadOf));
  const hasOnlySignals = natures.map(
    ({ recipe }, i) => !recipe?.length && !claims.some(({ nature, breadth }) => nature === i && breadth > 0),
  );
  const isAdding = natures.map(({ recipe, paths }, i) => !recipe?.length && paths.length === 0 && heads[i]?.length);
  const releases = [/\breleas|发布/i, /^(bump )?version\b/i]
    .map((words) => natures.findIndex(({ name, signals }) => words.test(name) || words.test(signals[0] ?? '')))
    .find((nature) => nature >= 0);

  const withSignals = (shares: number[], weighted: WeightedCommit): number[] => {
    const words = sentenceOf(weighted.commit);
    const added = stem(thingAddedBy(weighted.commit).at(-1) ?? '');
    return shares.map((share, i) => {
      if (isAdding[i] && heads[i]?.includes(added) && isMostlyCode(weighted)) return SIGNAL_ALONE + 1;
      if (share === 0 && !hasOnlySignals[i]) return 0;
      const hits = phrases[i]?.filter((phrase) => words.includes(phrase)).length ?? 0;
      // A release is known by its whole subject; "release the lock" is none.
      if (hits === 0 || i === releases) return share;
      return hasOnlySignals[i] ? SIGNAL_ALONE + hits : share + SIGNAL_BONUS;
    });
  };

  return (weighted) => {
    const { commit, files } = weighted;
    const evidenceFor = cited.get(commit.hash.slice(0, HASH_PREFIX));
    if (evidenceFor !== undefined) return evidenceFor;
    // A release edits the same manifests as an upgrade does, and is not one.
    if (isReleaseCommit(commit)) return releases;
    const followed = recipeOf(commit.files, commit.subject);
    if (followed !== undefined) return followed;
    const scores = withSignals(claimedShares(files, ownership, natures.length), weighted);
    const best = bestOf(scores);
    return (scores[best] ?? 0) >= MEMBER_SHARE ? best : undefined;
  };
}

/** The index of each commit's nature, by hash. A commit that fits none is left out. */
export function labelCommits(natures: Nature[], claims: Claim[], commits: WeightedCommit[]): Map<string, number> {
  const labelOf = labeller(natures, claims);
  const labels = new Map<string, number>();
  for (const weighted of commits) {
    const nature = labelOf(weighted);
    if (nature !== undefined) labels.set(weighted.commit.hash, nature);
  }
  return labels;
}

/** Each nature's commits, in the order of `natures`, and the commits that none of them has. */
export function groupByNature(
  natures: Nature[],
  commits: WeightedCommit[],
  files: string[],
): { members: WeightedCommit[][]; open: WeightedCommit[] } {
  const labelOf = labeller(natures, measureClaims(natures, files));
  const [members, open] = [natures.map((): WeightedCommit[] => []), [] as WeightedCommit[]];
  for (const commit of commits) (members[labelOf(commit) ?? -1] ?? open).push(commit);
  return { members, open };
}
