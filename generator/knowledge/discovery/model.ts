import type { Commit } from '../evidence/history.js';
import type { Precedent, Setback } from '../evidence/setbacks.js';
import type { Nature } from '../taxonomy/model.js';
import type { Kind } from './kinds.js';

/** A nature that the evidence suggests, before anyone has accepted it. */
export interface Candidate {
  nature: Nature;
  /** How many commits of the history are of this kind, and their share of recent work. */
  commits: number;
  share: number;
  /** The generally known kind that it is an instance of. */
  kind?: Kind;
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

export interface Ingredient {
  /** In words, as in "a new migration"; "edited" where the path is one file. */
  label: string;
  /** A path that exists, or a glob that matches one. */
  path: string;
  /** In how many of the recipe's commits it occurs. */
  count: number;
}

/** How such a change is made in this project. */
export interface Recipe {
  /** How many commits the counts are out of. */
  commits: number;
  /** Most frequent first. */
  ingredients: Ingredient[];
  /** Where the nature often brings a new source file (a new integration): what those commits alone hold. */
  whenAdding?: { commits: number; ingredients: Ingredient[] };
  /** Recent, typical and small; best first. */
  precedents: Precedent[];
  /** Reverts first, then newest first. */
  setbacks: Setback[];
}
