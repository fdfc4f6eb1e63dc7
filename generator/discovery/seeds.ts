import { roleOf } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { EXTENSIONS, type Kind, LAYER_OF_TERM, ROLE_KINDS, SCHEMA } from './kinds.js';
import { MEMBER_SHARE } from './labels.js';
import { baseName, emptyNameTest } from './names.js';
import { addTo, isCode, type Sample } from './shares.js';

/** A set of files that might be what a kind of change is about, and the commits that are mostly about them. */
export interface Seed {
  /** A role's kind by name, a word of many paths, a folder or one file. */
  by: 'role' | 'term' | 'folder' | 'file';
  key: string;
  kind?: Kind;
  /** Set where the project plugs in one more of the same. */
  extension: boolean;
  files: Set<string>;
  members: Sample[];
  /** The weight of all commits that touch the files, members or not. */
  touching: number;
}

type SeedKey = [Seed['by'], string];

const MAJORITY = 0.5;
/** Two extension points are one when this share of the commits to the quieter one also touch the other. */
const ENTWINED = 0.25;

function seedKeysOf(path: string, isEmpty: (name: string) => boolean): SeedKey[] {
  const keys = ROLE_KINDS.filter(({ roles }) => roles?.includes(roleOf(path))).map(
    ({ name }): SeedKey => ['role', name],
  );
  if (!isCode(path)) return keys;
  const folders = path.split('/').slice(0, -1);
  const terms = new Set(wordsOf(baseName(path)));
  for (const [depth, folder] of folders.entries()) {
    if (isEmpty(folder)) continue;
    keys.push(['folder', folders.slice(0, depth + 1).join('/')]);
    // Half of a folder's name is not its meaning: active_storage is not where queries are kept.
    const words = wordsOf(folder);
    if (words.length === 1) terms.add(words[0] ?? '');
  }
  for (const words of [...folders, baseName(path)].map((name) => wordsOf(name))) {
    if (words.length > 1 && !words.slice(-2).some(isEmpty)) terms.add(words.slice(-2).join(' '));
  }
  for (const term of terms)
    if (!isEmpty(term) && (term.length > 2 || LAYER_OF_TERM.has(term))) keys.push(['term', term]);
  // A template called index or main is a page like any other.
  return isEmpty(baseName(path)) && roleOf(path) === 'template' ? keys : [...keys, ['file', path]];
}

function newSeed(by: Seed['by'], key: string): Seed {
  const words = by === 'term' ? key.split(' ') : wordsOf(baseName(key));
  const layer = words.length === 1 ? LAYER_OF_TERM.get(words[0] ?? '') : undefined;
  return {
    by,
    key,
    kind: by === 'role' ? ROLE_KINDS.find(({ name }) => name === key) : layer,
    extension: by !== 'role' && EXTENSIONS.has(words.at(-1) ?? ''),
    files: new Set(),
    members: [],
    touching: 0,
  };
}

/** A folder called api that has models and views of its own is a part of the product, not its layer of endpoints. */
function isWholeApp({ kind, files }: Seed): boolean {
  const has = (pattern: RegExp): boolean => [...files].some((path) => pattern.test(path));
  return (
    kind?.category === 'Features' && kind.terms?.includes('view') === false && has(/\/models[./]/) && has(/\/views[./]/)
  );
}

/** An integration's sender may be called a transport and its form an integration; a new one needs both. */
function joinExtensions(seeds: Seed[], samples: Sample[]): void {
  const points = seeds
    .filter(({ by, extension }) => by === 'term' && extension)
    .sort((a, b) => b.files.size - a.files.size)
    .map((seed) => ({
      seed,
      commits: new Set(samples.filter(({ files }) => files.some(({ path }) => seed.files.has(path)))),
    }));
  for (const [i, wider] of points.entries()) {
    for (const other of points.slice(i + 1)) {
      const shared = [...other.commits].filter((sample) => wider.commits.has(sample)).length;
      if (shared <= ENTWINED * Math.min(wider.commits.size, other.commits.size)) continue;
      for (const path of other.seed.files) wider.seed.files.add(path);
    }
  }
}

/** Every role, folder, file and word of a path that some commits are mostly about. */
export function findSeeds(samples: Sample[], files: string[]): Seed[] {
  const isEmpty = emptyNameTest(files);
  const byKey = new Map<string, Seed>();
  for (const path of files) {
    for (const [by, key] of seedKeysOf(path, isEmpty)) {
      const seed = byKey.get(`${by} ${key}`) ?? newSeed(by, key);
      byKey.set(`${by} ${key}`, seed);
      seed.files.add(path);
    }
  }
  const seeds = [...byKey.values()];
  for (const seed of seeds) if (seed.by !== 'role' && isWholeApp(seed)) seed.kind = undefined;
  joinExtensions(seeds, samples);

  const seedsOf = new Map(files.map((path): [string, Seed[]] => [path, []]));
  for (const seed of seeds) for (const path of seed.files) seedsOf.get(path)?.push(seed);
  for (const sample of samples) {
    const shares = new Map<Seed, number>();
    for (const { path, share } of sample.files) for (const seed of seedsOf.get(path) ?? []) addTo(shares, seed, share);
    for (const [seed, share] of shares) {
      seed.touching += sample.weight;
      if (share >= (seed.kind === SCHEMA ? MEMBER_SHARE : MAJORITY)) seed.members.push(sample);
    }
  }
  // A kind that joins several roles needs each of them, or a narrower kind says the same better.
  const isWhole = ({ kind, files }: Seed): boolean => {
    const present = new Set([...files].map(roleOf));
    return (
      !kind?.joined ||
      ((kind.roles ?? []).filter((role) => present.has(role)).length > 1 && present.has(kind.roles?.[0] ?? 'source'))
    );
  };
  return seeds.filter(
    (seed) => seed.members.length > 0 && (seed.by !== 'term' || seed.files.size > 1) && isWhole(seed),
  );
}
