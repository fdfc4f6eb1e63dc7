// Finds changes that add one name across existing files, such as a config option. Only their diffs can show the name.
import { addToGroup, addToTotal, unique } from '../../base/common/collections.js';
import { compareText } from '../../base/common/text.js';
import type { FileDiff } from '../../base/git/diffs.js';
import type { Commit, FileChange } from '../evidence/history.js';
import { isHousekeeping } from '../evidence/intent.js';
import { type FileRole, roleOf } from '../evidence/roles.js';
import { isRelease } from '../evidence/words.js';
import { countMentions, foldName } from './mentions.js';
import { COUNTED_INSTANCES, FEWEST_INSTANCES, type Instance, type ProjectView } from './model.js';
import { anyFileBeside } from './patterns.js';
import { placeKeys } from './places.js';

/** A commit that may add an entry, with one file for each place that it touched. */
export interface EntryCandidate {
  commit: Commit;
  fileAt: Map<string, FileChange>;
}

export const pathThenOf = ({ path, pathThen }: FileChange): string => pathThen ?? path;

const ADDS_SOMETHING =
  /\b(add(s|ed|ing)?|new|support|introduc\w+|implement\w*|allow|expose|option|feat(ure)?|configurable)\b|新增|添加|增加/i;
const NAMES_TRIED = 3;
const MOST_PLACES = 15;
/** Reading diffs is the slow part of learning, so only this many commits are read. */
const MOST_DIFFS = 200;
/** Of the additions that touch the rarer file of a pair, at least this share touch the other too. */
const LEAST_TOGETHER = 0.25;
const LEFT_OUT: FileRole[] = ['test', 'changelog', 'lockfile', 'ci', 'asset', 'manifest', 'generated', 'build'];
const IDENTIFIER = /[A-Za-z][A-Za-z\d]*(?:[-_][A-Za-z\d]+)*/g;
/** A diff that adds more to one file is not about one name. */
const MOST_ADDED_LINES = 300;

function pairsOf(places: string[]): string[] {
  const sorted = places.toSorted(compareText);
  const isProse = (place: string): boolean => roleOf(place) === 'docs';
  return sorted.flatMap((a, i) => sorted.slice(i + 1).flatMap((b) => (isProse(a) && isProse(b) ? [] : [`${a}\n${b}`])));
}

function candidateOf(commit: Commit, existing: Set<string>, memberFiles: string[]): EntryCandidate | undefined {
  const { subject, files, bot } = commit;
  if (bot || files.length < 2 || !ADDS_SOMETHING.test(subject) || isHousekeeping(subject) || isRelease(subject))
    return undefined;
  const fileAt = new Map<string, FileChange>();
  placeKeys(files, '', memberFiles).forEach((key, i) => {
    const file = files[i] as FileChange;
    const { path } = file;
    if (!key || !existing.has(path) || LEFT_OUT.includes(roleOf(path))) return;
    if (key.action === 'edit') fileAt.set(key.path, file);
    else if (roleOf(path) === 'migration') fileAt.set(anyFileBeside(path), file);
  });
  return fileAt.size >= 2 && fileAt.size <= MOST_PLACES ? { commit, fileAt } : undefined;
}

/** The commits whose diffs are worth reading: the newest additions to each pair of files that additions often share. */
export function entryCandidates(view: ProjectView, taken: Set<Commit>, memberFiles: string[]): EntryCandidate[] {
  const existing = new Set(view.files);
  const candidates = view.commits.flatMap(
    (commit) => (!taken.has(commit) && candidateOf(commit, existing, memberFiles)) || [],
  );
  const touches = new Map<string, number>();
  const byPair = new Map<string, EntryCandidate[]>();
  for (const candidate of candidates) {
    for (const place of candidate.fileAt.keys()) addToTotal(touches, place, 1);
    for (const pair of pairsOf([...candidate.fileAt.keys()])) addToGroup(byPair, pair, candidate);
  }
  const rarer = (pair: string): number => Math.min(...pair.split('\n').map((place) => touches.get(place) ?? 0));
  const pairs = [...byPair]
    .filter(([pair, { length }]) => length > FEWEST_INSTANCES && length >= rarer(pair) * LEAST_TOGETHER)
    .sort(([, a], [, b]) => b.length - a.length);
  const chosen = new Set(unique(pairs.flatMap(([, own]) => own.slice(0, 2 * COUNTED_INSTANCES))).slice(0, MOST_DIFFS));
  return candidates.filter((candidate) => chosen.has(candidate));
}

