// Finds the families of siblings that keep growing, and the commit that added each member. It needs no diffs.
import { addToGroup, tally } from '../../base/common/collections.js';
import { memoizedBy } from '../../base/common/memo.js';
import { folderOf, foldersUp, nameOf } from '../../base/common/paths.js';
import type { Commit, FileChange } from '../evidence/history.js';
import { isHousekeeping } from '../evidence/intent.js';
import { type FileRole, isTest, roleOf } from '../evidence/roles.js';
import { foldName } from './mentions.js';
import { FEWEST_INSTANCES, type Instance, NAME, type ProjectView } from './model.js';
import { hasName, nameInPath, siblingsAt, withoutName } from './patterns.js';

/** The files that can make a member. A test or an image only ever comes along with one. */
export const MEMBER_ROLES: FileRole[] = ['source', 'template', 'style', 'translation', 'config', 'example', 'docs'];
/** The file that stands for its folder is no member of it. */
const FOLDER_ENTRY = /^(index|mod|__init__|readme)$/i;
/** A commit that adds more members at once is an import or a reorganisation. */
const MOST_ADDED_AT_ONCE = 4;
/** Pull requests that are not squashed bring a member in several commits. */
const FINISHING_SECONDS = 7 * 24 * 3600;
const FINISHING_COMMITS = 30;
const FINISHING_FILES = 15;

/** For each of today's files and folders, the index of the commit that created it; none if that is before the history. */
const creations = memoizedBy(({ commits, files }: ProjectView): Map<string, number> => {
  const added = new Map<string, number>();
  commits.forEach((commit, index) => {
    for (const { path, status } of commit.files) if (status === 'A' && !added.has(path)) added.set(path, index);
  });
  const created = new Map<string, number>();
  for (const path of files) {
    const index = added.get(path) ?? Number.POSITIVE_INFINITY;
    created.set(path, index);
    for (let folder = folderOf(path); folder && (created.get(folder) ?? -1) < index; folder = folderOf(folder))
      created.set(folder, index);
  }
  return created;
});

/** The beginnings and endings that a file's name may share with its siblings: `_agent.rb` or just `.rb`. */
function patternsOfFile(path: string): string[] {
  const [, stem = '', extension = ''] = /^(.[^.]*)(.*)$/.exec(nameOf(path)) ?? [];
  const folder = path.slice(0, -nameOf(path).length);
  const prefix = /^[a-z]+[-_]|^[A-Z][a-z]+(?=[A-Z])/.exec(stem)?.[0];
  const suffix = /[-_][a-z]+$|(?<=.)[A-Z][a-z]+$/.exec(stem)?.[0];
  const forms = [suffix && NAME + suffix, prefix && prefix + NAME, NAME];
  return forms.flatMap((form) => (form ? [folder + form + extension] : []));
}

/** Patterns such as `lib/rules/NAME/index.mjs` for which the history has several new members; the largest first. */
export function findFamilies(view: ProjectView): string[] {
  const created = creations(view);
  const commitsOf = new Map<string, number[]>();
  const alternatives = new Map<string, string[]>();
  for (const path of view.files) {
    const index = created.get(path) ?? Number.POSITIVE_INFINITY;
    if (index >= view.commits.length || !MEMBER_ROLES.includes(roleOf(path))) continue;
    const newFolder = foldersUp(folderOf(path)).findLast((folder) => folder && created.get(folder) === index);
    if (newFolder) {
      const inside = withoutName(path.slice(newFolder.length), nameOf(newFolder));
      addToGroup(commitsOf, newFolder.slice(0, -nameOf(newFolder).length) + NAME + inside, index);
      continue;
    }
    const patterns = patternsOfFile(path);
    for (const pattern of patterns) addToGroup(commitsOf, pattern, index);
    for (const pattern of patterns.slice(0, -1)) addToGroup(alternatives, patterns.at(-1) ?? '', pattern);
  }
  const sizeOf = (pattern: string): number => new Set(commitsOf.get(pattern)).size;
  const families = [...commitsOf.keys()].filter((pattern) => sizeOf(pattern) >= FEWEST_INSTANCES);
  const affixed = new Set([...alternatives.values()].flat());
  return families
    .filter((pattern) => !affixed.has(pattern))
    .flatMap((pattern) => {
      const [usual] = tally(alternatives.get(pattern) ?? []);
      if (!usual || sizeOf(usual.name) < FEWEST_INSTANCES) return [pattern];
      // Where only some names share an ending, it is tried after the whole names have made no recipe.
      return sizeOf(usual.name) >= sizeOf(pattern) * 0.6 ? [usual.name] : [pattern, usual.name];
    })
    .sort((a, b) => sizeOf(b) - sizeOf(a));
}

/** The files of the commit at `index`, and of those soon after in which its author went on with the same member. */
function finishedFiles(commits: Commit[], index: number, name: string, pattern: string): FileChange[] {
  const first = commits[index] as Commit;
  const folded = foldName(name);
  const isOtherMembers = ({ path }: FileChange): boolean => (nameInPath(pattern, path) ?? name) !== name;
  const finishing = commits
    .slice(Math.max(0, index - FINISHING_COMMITS), index)
    .filter(
      ({ author, time, files }) =>
        author === first.author &&
        Math.abs(time - first.time) < FINISHING_SECONDS &&
        files.length <= FINISHING_FILES &&
        !files.some(isOtherMembers),
    )
    .filter(({ subject, files }) =>
      [subject, ...files.map(({ path }) => path)].some((text) => foldName(text).includes(folded)),
    );
  const files = [...finishing, first].flatMap((commit) => commit.files);
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** The members at `pattern` whose addition is in the history, newest first. */
export function memberInstances(pattern: string, view: ProjectView): Instance[] {
  if (!hasName(pattern)) return [];
  const created = creations(view);
  const byCommit = new Map<number, string[]>();
  for (const { name, path } of siblingsAt(pattern, view.files).values()) {
    const index = created.get(path) ?? Number.POSITIVE_INFINITY;
    if (index < view.commits.length && !isTest(path) && !FOLDER_ENTRY.test(name)) addToGroup(byCommit, index, name);
  }
  return [...byCommit]
    .filter(([index, names]) => names.length <= MOST_ADDED_AT_ONCE && !isReorganisation(view.commits[index] as Commit))
    .sort(([a], [b]) => a - b)
    .map(([index, [name = '']]) => {
      let files: FileChange[] | undefined;
      // Most instances are too old to be counted, and are never asked for their files.
      return {
        name,
        commit: view.commits[index] as Commit,
        get files() {
          files ??= finishedFiles(view.commits, index, name, pattern);
          return files;
        },
      };
    });
}

/** Code that is moved or split into new files adds nothing, and touches other places than an addition does. */
function isReorganisation({ subject, files, bot }: Commit): boolean {
  return (
    bot ||
    (isHousekeeping(subject) && !/\b(add|new)/i.test(subject)) ||
    files.filter(({ status }) => status === 'R' || status === 'D').length > 1
  );
}
