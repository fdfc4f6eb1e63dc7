import { addToGroup, addToTotal } from '../../../base/common/collections.js';
import { memoized } from '../../../base/common/memo.js';
import { folderOf, nameOf } from '../../../base/common/paths.js';
import { counted } from '../../../base/common/text.js';
import { type CoChange, nearlyAlways } from '../../evidence/co-change.js';
import type { Commit } from '../../evidence/history.js';
import { isCode, roleOf } from '../../evidence/roles.js';
import type { Edit } from '../edits.js';
import { sizeFeatures } from './edit-size.js';
import { type ChangeContext, type Clue, LIKELY } from './model.js';

const COMMITS_COMPARED = 20;
/** Each older commit counts this much of the one after it, so that a new habit shows quickly. */
const DECAY = 0.8;
const FEWEST_TO_CITE = 2;
const LEAST_SHARE = 0.12;

/** A migration or a change note has a name that nobody can foresee, so all of one folder count as one place. */
export const freeNameOf = memoized((path): string | undefined => {
  const [folder, role] = [folderOf(path), roleOf(path)];
  const isNote = role === 'changelog' && !/^(change|history|news|release)[^.]*(\.\w+)?$/i.test(nameOf(path));
  if (!folder || (role !== 'migration' && !isNote)) return undefined;
  if (/^\d/.test(nameOf(folder))) return `${folderOf(folder)}/*/${nameOf(path)}`;
  return `${folder}/*${/\.\w+$/.exec(path)?.[0] ?? ''}`;
});

const pathOrFreeName = ({ path, status }: { path: string; status: string }): string =>
  (status === 'A' && freeNameOf(path)) || path;

/** Files of one type in one folder, or for a new file those that were added there. */
const folderGlobOf = memoized((path) => `${folderOf(path)}/*${/\.\w+$/.exec(path)?.[0] ?? ''}`.replace(/^\//, ''));

/** An edit to the code calls for a file that was never left out. A translation is called for only by a new text. */
const isUnbroken = ({ path }: Edit, pair: CoChange): boolean =>
  isCode(path) && pair.count === pair.of && nearlyAlways(pair) && roleOf(pair.path) !== 'translation';

interface Share {
  count: number;
  /** Weighted towards the newest commits. */
  recent: number;
}

function sharesIn(commits: Commit[]): Map<string, Share> {
  const shares = new Map<string, Share>();
  commits.forEach(({ files }, age) => {
    for (const place of new Set(files.map(pathOrFreeName))) {
      const { count = 0, recent = 0 } = shares.get(place) ?? {};
      shares.set(place, { count: count + 1, recent: recent + (1 - DECAY) * DECAY ** age });
    }
  });
  return shares;
}

/** Files that past commits changed along with an edited file, or with the files of its type beside it. */
export function historyClues({ edits, changed, commits, isOpen }: ChangeContext): Clue[] {
  const groupKey = (path: string, status: string): string => `${status === 'A' ? 'A' : 'M'} ${folderGlobOf(path)}`;
  const past = new Map<string, Commit[]>();
  const [paths, groups] = [
    new Set(edits.map(({ path, from }) => from ?? path)),
    new Set(edits.map(({ path }) => folderGlobOf(path))),
  ];
  for (const commit of commits) {
    for (const { path, status } of commit.files) {
      if (paths.has(path) && status !== 'A') addToGroup(past, path, commit);
      if (!groups.has(folderGlobOf(path)) || status === 'D') continue;
      const key = groupKey(path, status);
      if (past.get(key)?.at(-1) !== commit) addToGroup(past, key, commit);
    }
  }
  const filled = new Set([...changed].map(freeNameOf));
  const isWanted = (place: string): boolean => (freeNameOf(place) === place ? !filled.has(place) : isOpen(place));

  const lastCommits = (key: string): Commit[] => (past.get(key) ?? []).slice(0, COMMITS_COMPARED);
  const sharesAt = memoized((key) => sharesIn(lastCommits(key)));

  const cluesFrom = (edit: Edit, key: string, prefix: 'own' | 'group', what: string): Clue[] => {
    const own = lastCommits(key);
    const size = sizeFeatures(edit);
    return [...sharesAt(key)]
      .filter(([place, { count }]) => count / (own.length + 1) >= LEAST_SHARE && isWanted(place))
      .map(([path, { count, recent }]) => {
        const [share, isNew] = [count / (own.length + 1), freeNameOf(path) === path];
        return {
          kind: 'usual-companion',
          path,
          action: isNew ? 'create' : 'edit',
          cause: edit.path,
          reason: `${isNew ? 'one was added' : 'changed'} in ${count} of the last ${counted(own.length, 'commit')} ${what}`,
          strength: count < FEWEST_TO_CITE ? 0 : share * (prefix === 'own' ? 1 : 0.8),
          bonus: prefix === 'own' && isUnbroken(edit, { path, count, of: own.length }) ? LIKELY : 0,
          features: {
            [`${prefix}Share`]: share,
            [`${prefix}Odds`]: Math.log1p(count / (own.length - count + 0.7)),
            [`${prefix}Recent`]: recent,
            [`${prefix}Count`]: Math.log1p(count),
            ...(edit.status === 'A' && { addedShare: share }),
            shareByLines: share * size.addedLines,
            shareByNames: share * size.newNames,
          },
        };
      });
  };
  return edits.flatMap((edit) => {
    const group = `${edit.status === 'A' ? 'that added' : 'to'} ${folderGlobOf(edit.path)}`;
    return [
      ...cluesFrom(edit, edit.from ?? edit.path, 'own', `to ${edit.path}`),
      ...cluesFrom(edit, groupKey(edit.path, edit.status), 'group', group),
    ];
  });
}

/** What the past commits that are most like the whole change say of any file. */
export function historyFeatures({ edits, commits }: ChangeContext): (path: string) => Record<string, number> {
  const given = new Set(edits.map(pathOrFreeName));
  const [alike, all, along] = [new Map<string, number>(), new Map<string, number>(), new Map<string, number>()];
  const lastSeen = new Map<string, number>();
  let [alikeTotal, heldAll, heldOnly] = [0, 0, 0];
  commits.forEach(({ files }, age) => {
    const places = files.map(pathOrFreeName);
    const overlap = places.filter((place) => given.has(place)).length;
    const weight = 0.05 + 0.5 ** (age / 400);
    // A commit counts for less with each file by which it differs from the change.
    const likeness = overlap > 0 ? weight * 0.4 ** (given.size + places.length - 2 * overlap) : 0;
    alikeTotal += likeness;
    if (overlap >= given.size) heldAll += weight;
    if (overlap >= given.size && places.length === overlap) heldOnly += weight;
    for (const place of places) {
      addToTotal(all, place, weight);
      if (!lastSeen.has(place)) lastSeen.set(place, age);
      if (overlap === 0) continue;
      addToTotal(alike, place, likeness);
      addToTotal(along, place, weight);
    }
  });
  return (path) => {
    const [like = 0, total = 0] = [alike.get(path), all.get(path)];
    return {
      alikeOdds: Math.log((like / 0.4 + 0.03) / (Math.max(0, alikeTotal - like) + 0.03)),
      alikeShare: like / (alikeTotal + 0.001),
      oftenWhole: heldOnly / (heldAll + 0.5),
      seldomWithout: (along.get(path) ?? 0) / (total + 0.5),
      activity: Math.log1p(total),
      lastChanged: Math.log1p(lastSeen.get(path) ?? commits.length) / Math.log(2 + commits.length),
    };
  };
}
