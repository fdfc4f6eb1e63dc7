import { addToTotal } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { folderOf } from '../../base/common/paths.js';
import { isAddition, isHousekeeping, subjectWords } from '../evidence/intent.js';
import { isCode } from '../evidence/roles.js';
import { wordsOf } from '../evidence/words.js';
import { EXTENSIONS } from './kinds.js';
import { baseName } from './names.js';
import type { Seed } from './seeds.js';
import type { Sample } from './shares.js';

/** Two extension points are one when this share of the commits to the quieter one also touch the other. */
const ENTWINED = 0.25;
const FEWEST_ADDITIONS = 4;
const MOSTLY = 0.5;
/** Of the commits that add a file to a folder, those whose subject names what the folder holds. */
const NAMED_SHARE = 0.4;

const PLURAL = /[^sc]s$/;

const addedBy = ({ files }: Sample): string[] =>
  files.filter(({ path, status }) => status === 'A' && isCode(path)).map(({ path }) => path);

function countIn(samples: Sample[], keysOf: (sample: Sample) => string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const sample of samples) for (const key of new Set(keysOf(sample))) addToTotal(counts, key, 1);
  return counts;
}

/** An integration's sender may be called a transport and its form an integration; a new one needs both. */
function joinEntwined(points: Seed[], samples: Sample[]): void {
  const touching = (seed: Seed): Sample[] =>
    samples.filter(({ files }) => files.some(({ path }) => seed.files.has(path)));
  const touched = points
    .toSorted((a, b) => b.files.size - a.files.size)
    .map((seed) => ({ seed, commits: new Set(touching(seed)) }));
  for (const [i, wider] of touched.entries()) {
    for (const other of touched.slice(i + 1)) {
      const shared = [...other.commits].filter((sample) => wider.commits.has(sample)).length;
      if (shared <= ENTWINED * Math.min(wider.commits.size, other.commits.size)) continue;
      for (const path of other.seed.files) wider.seed.files.add(path);
    }
  }
}

/** An extension point under any name: a folder of rules that keeps growing by commits such as "Add the x rule". */
function keepsGrowing({ by, kind, key }: Seed, additions: Sample[]): boolean {
  if (by !== 'folder' || kind || !PLURAL.test(key)) return false;
  const name = wordsOf(baseName(key)).at(-1) ?? '';
  const named = additions.filter(({ commit }) => isAddition(commit.subject) && subjectWords(commit).includes(name));
  return named.length >= Math.max(FEWEST_ADDITIONS, additions.length * NAMED_SHARE);
}

/**
 * Marks the extension points that only history reveals, and gives each the files that belong to it under another name:
 * those of the folders that gain a file when it does and seldom otherwise, as a provider's form does beside its code.
 */
export function completeExtensions(seeds: Seed[], samples: Sample[]): void {
  joinEntwined(
    seeds.filter(({ by, key }) => by === 'term' && EXTENSIONS.has(key)),
    samples,
  );
  const adding = samples.filter((sample) => addedBy(sample).length > 0 && !isHousekeeping(sample.commit.subject));
  const addersOf = memoized((_path: string): Sample[] => []);
  for (const sample of adding) for (const path of addedBy(sample)) addersOf(path).push(sample);
  const foldersGrown = (sample: Sample): string[] => addedBy(sample).map(folderOf);
  const everywhere = countIn(adding, foldersGrown);
  const folders = new Map(seeds.filter(({ by }) => by === 'folder').map((seed) => [seed.key, [...seed.files]]));
  const folderNames = new Set([...folders.keys()].map((folder) => wordsOf(baseName(folder)).slice(-2).join(' ')));

  for (const seed of seeds.filter(({ by, extension }) => extension || by === 'folder')) {
    // A few files called plugin-something are no place where plugins are added.
    seed.extension &&= seed.by !== 'term' || folderNames.has(seed.key);
    const additions = [...new Set([...seed.files].flatMap((path) => addersOf(path)))];
    if (additions.length < FEWEST_ADDITIONS) continue;
    seed.extension ||= keepsGrowing(seed, additions);
    for (const [folder, count] of seed.extension ? countIn(additions, foldersGrown) : []) {
      if (count < Math.max(FEWEST_ADDITIONS, MOSTLY * additions.length, MOSTLY * (everywhere.get(folder) ?? 0)))
        continue;
      for (const path of folders.get(folder) ?? []) if (folderOf(path) === folder) seed.files.add(path);
    }
  }
}
