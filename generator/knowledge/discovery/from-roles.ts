// Drafts the kinds of change that the files' roles give away: translations, dependencies, migrations and the like.
import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { folderOf, foldersUp, joinPath, nameOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { roleOf } from '../evidence/roles.js';
import { type Kind, ROLE_KINDS, SCHEMA } from './kinds.js';
import type { Outline } from './model.js';
import { isModel, isSchema, type WeightedCommit, weightByFile } from './weighted-commits.js';

const MOST_GLOBS = 4;
/** At least this share of the files that a glob matches must be of the kind. */
const PURE = 0.8;
/** A further glob must cover this share of what the first one did. */
const WORTHWHILE = 0.04;
/** A name with these would be read as a glob. */
const GLOB_SYNTAX = /[*?{}\\`"\p{Cc}]/u;

/** Globs that match a path, from those that a person would rather write to those that they would not. */
const globsOf = memoized((path): string[] => {
  if (GLOB_SYNTAX.test(path)) return [];
  const folders = foldersUp(folderOf(path)).slice(0, -1);
  const [, prefix, ending] = /^(test_)?.*?((?:[._-](?:test|spec))?\.\w+)?$/.exec(nameOf(path)) ?? [];
  const similar = `${prefix ?? ''}*${ending}`;
  return [
    path,
    ...folders.map((folder) => `${folder}/**`),
    ...(ending ? [joinPath(folderOf(path), similar)] : []),
    `**/${nameOf(path)}`,
    ...new Set(folders.map((folder) => `**/${nameOf(folder)}/**`)),
    ...(ending ? [`**/${similar}`] : []),
  ];
});

/** A few globs for the files that `belongs` accepts: each time, the one that covers the most work not yet covered. */
function pickGlobs(
  work: Map<string, number>,
  belongs: (path: string) => boolean,
  files: string[],
  sizes: Map<string, number>,
): string[] {
  const own = files.filter(belongs);
  const ownSizes = new Map<string, number>();
  for (const path of own) for (const glob of globsOf(path)) addToTotal(ownSizes, glob, 1);
  const isPure = (glob: string): boolean => (ownSizes.get(glob) ?? 0) >= PURE * (sizes.get(glob) ?? 0);
  const globs: string[] = [];
  let [open, least] = [own.filter((path) => work.has(path)), 0];
  while (globs.length < MOST_GLOBS) {
    const gains = new Map<string, number>();
    for (const path of open)
      for (const glob of globsOf(path).filter(isPure)) addToTotal(gains, glob, work.get(path) ?? 0);
    // Between globs that cover the same work, one that names its folder wins, and then the one that also covers quiet files.
    const worthOf = ([glob, gain]: [string, number]): number =>
      gain * (glob.startsWith('**/') ? 0.9 : 1) * (1 + Math.log(ownSizes.get(glob) ?? 1) / 1000);
    const [best] = [...gains].sort((a, b) => worthOf(b) - worthOf(a));
    if (!best || best[1] < least) break;
    least ||= best[1] * WORTHWHILE;
    globs.push(best[0]);
    open = open.filter((path) => !globsOf(path).includes(best[0]));
  }
  return globs;
}

/** New migrations are its Adds; the schema and the models that change with them are its Paths. */
function schemaGlobs(
  commits: WeightedCommit[],
  pick: (work: Map<string, number>, belongs: (path: string) => boolean) => string[],
): Partial<Outline> {
  const migrating = commits.filter(({ files }) => files.some(({ path }) => isSchema(path)));
  const work = weightByFile(migrating);
  const added = migrating
    .flatMap(({ files }) => files)
    .filter(({ status, path }) => status === 'A' && roleOf(path) === 'migration');
  const adds =
    added.length > 1 ? pick(work, (path) => roleOf(path) === 'migration').filter((glob) => glob.includes('*')) : [];
  const isEdited = (path: string): boolean =>
    adds.length > 0 ? roleOf(path) === 'schema' || isModel(path) : isSchema(path);
  return { paths: pick(work, isEdited).sort(compareText), adds };
}

export function outlinesFromRoles(commits: WeightedCommit[], files: string[]): Outline[] {
  const sizes = new Map<string, number>();
  // Every kind of change writes to the changelog, so it does not spoil `**/*.md`.
  for (const path of files)
    if (roleOf(path) !== 'changelog') for (const glob of globsOf(path)) addToTotal(sizes, glob, 1);
  const pick = (work: Map<string, number>, belongs: (path: string) => boolean): string[] =>
    pickGlobs(work, belongs, files, sizes);
  const work = weightByFile(commits);
  const globsFor = (kind: Kind): Partial<Outline> =>
    kind === SCHEMA
      ? schemaGlobs(commits, pick)
      : { paths: pick(work, (path) => kind.roles?.includes(roleOf(path)) ?? false) };
  return ROLE_KINDS.map((kind) => ({ ...kind, ...globsFor(kind) })).filter(
    ({ paths = [], adds = [] }) => paths.length + adds.length > 0,
  );
}
