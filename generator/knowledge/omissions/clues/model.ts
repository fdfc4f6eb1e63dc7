import type { Commit } from '../../evidence/history.js';
import type { ProjectView, Recipe } from '../../recipes/model.js';
import type { Edit } from '../edits.js';
import type { Tree, Warning } from '../model.js';

/** A reason to think that a file is missing from a change. Whether it is enough is judged with the file's other clues. */
export interface Clue extends Omit<Warning, 'line' | 'example'> {
  /** About 0 to 1: how well `reason` alone would convince a reader. The best one is shown, and one of 0 never is. */
  strength: number;
  /** Added to the fitted odds, for a rule that should hold in a young project too, whose history gives low odds. */
  bonus?: number;
  /** Inputs of the fitted model. Where several clues give one, the highest value counts. */
  features: Record<string, number>;
  /** Reads the file, so it is called only for a warning. */
  locate?(): Partial<Pick<Warning, 'line' | 'example'>>;
}

/** What every finder of clues looks at. */
export interface ChangeContext {
  /** The edits that can call for others: not the cosmetic ones, lockfiles, changelogs or translations by others. */
  edits: Edit[];
  /** Every path of the change. */
  changed: Set<string>;
  tree: Tree;
  /** The project without the change. */
  before: ProjectView;
  /** Those that the taxonomy holds. */
  recipes: Recipe[];
  /** People's ordinary commits before the change, newest first. */
  commits: Commit[];
  /** Whether a file may be asked for: it is not part of the change, and people edit it. */
  isOpen(path: string): boolean;
}

/** The bonus of a clue that gets a warning whatever the others say. */
export const CERTAIN = 1000;
/** The bonus of a clue that gets a warning unless the others speak clearly against it. */
export const LIKELY = 2.5;
