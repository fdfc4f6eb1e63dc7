import { matchesAtAnyDepth } from '../../base/common/globs.js';
import { isArtifact } from '../../base/project/layout.js';
import type { Commit } from '../evidence/history.js';
import type { Recipe } from '../recipes/model.js';
import { changedKeys } from './clues/edit-size.js';
import { changeContextOf } from './context.js';
import { type Edit, editsOf } from './edits.js';
import { likelyOmissions } from './likely.js';
import type { ChangedFile, Tree, Warning } from './model.js';
import { importsOfAbsentFiles, usesOfRemovedFiles } from './references.js';
import { usesOfRemovedNames } from './removed-names.js';
import type { Silences } from './silence.js';

/** What is known of the project. */
export interface Evidence {
  tree: Tree;
  /** The history before the change, newest first. */
  commits: Commit[];
  /** The files that import one that the change deleted. */
  importersOf(deleted: string): string[];
  /** Those that the taxonomy holds. Others are learned as they are needed. */
  recipes: Recipe[];
  protectedPaths: string[];
  silences: Silences;
}

export interface Omissions {
  /** One for each file. What is certain comes before what is likely. */
  warnings: Warning[];
  silenced: Warning[];
}

const DONE = { A: 'added', M: 'edited', D: 'deleted' };

function protectedPathWarnings(files: ChangedFile[], globs: string[]): Warning[] {
  const rules = globs.map((glob) => ({ glob, matches: matchesAtAnyDepth([glob]) }));
  return files.flatMap(({ path, status }): Warning[] => {
    const rule = rules.find(({ matches }) => matches(path));
    if (!rule) return [];
    const reason = `was ${DONE[status]}, and the taxonomy protects ${rule.glob}`;
    return [{ kind: 'protected-path', path, action: 'revert', line: 1, reason, cause: path }];
  });
}

/** A file gets its first warning, which is the surest. That it is protected is said besides. */
function withoutRepeats(warnings: Warning[]): Warning[] {
  const seen = new Set<string>();
  return warnings.filter(({ kind, path }) => {
    const key = kind === 'protected-path' ? `${kind}\0${path}` : path;
    return !seen.has(key) && seen.add(key);
  });
}

export const brokenReferences = (edits: Edit[], tree: Tree, importersOf: Evidence['importersOf']): Warning[] => [
  ...usesOfRemovedNames(edits, tree),
  ...usesOfRemovedFiles(edits, tree, importersOf),
  ...importsOfAbsentFiles(edits, tree),
];

export function findOmissions(files: ChangedFile[], evidence: Evidence): Omissions {
  const { tree, importersOf, protectedPaths, silences } = evidence;
  const edits = editsOf(files.filter(({ path }) => !isArtifact(path)));
  // Most finders ask about these names, and one pass over the index serves them all.
  tree.filesNaming(edits.flatMap((edit) => [...changedKeys(edit).touched]));
  const all = [
    ...protectedPathWarnings(files, protectedPaths),
    ...brokenReferences(edits, tree, importersOf),
    ...likelyOmissions(changeContextOf(files, edits, evidence)),
  ];
  return {
    warnings: withoutRepeats(all.filter((warning) => !silences(warning))),
    silenced: withoutRepeats(all.filter(silences)),
  };
}
