import type { Commit, FileChange } from '../evidence/history.js';

/**
 * - member: one more file or folder among siblings, such as a rule or a widget;
 * - entry: one more name across existing files, such as a config option;
 * - routine: the same files again with no new name, such as a release.
 */
export type RecipeForm = 'member' | 'entry' | 'routine';

/** A file that such a change creates or edits. */
export interface RecipePlace {
  /** `NAME` stands for the new name, in whatever letter case the siblings use, and `*` for a part that varies. */
  path: string;
  action: 'create' | 'edit';
  optional: boolean;
  /** The change edits all the files that `path` matches, as with translations, and not just one of them. */
  every?: boolean;
  /** A line as an earlier change wrote it, with `NAME` for its name. */
  example?: string;
  /** In words: where in the file it goes, or what the user wrote about it. */
  note?: string;
  /** Set for a generated file: the command that makes it, or the empty string where none was found. */
  generatedBy?: string;
  /** How many of the earlier changes needed it. A place that the user wrote has none. */
  share?: { count: number; of: number };
}

export interface Recipe {
  form: RecipeForm;
  /** Such as "Add a rule NAME". */
  title: string;
  /** Earlier names, the best one to copy first. For a routine, the newest version. */
  models: string[];
  places: RecipePlace[];
  /** The newest commit of the history when the places were counted. */
  countedAt?: string;
}

/** An earlier change of a recipe's kind. */
export interface Instance {
  /** The name that it added; for a routine, the version that it set. */
  name: string;
  commit: Commit;
  /** Its files, with those of the commits in which its author finished it. */
  files: FileChange[];
}

export interface LearnedRecipe extends Recipe {
  /** What it adds, in the project's own words: "service widget", "release". */
  noun: string;
  /** Words and phrases with which people here ask for it. */
  signals: string[];
  /** Newest first. */
  instances: Instance[];
}

/** The project as recipes see it. */
export interface ProjectView {
  /** Sorted. */
  files: string[];
  /** Newest first. */
  commits: Commit[];
  /** With LF line ends. Undefined for a file that is missing, binary, secret or very large. */
  read(path: string): string | undefined;
}

export const NAME = 'NAME';

/** Habits change, so only this many of the newest instances are counted. */
export const COUNTED_INSTANCES = 10;
/** Fewer may be chance. */
export const FEWEST_INSTANCES = 3;
