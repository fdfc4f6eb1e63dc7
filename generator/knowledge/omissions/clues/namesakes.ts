import { addToGroup, unique } from '../../../base/common/collections.js';
import { memoized, memoizedBy } from '../../../base/common/memo.js';
import { folderOf, nameOf } from '../../../base/common/paths.js';
import { counted } from '../../../base/common/text.js';
import { isTest } from '../../evidence/roles.js';
import { titleOf } from '../../prediction/terms.js';
import type { Tree } from '../model.js';
import { keyOf } from '../names.js';
import { sizeFeatures } from './edit-size.js';
import type { ChangeContext, Clue } from './model.js';

const MOST_NAMESAKES = 10;
const COMMITS_COMPARED = 40;
const FEWEST_TO_CITE = 3;

/** A path with a `*` for the name that it is known by, as in `docs/rules/*.md`. */
export interface NamedPath {
  path: string;
  name: string;
  key: string;
  pattern: string;
}

const FIRST_WORD = /^[A-Za-z][a-z]*(?:[-_]|(?=[A-Z]))/;

/** A file is known by its name, by its folder's, and without a first word: `clock/view.js`, `test_widget_clock.py`. */
function knownNamesOf(path: string): string[] {
  const title = titleOf(path);
  return unique([title, title.replace(FIRST_WORD, ''), nameOf(folderOf(path))]).filter(Boolean);
}

const namedPath = (path: string, name: string): NamedPath => ({
  path,
  name,
  key: keyOf(name),
  pattern: path.replaceAll(name, '*'),
});

const namesOf = memoized((path) => knownNamesOf(path).map((name) => namedPath(path, name)));

/** Gives the files that are known by a name with this key. */
export const pathsByName = memoizedBy((tree: Tree): ((key: string) => NamedPath[]) => {
  const byName = new Map<string, string[]>();
  for (const path of tree.paths) for (const name of knownNamesOf(path)) addToGroup(byName, name, path);
  const byKey = new Map<string, string[]>();
  for (const name of byName.keys()) addToGroup(byKey, keyOf(name), name);
  return memoized((key) =>
    (byKey.get(key) ?? []).flatMap((name) => (byName.get(name) ?? []).map((path) => namedPath(path, name))),
  );
});

/**
 * Files named like an edited one, such as its test, its doc page or its built copy. All such pairs in the project
 * are counted together, so a pair with no past of its own is judged too.
 */
export function namesakeClues({ edits, tree, commits, isOpen }: ChangeContext): Clue[] {
  const byName = pathsByName(tree);
  const sources = edits.filter(({ status }) => status !== 'A');
  const patterns = new Set(sources.flatMap(({ path }) => namesOf(path).map(({ pattern }) => pattern)));
  const starts = unique([...patterns].map((pattern) => pattern.split('*')[0] ?? ''));
  const mayMatch = (path: string): boolean => starts.some((start) => path.startsWith(start));
  const past = new Map<string, { key: string; paths: string[] }[]>();
  for (const { files } of commits) {
    const keys = new Map<string, string>();
    for (const { path, status } of files)
      for (const { pattern, key } of status === 'A' || !mayMatch(path) ? [] : namesOf(path))
        if (patterns.has(pattern)) keys.set(pattern, key);
    for (const [pattern, key] of keys) addToGroup(past, pattern, { key, paths: files.map(({ path }) => path) });
  }
  const habitOf = (source: string, target: string): boolean[] =>
    (past.get(source) ?? [])
      .slice(0, 3 * COMMITS_COMPARED)
      .flatMap(({ key, paths }) => {
        const partner = byName(key).find(({ pattern }) => pattern === target);
        return partner ? [paths.includes(partner.path)] : [];
      })
      .slice(0, COMMITS_COMPARED);

  return sources.flatMap((edit) =>
    namesOf(edit.path).flatMap(({ key, pattern }) => {
      const family = byName(key);
      if (family.length > MOST_NAMESAKES) return [];
      return family
        .filter(({ path }) => isOpen(path))
        .map((other): Clue => {
          const habit = habitOf(pattern, other.pattern);
          const count = habit.filter(Boolean).length;
          const share = count / (habit.length + 1);
          const isSameTitle = [other.path, edit.path].some((path) => keyOf(titleOf(path)) === key);
          return {
            kind: 'usual-companion',
            path: other.path,
            action: 'edit',
            cause: edit.path,
            reason: `goes with ${edit.path}: ${count} of the last ${counted(habit.length, 'commit')} to ${pattern} also changed the matching ${other.pattern}`,
            strength: count < FEWEST_TO_CITE ? 0 : share * 0.9,
            features: {
              namesake: 1 / Math.sqrt(family.length),
              namesakeShare: share,
              namesakeOdds: Math.log1p(count / (habit.length - count + 1)),
              namesakeByLines: share * sizeFeatures(edit).addedLines,
              namesakeDeleted: Number(edit.status !== 'M'),
              ownTest: Number(isSameTitle && isTest(other.path) && !isTest(edit.path)),
              ownSubject: Number(isSameTitle && !isTest(other.path) && isTest(edit.path)),
            },
          };
        });
    }),
  );
}
