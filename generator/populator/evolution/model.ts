import type { FinishedStep } from '../../executor/steps/finished-log.js';
import type { Membership } from '../../knowledge/discovery/model.js';
import { FEWEST_COMMITS } from '../../knowledge/discovery/weighted-commits.js';
import type { Commit } from '../../knowledge/evidence/history.js';
import type { Precedent } from '../../knowledge/evidence/setbacks.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import type { DeadGlob } from './detect/gone.js';
import type { Revision } from './revision.js';

/** In the order in which they are applied, so that none removes or renames a nature that a later one needs. */
export const KINDS = ['update', 'split', 'new', 'merge', 'retire', 'executor'] as const;
export type Kind = (typeof KINDS)[number];

export interface Proposal {
  /** The same for as long as the same thing is proposed, as in `signals-translation`. */
  id: string;
  kind: Kind;
  /** The id of the nature that it concerns; absent when it concerns them all. */
  nature?: string;
  summary: string;
  reasons: string[];
  evidence: Precedent[];
}

/** One thing that the evidence says: a signal to add, a path that has moved. It is remembered on its own once decided. */
export interface ProposedEdit {
  /** Tells it from other edits, also after its nature is renamed. */
  key: string;
  label: string;
  reason: string;
  /** The new commits that are evidence for it, best first. */
  commits: Commit[];
  /** `name` is the user's, for a nature that it creates. */
  apply(revision: Revision, name?: string): void;
}

/** A proposal with what it takes to carry it out. */
export interface DetailedProposal extends Pick<Proposal, 'id' | 'kind' | 'nature'> {
  /** The start of the summary, which the edits' labels complete. */
  lead: string;
  edits: ProposedEdit[];
}

/** The project as it is now, and what has happened since the last commit that its taxonomy was checked against. */
export interface ProjectState {
  /** With their paths as they are after any move, so that a moved folder's commits are still theirs. */
  natures: Nature[];
  /** By id, the globs that have lost their files. */
  dead: Map<string, DeadGlob[]>;
  files: string[];
  commits: Commit[];
  /** The commits since then, newest first. */
  fresh: Commit[];
  membership: Membership;
  steps: FinishedStep[];
}

export { FEWEST_COMMITS };

/** Some commits, parted into the new ones and those that the taxonomy had seen. */
export function byAge({ fresh }: ProjectState, commits: Commit[]): { fresh: Commit[]; old: Commit[] } {
  const hashes = new Set(fresh.map(({ hash }) => hash));
  return {
    fresh: commits.filter(({ hash }) => hashes.has(hash)),
    old: commits.filter(({ hash }) => !hashes.has(hash)),
  };
}

export const touching = (commits: Commit[], matches: (path: string) => boolean): Commit[] =>
  commits.filter(({ files }) => files.some(({ path }) => matches(path)));

export const globsOf = ({ paths, adds }: Nature): string[] => [...new Set([...paths, ...adds])];

const DAY_SECONDS = 86_400;
/** Commits this close together are one piece of work: two weeks, or less where the new history is short. */
const ONE_OCCASION = { seconds: 14 * DAY_SECONDS, shareOfHistory: 0.02 };

/** Whether the commits come from several occasions. A refactoring in twenty commits may never come again. */
export function recurs({ fresh }: ProjectState, commits: Commit[]): boolean {
  const all = fresh.map(({ time }) => time);
  const gap = Math.min(ONE_OCCASION.seconds, (Math.max(...all) - Math.min(...all)) * ONE_OCCASION.shareOfHistory);
  // A history made within a day has no occasions to tell apart.
  if (gap < DAY_SECONDS * ONE_OCCASION.shareOfHistory) return commits.length >= FEWEST_COMMITS;
  let [occasions, start] = [0, Number.NEGATIVE_INFINITY];
  for (const { time } of commits.toSorted((a, b) => a.time - b.time)) {
    if (time - start >= gap) [occasions, start] = [occasions + 1, time];
  }
  return occasions >= FEWEST_COMMITS;
}
