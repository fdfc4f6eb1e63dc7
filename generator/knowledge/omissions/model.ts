/** One file of a change. A renamed file is given as a deletion and an addition, and is recognised by its text. */
export interface ChangedFile {
  path: string;
  status: 'A' | 'M' | 'D';
  /** With LF line ends. Absent where the file does not exist, and for one that is binary, huge or secret. */
  before?: string;
  after?: string;
}

export const WARNING_KINDS = {
  'protected-path': 'The change touches a path that the taxonomy protects.',
  'still-used': 'A file or name was removed or renamed, and is still used.',
  'missing-file': 'The change refers to a file that does not exist.',
  'missing-place': 'A new member or entry is missing from a place where its siblings are.',
  'usual-companion': 'A file that usually goes with this kind of edit was not changed.',
} as const;

export type WarningKind = keyof typeof WARNING_KINDS;

export interface Warning {
  kind: WarningKind;
  /** The file that needs attention. A new file whose name is free has a `*` in its place. */
  path: string;
  action: 'create' | 'edit' | 'revert';
  /** In the file as the change leaves it; 1 where the warning is about the whole file. */
  line: number;
  /** The evidence, in one line. */
  reason: string;
  /** A line, or for a new file a path, to model the missing one on. */
  example?: string;
  /** The changed file that calls for it. */
  cause: string;
}

/** The project's files as the change leaves them. */
export interface Tree {
  paths: string[];
  has(path: string): boolean;
  read(path: string): string | undefined;
  /** For each of these keys (see `keyOf`), the files that hold such a name. New keys cost a pass over the index. */
  filesNaming(keys: Iterable<string>): Map<string, string[]>;
}
