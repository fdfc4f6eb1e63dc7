import type { Edit } from '../../base/markdown/edit.js';
import type { Severity } from '../formats/model.js';

export type { Severity };

/** What `--fix` does about a problem. Offsets count in the file's decoded text. */
export type Repair =
  | { kind: 'edit'; edit: Edit }
  | { kind: 'plain-utf8' }
  | { kind: 'make-executable'; path: string }
  | { kind: 'rename'; to: string };

export interface Problem {
  /** The file that is being checked, unless given. */
  file?: string;
  line?: number;
  /** What is wrong, and what follows from it. */
  cause: string;
  remedy: string;
  /** Set when this case is less severe than its rule's default. */
  severity?: Severity;
  repair?: Repair;
}

export interface RuleInfo {
  id: string;
  /** The highest severity that its findings can have. */
  severity: Severity;
  /** One sentence for the reference. */
  summary: string;
  /** What `--fix` does, if anything. */
  fix?: string;
}

export interface Rule<Subject> extends RuleInfo {
  check(subject: Subject): Iterable<Problem> | AsyncIterable<Problem>;
}

export interface LintFinding {
  rule: string;
  severity: Severity;
  file: string;
  line: number;
  /** The cause, the consequence and the remedy. */
  message: string;
  remedy: string;
  repair?: Repair;
}

/** The project or plugin that a file belongs to. It is `unknown` for a loose file, and in the user's own `.claude`. */
export type Home = { kind: 'project' | 'unknown'; root: string } | { kind: 'plugin'; root: string; name: string };

export type ComponentKind = 'skill' | 'command' | 'agent';
export type ConfigKind = 'plugin' | 'marketplace' | 'settings' | 'hooks' | 'mcp';

/** A file that Claude Code reads. */
export interface Target<Kind = ComponentKind | ConfigKind> {
  file: string;
  kind: Kind;
  home: Home;
}