interface NamedChange extends Instance {
  /** The places where it wrote the name. */
  places: string[];
}

/** The new name that a commit wrote in the most places, if it wrote one in two. */
function nameChange(
  { commit, fileAt }: EntryCandidate,
  diffs: FileDiff[],
  isCommon: (name: string) => boolean,
  view: ProjectView,
): NamedChange | undefined {
  const written = [...fileAt].flatMap(([place, file]) => {
    const { path } = file;
    const diff = diffs.find((other) => other.path === pathThenOf(file));
    if (!diff || diff.added.length > MOST_ADDED_LINES) return [];
    const added = diff.added.join('\n');
    return [{ place, path, added, folded: foldName(added), removed: foldName(diff.removed.join('\n')) }];
  });
  const code = written.filter(({ path }) => roleOf(path) !== 'docs');
  const subject = foldName(commit.subject);
  const ranked = unique(code.flatMap(({ added }) => added.match(IDENTIFIER) ?? []))
    .map((name) => ({ name, folded: foldName(name) }))
    .filter(
      ({ folded }) =>
        folded.length > 3 && !isCommon(folded) && !written.some(({ removed }) => removed.includes(folded)),
    )
    .map(({ name, folded }) => ({ name, folded, at: written.filter((file) => file.folded.includes(folded)) }))
    .filter(({ at }) => at.length >= 2)
    .map((found) => ({
      ...found,
      score: found.at.length + Number(subject.includes(found.folded)) + Number(/[a-z][-_A-Z]/.test(found.name)),
    }))
    .sort((a, b) => b.score - a.score || b.folded.length - a.folded.length);
  for (const { name, folded, at } of ranked.slice(0, NAMES_TRIED)) {
    // A name that was new then stands in few more lines today than the commit wrote; an everyday word stands in many.
    const isNew = ({ path, added }: (typeof at)[number]): boolean => {
      const then = countMentions(added, [name]).get(folded) ?? 0;
      const most = 2 * then + 1;
      const today = then && countMentions(view.read(path) ?? '', [name], most + 1).get(folded);
      return Boolean(today && today <= most);
    };
    const places = at.filter(isNew).map(({ place }) => place);
    if (places.length >= Math.max(2, at.length / 2)) return { name, commit, files: commit.files, places };
  }
  return undefined;
}

/** Groups of changes that wrote their new names in the same two places; the largest first. */
export function entryGroups(
  candidates: EntryCandidate[],
  diffs: Map<string, FileDiff[]>,
  view: ProjectView,
): { instances: Instance[]; places: string[] }[] {
  const diffsOf = ({ commit }: EntryCandidate): FileDiff[] => diffs.get(commit.hash) ?? [];
  const commitsWith = new Map<string, number>();
  for (const candidate of candidates) {
    const words = diffsOf(candidate).flatMap(
      ({ added }) => added.slice(0, MOST_ADDED_LINES).join('\n').match(IDENTIFIER) ?? [],
    );
    for (const word of new Set(unique(words).map(foldName))) addToTotal(commitsWith, word, 1);
  }
  const isCommon = (name: string): boolean => (commitsWith.get(name) ?? 0) > FEWEST_INSTANCES;
  let changes = candidates.flatMap((candidate) => nameChange(candidate, diffsOf(candidate), isCommon, view) ?? []);
  const groups: { instances: Instance[]; places: string[] }[] = [];
  for (;;) {
    const byPair = new Map<string, NamedChange[]>();
    for (const change of changes) for (const pair of pairsOf(change.places)) addToGroup(byPair, pair, change);
    const [[pair, instances] = ['', []]] = [...byPair].sort(([, a], [, b]) => b.length - a.length);
    if (instances.length < FEWEST_INSTANCES) return groups;
    groups.push({ instances, places: pair.split('\n') });
    changes = changes.filter((change) => !instances.includes(change));
  }
}
