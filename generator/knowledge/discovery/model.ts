import type { Commit } from '../evidence/history.js';
import type { HowTo } from '../evidence/how-tos.js';
import type { LearnedRecipe } from '../recipes/model.js';
import type { Nature } from '../taxonomy/model.js';

/** A kind of change as one source of evidence suggests it, before its commits are counted. */
export interface Outline
  extends Pick<Nature, 'name' | 'category' | 'definition' | 'signals'>,
    Partial<Pick<Nature, 'paths' | 'adds' | 'recipe'>> {
  /** The share of recent work that it needs, where that is not the usual one. */
  leastShare?: number;
  /** The commits that are known to be of this kind, newest first. It is kept however few others join them. */
  instances?: Commit[];
}

/** A nature that the evidence suggests, before anyone has accepted it. */
export interface Candidate {
  nature: Nature;
  /** How many commits of the history are of this kind, and their share of recent work. */
  commits: number;
  share: number;
  /** The commits that its recipe was learned from. */
  instances?: Commit[];
}

export interface NatureMatch {
  id: string;
  /** From 0 to 1. */
  confidence: number;
  /** One line that says why. */
  reason: string;
}

/** Which nature a change belongs to, decided by the taxonomy and the history alone. */
export interface Membership {
  /** Best first; empty when none fits. A path that is not in the project counts as a new file. */
  ofPaths(paths: string[]): NatureMatch[];
  /** The id that `ofPaths` puts first, without the cost of explaining it. */
  nearestTo(paths: string[]): string | undefined;
  /** The id of the nature of one of the history's commits, if it has one. */
  ofCommit(commit: Commit): string | undefined;
  /** Newest first. */
  membersOf(id: string): Commit[];
}

export interface DiscoveryInput {
  commits: Commit[];
  files: string[];
  /** Without them, only the kinds that file names and subjects show are found. */
  recipes?: LearnedRecipe[];
  howTos?: HowTo[];
  /** With these, only kinds of change that they do not cover are returned. */
  existing?: Nature[];
}
