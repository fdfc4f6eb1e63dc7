import { isAddition, isHousekeeping } from '../evidence/intent.js';
import { EXTENSIONS } from './kinds.js';
import { subjectWords } from './memo.js';
import { folderOf } from './names.js';
import type { Seed } from './seeds.js';
import { addTo, isCode, type Sample } from './shares.js';

/** Two extension points are one when this share of the commits to the quieter one also touch the other. */
const ENTWINED = 0.25;
const FEWEST_ADDITIONS = 4;
const MOSTLY = 0.5;
/** Of a folder's commits, those that add a file; and of these, those whose subject names what the folder holds. */
const GROWING = { additions: 0.1, named: 0.4 };

const addedBy = ({ files }: Sample): string[] =>
  files.filter(({ path, status }) => status === 'A' && isCode(path)).map(({ path }) => path);

/** An integration's sender may be called a transport and its form an integration; a new one needs both. */
function joinEntwined(points: Seed[], samples: Sample[]): void {
  const touched = points
    .toSorted((a, b) => b.files.size - a.files.size)
    .map((seed) => ({
      seed,
      commits: new Set(samples.filter(({ files }) => files.some(({ path }) => seed.files.has(path)))),
    }));
  for (const [i, wider] of touched.entries()) {
    for (const other of touched.slice(i + 1)) {
      const shared = [...other.commits].filter((sample) => wider.commits.has(sample)).length;
      if (shared <= ENTWINED * Math.min(wider.commits.size, other.commits.size)) continue;
      for (const path of other.seed.files) wider.seed.files.add(path);
    }
  }
}

/** The folders that gain a file when the seed does, and seldom otherwise: a provider's form beside its code. */
function twinFolders(seed: Seed, additions: string[][]): Set<string> {
  const own = additions.filter((added) => added.some((path) => seed.files.has(path)));
  const countFolders = (lists: string[][]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const added of lists) for (const folder of new Set(added.map(folderOf))) addTo(counts, folder, 1);
    return counts;
  };
  const everywhere = countFolders(own.length < FEWEST_ADDITIONS ? [] : additions);
  const isTwin = ([folder, count]: [string, number]): boolean =>
    count >= Math.max(FEWEST_ADDITIONS, MOSTLY * own.length, MOSTLY * (everywhere.get(folder) ?? 0));
  return new Set([...countFolders(own)].filter(isTwin).map(([folder]) => folder));
}

/** Gives each extension point the files that belong to it under another name. */
export function completeExtensions(seeds: Seed[], samples: Sample[], files: string[]): void {
  joinEntwined(
    seeds.filter(({ by, key }) => by === 'term' && EXTENSIONS.has(key)),
    samples,
  );
  const additions = samples.map(addedBy).filter((added) => added.length > 0);
  for (const seed of seeds.filter(({ extension, files: own }) => extension && own.size >= FEWEST_ADDITIONS)) {
    const twins = twinFolders(seed, additions);
    for (const path of twins.size > 0 ? files : []) if (twins.has(folderOf(path)) && isCode(path)) seed.files.add(path);
  }
}

/** An extension point under any name: a folder of rules that keeps growing by commits such as "Add the x rule". */
export function keepsGrowing({ by, kind, files, members }: Seed, name: string): boolean {
  if (by !== 'folder' || kind || members.length < FEWEST_ADDITIONS) return false;
  const additions = members.filter(
    (sample) => addedBy(sample).some((path) => files.has(path)) && !isHousekeeping(sample.commit.subject),
  );
  const named = additions.filter(({ commit }) => isAddition(commit.subject) && subjectWords(commit).includes(name));
  return (
    additions.length >= members.length * GROWING.additions &&
    named.length >= Math.max(FEWEST_ADDITIONS, additions.length * GROWING.named)
  );
}
