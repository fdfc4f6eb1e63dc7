import type { Commit } from '../evidence/history.js';
import { subjectWords } from '../evidence/intent.js';
import { isRelease, wordsOf } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';
import { type Claim, type Ownership, ownershipOf } from './ownership.js';
import { type FileShare, isSchema, type Sample } from './shares.js';

/** A commit is of a nature when at least this much of it lies in the nature's paths. */
export const MEMBER_SHARE = 0.4;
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

/** Decides a commit's nature from the taxonomy's fields: its Evidence, then its Paths, Adds and Signals. */
function labeller(
  natures: Nature[],
  claims: Claim[],
  ownership: Ownership,
): (sample: Pick<Sample, 'commit' | 'files'>) => number | undefined {
  const cited = new Map(natures.flatMap(({ evidence }, i) => evidence.map((hash) => [hash.slice(0, HASH_PREFIX), i])));
  const signals = natures.map((nature) => nature.signals.map(phraseKey).filter((key) => key.trim()));
  const pathless = natures.map((_, i) => !claims.some(({ nature, breadth }) => nature === i && breadth > 0));
  const anyPathless = pathless.includes(true);
  const releases = natures.findIndex(({ name }) => /\b(releas|version)|发布/i.test(name));

  const withSignals = (scores: number[], commit: Commit): number[] => {
    const words = ` ${subjectWords(commit).join(' ')} `;
    return scores.map((score, i) => {
      const hits = signals[i]?.filter((signal) => words.includes(signal)).length ?? 0;
      if (hits === 0) return score;
      return pathless[i] ? SIGNAL_ALONE + hits : score + (score > 0 ? SIGNAL_BONUS : 0);
    });
  };

  return ({ commit, files }) => {
    const evidenceFor = cited.get(commit.hash.slice(0, HASH_PREFIX));
    if (evidenceFor !== undefined) return evidenceFor;
    const shares = claimedShares(files, ownership, natures.length);
    // A release edits the same manifests as an upgrade does, and is not one.
    if (isRelease(commit.subject)) return releases < 0 ? undefined : releases;
    const leader = Math.max(...shares);
    const contested = shares.filter((share) => share > 0 && share + SIGNAL_BONUS >= leader).length > 1;
    const scores = anyPathless || contested ? withSignals(shares, commit) : shares;
    const best = bestOf(scores);
    return (scores[best] ?? 0) >= MEMBER_SHARE ? best : undefined;
  };
}

/** The index of each commit's nature, by hash. A commit that fits none is left out. */
export function labelSamples(natures: Nature[], claims: Claim[], samples: Sample[]): Map<string, number> {
  const labelOf = labeller(natures, claims, ownershipOf(claims));
  const labels = new Map<string, number>();
  for (const sample of samples) {
    const nature = labelOf(sample);
    if (nature !== undefined) labels.set(sample.commit.hash, nature);
  }
  return labels;
}
