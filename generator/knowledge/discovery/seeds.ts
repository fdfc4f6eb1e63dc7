import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { folderOf } from '../../base/common/paths.js';
import { isCode, roleOf } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { completeExtensions } from './extensions.js';
import { EXTENSIONS, type Kind, ROLE_KINDS, SCHEMA } from './kinds.js';
import { MEMBER_SHARE } from './labels.js';
import { LAYER_OF_TERM } from './layers.js';
import { baseName, ENTRY_POINT, emptyNameTest } from './names.js';
import type { Sample } from './shares.js';
import { foldersOfSiblings, joinFollowers, thingAdded } from './siblings.js';

/** A set of files that might be what a kind of change is about, and the commits that are mostly about them. */
export interface Seed {
  /** A role's kind by name, a word of many paths, a folder, or a file with those that follow it. */
  by: 'role' | 'term' | 'folder' | 'file';
  key: string;
  kind?: Kind;
  /** Set where the project plugs in one more of the same. */
  extension: boolean;
  /** For a folder that grows by one file for each new thing: the commits that brought one. */
  additions?: Sample[];
  /** Set for a few files of such a folder. */
  sibling?: boolean;
  files: Set<string>;
  members: Sample[];
  /** The weight of all commits that touch the files, members or not. */
  touching: number;
}

const MAJORITY = 0.5;

/** The stems of a seed's own name. */
export const nameWordsOf = ({ by, key }: Pick<Seed, 'by' | 'key'>): string[] =>
  by === 'term' ? key.split(' ') : wordsOf(baseName(key));

export function newSeed(by: Seed['by'], key: string): Seed {
  const words = by === 'role' ? [] : nameWordsOf({ by, key });
  const kind = by === 'role' ? ROLE_KINDS.find(({ name }) => name === key) : LAYER_OF_TERM.get(words.join(' '));
  return { by, key, kind, extension: EXTENSIONS.has(words.at(-1) ?? ''), files: new Set(), members: [], touching: 0 };
}

/** Every seed that the project's paths suggest, with its files. */
function seedsOfPaths(files: string[]): Seed[] {
  const isEmpty = emptyNameTest(files);
  const seeds: Seed[] = [];
  const maker = (by: Seed['by']): ((key: string) => Seed) =>
    memoized((key) => {
      const seed = newSeed(by, key);
      seeds.push(seed);
      return seed;
    });
  const [role, term, folder, file] = [maker('role'), maker('term'), maker('folder'), maker('file')];
  const termsOf = (words: string[], singly: boolean): Seed[] => {
    const telling = words.filter((word) => !isEmpty(word) && (word.length > 2 || LAYER_OF_TERM.has(word)));
    const pair = words.length > 1 && !words.slice(-2).some(isEmpty) ? [words.slice(-2).join(' ')] : [];
    return [...(singly ? telling : []), ...pair].map((key) => term(key));
  };
  const ofName = memoized((name: string) => (ENTRY_POINT.test(name) ? [] : termsOf(wordsOf(name), true)));
  const ofFolder: (path: string) => Seed[] = memoized((path) => {
    const slash = path.lastIndexOf('/');
    const above = slash < 0 ? [] : ofFolder(path.slice(0, slash));
    const name = path.slice(slash + 1);
    // Half of a folder's name is not its meaning: active_storage is not where queries are kept.
    return isEmpty(name) ? above : [...above, folder(path), ...termsOf(wordsOf(name), wordsOf(name).length === 1)];
  });

  for (const path of files) {
    const own = ROLE_KINDS.filter(({ roles }) => roles?.includes(roleOf(path))).map(({ name }) => role(name));
    if (isCode(path)) {
      own.push(...ofFolder(folderOf(path)), ...ofName(baseName(path)));
      // A template called index or main is a page like any other.
      if (roleOf(path) !== 'template' || !isEmpty(baseName(path))) own.push(file(path));
    }
    for (const seed of own) seed.files.add(path);
  }
  return seeds;
}

/** A folder called api that has models and views of its own is a part of the product, not its layer of endpoints. */
function isWholeApp({ kind, files }: Seed): boolean {
  const has = (pattern: RegExp): boolean => [...files].some((path) => pattern.test(path));
  return kind === LAYER_OF_TERM.get('api') && has(/\/models[./]/) && has(/\/views[./]/);
}

/** A kind that joins several roles needs its first and another, or a narrower kind says the same better. */
function isHollow({ kind, files }: Seed): boolean {
  if (!kind?.joined) return false;
  const present = new Set([...files].map(roleOf));
  return present.size < 2 || !present.has(kind.roles?.[0] ?? 'source');
}

/** Whatever such a folder is called, even `lib`, it is a kind of change, and its single files seldom are. */
function markSiblings(seeds: Seed[], samples: Sample[], files: string[]): void {
  for (const [folder, additions] of foldersOfSiblings(samples, files)) {
    const own = files.filter((path) => isCode(path) && folderOf(path) === folder);
    const known = seeds.find(({ by, key }) => by === 'folder' && key === folder);
    // A folder whose name says nothing needs its commits to say what it holds.
    if (known ? known.extension || known.kind : !thingAdded(additions)) continue;
    const isInside = (seed: Seed): boolean =>
      seed.files.size < own.length && [...seed.files].every((path) => folderOf(path) === folder);
    for (const seed of seeds) if (seed.by !== 'role' && isInside(seed)) seed.sibling = true;
    if (known) known.additions = additions;
    else seeds.push({ ...newSeed('folder', folder), files: new Set(own), additions });
  }
}

/** Every role, folder, file and word of a path that some commits are mostly about. */
export function findSeeds(samples: Sample[], files: string[]): Seed[] {
  const all = seedsOfPaths(files);
  completeExtensions(all, samples);
  markSiblings(all, samples, files);
  joinFollowers(
    all.filter(({ sibling }) => !sibling),
    samples,
  );
  const seeds = all.filter((seed) => !isHollow(seed) && (seed.by !== 'term' || seed.files.size > 1));
  for (const seed of seeds) if (isWholeApp(seed)) seed.kind = undefined;

  const seedsOf = memoized((_path: string): Seed[] => []);
  for (const seed of seeds) for (const path of seed.files) seedsOf(path).push(seed);
  for (const sample of samples) {
    const shares = new Map<Seed, number>();
    for (const { path, share } of sample.files) for (const seed of seedsOf(path)) addToTotal(shares, seed, share);
    shares.forEach((share, seed) => {
      seed.touching += sample.weight;
      if (share >= (seed.kind === SCHEMA ? MEMBER_SHARE : MAJORITY)) seed.members.push(sample);
    });
  }
  return seeds.filter(({ members }) => members.length > 0);
}
