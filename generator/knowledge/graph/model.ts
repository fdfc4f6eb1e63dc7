export interface Graph {
  /** For each file whose imports were read, the project's files that it depends on, sorted. */
  imports: Map<string, string[]>;
  /** The outside packages that a file imports, where there are any. */
  packages: Map<string, string[]>;
  /** Files in a known language that were not read, with the reason. */
  skipped: Map<string, string>;
}

/** What one file imports, declares and uses. It depends on that file's text alone, so it is cached by content. */
export interface ImportFacts {
  /** In the notation of the language's reader. */
  imports: string[];
  /** Imports that hold for every file of its project. */
  sharedImports?: string[];
  /** The package or namespace. */
  scope?: string;
  /** Names that other files can reach. */
  defines?: string[];
  /** Names that may be defined in another file. */
  uses?: string[];
}

export interface Links {
  files: string[];
  packages: string[];
}

/** What a resolver may know of the project. */
export interface Workspace {
  /** Sorted. */
  paths: string[];
  has(path: string): boolean;
  /** A manifest's text. The graph is resolved again when a file that was asked for changes. */
  readManifest(path: string): string | undefined;
  /** Every file that was read by one reader. */
  factsIn(reader: string): Map<string, ImportFacts>;
  /** Of the files whose path ends with these whole parts, the nearest to `from`. */
  findBySuffix(suffix: string, from: string): string | undefined;
}

export type Resolve = (path: string, facts: ImportFacts) => Links;

/** Reads one language: first each file alone, and then, knowing all the files, where its imports lead. */
export interface Reader {
  /** Throws when the text cannot be parsed. */
  read(text: string, path: string): ImportFacts;
  resolver(workspace: Workspace, reader: string): Resolve;
}
