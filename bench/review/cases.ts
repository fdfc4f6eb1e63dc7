import { addToGroup } from '../../generator/base/common/collections.js';
import { isBookkeeping, roleOf } from '../../generator/knowledge/evidence/roles.js';
import { candidatesFor } from '../../generator/knowledge/omissions/candidates.js';
import { freeNameOf } from '../../generator/knowledge/omissions/clues/history.js';
import { CERTAIN } from '../../generator/knowledge/omissions/clues/model.js';
import { changeContextOf } from '../../generator/knowledge/omissions/context.js';
import { editsOf } from '../../generator/knowledge/omissions/edits.js';
import { brokenReferences } from '../../generator/knowledge/omissions/find.js';
import { sizeClassOf } from '../../generator/knowledge/omissions/likely.js';
import type { ChangedFile } from '../../generator/knowledge/omissions/model.js';
import { keyOf } from '../../generator/knowledge/omissions/names.js';
import { type Replayed, replay } from './replay.js';

/** A commit that is reviewed whole, or with one of its places left out. */
export interface Case {
  hash: string;
  /** A file of the place that was left out. */
  hidden?: string;
  size: ReturnType<typeof sizeClassOf>;
  /** A commit gives several cases with a place left out. Their weights add up to 1, so that a large commit counts no more. */
  weight: number;
  candidates: { path: string; reason: string; features: Record<string, number>; bonus: number; right: boolean }[];
}

const COMMITS_PER_CLONE = 80;
const HIDDEN_PER_COMMIT = 3;

/** All translations are one place, and so are the new migrations or change notes of one folder. */
const placeOf = (path: string): string =>
  roleOf(path) === 'translation' ? 'translations' : (freeNameOf(path) ?? keyOf(path));

function caseOf({ hash, files: all, commits, treeWith }: Replayed, hidden: ChangedFile[], weight: number): Case {
  const files = all.filter((file) => !hidden.includes(file));
  const [tree, edits] = [treeWith(files), editsOf(files)];
  const context = changeContextOf(files, edits, { tree, commits, recipes: [] });
  const found = [
    ...brokenReferences(edits, tree, () => []).map((warning) => ({
      clue: warning,
      bonus: CERTAIN,
      features: {},
    })),
    ...candidatesFor(context),
  ];
  const candidates = found.map(({ clue: { path, reason }, bonus, features }) => {
    const right = hidden.some((file) => placeOf(file.path) === placeOf(path));
    return { path, reason, features, bonus, right };
  });
  return { hash, hidden: hidden[0]?.path, size: sizeClassOf(context), weight, candidates };
}

export async function casesFrom(clone: string): Promise<Case[]> {
  const cases: Case[] = [];
  for await (const commit of replay(clone, COMMITS_PER_CLONE)) {
    const byPlace = new Map<string, ChangedFile[]>();
    for (const file of commit.files)
      if (!isBookkeeping(file.path) || freeNameOf(file.path)) addToGroup(byPlace, placeOf(file.path), file);
    const places = [...byPlace.values()];
    const start = Number.parseInt(commit.hash.slice(0, 6), 16) % places.length;
    const hidden =
      places.length < 2 ? [] : [...places.slice(start), ...places.slice(0, start)].slice(0, HIDDEN_PER_COMMIT);
    cases.push(caseOf(commit, [], 1), ...hidden.map((place) => caseOf(commit, place, 1 / hidden.length)));
  }
  return cases;
}
