import { addToGroup, addToTotal, tally, unique } from '../../base/common/collections.js';
import { folderOf } from '../../base/common/paths.js';
import { isHousekeeping } from '../evidence/intent.js';
import { isCode } from '../evidence/roles.js';
import { plainWordsOf, requestOf } from '../evidence/words.js';
import { baseName, singular } from './names.js';
import { isFiller, keyOf } from './phrases.js';
import type { Seed } from './seeds.js';
import type { Sample } from './shares.js';

/** A folder grows by siblings when this many of its files, and this share, came each in a commit of its own. */
const GROWTH = { additions: 6, share: 1 / 3 };
/** Beside the new file, such a commit edits at most an index. */
const CODE_IN_AN_ADDITION = 2;
/** A file follows a busier one when this many of its commits, and this share, change that one too. */
const FOLLOWING = { commits: 5, share: 0.3 };
/** A wider commit says little of which two files belong together. */
const CODE_IN_A_TIE = 4;

/** How many of the additions' subjects must use a word for it to be what they add. */
const AGREED = { commits: 3, share: 0.3 };

const codeOf = ({ files }: Sample): Sample['files'] => files.filter(({ path }) => isCode(path));

/** What these commits say that they add, as "locale" in "add the kk-KZ locale". */
export function thingAdded(additions: Sample[], except: string = ''): string | undefined {
  const [commonest] = tally(
    additions.flatMap(({ commit }) =>
      unique(plainWordsOf(requestOf(commit.subject)).map(singular)).filter(
        (word) => /^[a-z]{3,}$/.test(word) && !isFiller(word) && !keyOf(except).split(' ').includes(keyOf(word)),
      ),
    ),
  );
  return commonest && commonest.count >= Math.max(AGREED.commits, AGREED.share * additions.length)
    ? commonest.name
    : undefined;
}

/** The folders that gain one self-contained file for each new thing, with the commits that brought those. */
export function foldersOfSiblings(samples: Sample[], files: string[]): Map<string, Sample[]> {
  const additions = new Map<string, Sample[]>();
  for (const sample of samples) {
    const code = codeOf(sample);
    const [added, another] = code.filter(({ status }) => status === 'A');
    if (added && !another && code.length <= CODE_IN_AN_ADDITION && !isHousekeeping(sample.commit.subject))
      addToGroup(additions, folderOf(added.path), sample);
  }
  const sizes = new Map<string, number>();
  for (const path of files.filter(isCode)) addToTotal(sizes, folderOf(path), 1);
  const grows = (folder: string, count: number): boolean =>
    folder !== '' && count >= Math.max(GROWTH.additions, GROWTH.share * (sizes.get(folder) ?? Number.NaN));
  return new Map([...additions].filter(([folder, commits]) => grows(folder, commits.length)));
}

/** `termui.py` and `_termui_impl.py` are one thing. */
const bareName = (path: string): string => keyOf(baseName(path).replace(/[-_](impl|internal|private)$/i, ''));

/** Gives each file's seed the quieter neighbours that change with it or share its name, and empties theirs. */
export function joinFollowers(seeds: Seed[], samples: Sample[]): void {
  const changes = new Map<string, string[][]>();
  for (const sample of samples) {
    const paths = codeOf(sample).map(({ path }) => path);
    for (const path of paths.length <= CODE_IN_A_TIE ? paths : []) addToGroup(changes, path, paths);
  }
  const countOf = ({ key }: Seed): number => changes.get(key)?.length ?? 0;
  const busy = seeds.filter(
    (seed) => seed.by === 'file' && !seed.extension && !seed.kind && countOf(seed) >= FOLLOWING.commits,
  );
  const leaders = new Map<string, Seed[]>();
  for (const seed of busy.sort((a, b) => countOf(b) - countOf(a))) {
    const own = changes.get(seed.key) ?? [];
    const tieTo = (leader: Seed): number =>
      bareName(leader.key) === bareName(seed.key)
        ? own.length
        : own.filter((paths) => paths.some((path) => leader.files.has(path))).length;
    const [closest] = (leaders.get(folderOf(seed.key)) ?? [])
      .map((leader) => ({ leader, tie: tieTo(leader) }))
      .filter(({ tie }) => tie >= Math.max(FOLLOWING.commits, FOLLOWING.share * own.length))
      .sort((a, b) => b.tie - a.tie);
    if (closest) {
      closest.leader.files.add(seed.key);
      seed.files.clear();
    } else addToGroup(leaders, folderOf(seed.key), seed);
  }
}
