import type { NatureMatch } from '../../knowledge/discovery/model.js';
import type { Precedent } from '../../knowledge/evidence/setbacks.js';
import type { LikelyFile } from '../../knowledge/prediction/files.js';
import type { Risk } from '../../knowledge/taxonomy/model.js';
import type { DecidingSignal } from './rank.js';

export type Status = 'single' | 'compound' | 'ambiguous' | 'unmatched';
export type Scope = 'file' | 'module' | 'project';

export interface RankedNature extends NatureMatch {
  name: string;
  category: string;
}

export interface Step {
  /** The nature's id. */
  nature: string;
  /** The part of the request that this step answers. */
  goal: string;
  executor: string;
  risk: Risk;
  /** The files that it will probably change, leaves first. */
  files: string[];
}

export interface Identification {
  status: Status;
  /** One line that says why. */
  reason: string;
  /** Too small to need a plan or an executor. */
  trivial: boolean;
  /** Best first, whatever the status; empty only when nothing speaks for any nature. */
  natures: RankedNature[];
  /** In the order of work. An ambiguous request has its best guess, unless it is too vague for one. */
  steps: Step[];
  /** Parts of the request that fit no nature, and so are in no step. */
  unplaced: string[];
  scope: Scope;
  risk: Risk;
  riskReason: string;
  /** Best first. */
  files: LikelyFile[];
  precedents: (Precedent & { score: number })[];
  /** What the request forbids, in its own words. */
  constraints: string[];
  /** The natures and the files that those words rule out. */
  excluded: { natures: string[]; files: string[] };
  /** Files and symbols that the request names and the project lacks. */
  missing: { kind: 'file' | 'symbol'; name: string; similar?: string }[];
  /** The maps worth reading at this scope. */
  maps: { source: string; map: string; state: string }[];
  questions: string[];
  /** The signals that decided for the best nature, and who probably wrote each. */
  decidingSignals: DecidingSignal[];
  /** Whether a step follows a recipe. */
  hasRecipe?: boolean;
}

export interface IdentifyOptions {
  /** How many natures, files and precedents to list. */
  limit?: number;
  /** "Actually this is X": the natures to take, whatever the words suggest. */
  natures?: string[];
  /** The name of what is added, where the request does not show it. */
  name?: string;
}
