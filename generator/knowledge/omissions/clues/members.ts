import { fileOfPlace } from '../../recipes/describe.js';
import { countMentions, foldName } from '../../recipes/mentions.js';
import { COUNTED_INSTANCES, type RecipePlace } from '../../recipes/model.js';
import { hasName, isOneFile, matchesPattern, siblingsAt } from '../../recipes/patterns.js';
import { askedForShare, isNearlyAll, namesAt, resolveFor } from '../families.js';
import { type NewMember, newMembersIn } from '../new-members.js';
import type { ChangeContext, Clue } from './model.js';
import { judgePlace } from './place-evidence.js';

function cluesFor({ name, path: cause, family }: NewMember, context: ChangeContext): Clue[] {
  const { before, changed, tree, isOpen } = context;
  const { recipe } = family;
  const existing = new Set(before.files);
  const added = [...changed].filter((path) => !existing.has(path));
  const recent = recipe.siblings.recent.slice(0, COUNTED_INSTANCES);
  const namedShare = (path: string): number =>
    countMentions(before.read(path) ?? '', recent).size / (recent.length || 1);

  function isFilled(place: RecipePlace): boolean {
    const { path, action } = place;
    if (!isOneFile(path)) {
      // The new file may spell the name otherwise, so any new file of that form will do.
      const isThere = hasName(path) && siblingsAt(path, tree.paths).has(foldName(name));
      return isThere || (action === 'create' ? added : [...changed]).some((other) => matchesPattern(path, other));
    }
    if (action === 'create') return tree.has(path);
    const after = { ...before, read: tree.read };
    if (!changed.has(path)) return namesAt(place, [name, ...recent], after).has(foldName(name));
    // A list that was edited for another reason still lacks the name.
    const isList = isNearlyAll({ count: namesAt(place, recent, before).size, of: recent.length });
    return !isList || foldName(tree.read(path) ?? '').includes(foldName(name));
  }

  const places = recipe.places.filter(({ path }) => path !== family.pattern);
  const missing = places.filter((place) => !isFilled(place));
  const usual = places.filter(({ optional }) => !optional);
  const filledShare = usual.filter((place) => !missing.includes(place)).length / Math.max(1, usual.length - 1);
  const { instances } = recipe;
  const newest = instances.slice(0, 3);

  return missing.flatMap((place): Clue[] => {
    const { action, optional, every } = place;
    const path =
      action === 'create'
        ? resolveFor(family, place, name, before).path
        : every
          ? fileOfPlace(place, undefined, before)
          : place.path;
    if (!path || (action === 'edit' && !isOpen(path) && !(changed.has(path) && tree.has(path)))) return [];
    const { count, of } = place.share ?? { count: COUNTED_INSTANCES, of: COUNTED_INSTANCES };
    const share = count / (of + 1);
    const named = action === 'edit' ? namedShare(path) : Number(hasName(place.path));
    const { evidence, bonus } = judgePlace(place, path, family, named >= 0.5, before);
    const lately = newest.filter(({ files }) => files.some((file) => matchesPattern(place.path, file.path))).length;
    return [
      {
        kind: 'missing-place',
        path,
        action,
        cause,
        reason: `${name} is new, and ${evidence}`,
        // It says more than any other clue about the same file.
        strength: optional && !bonus ? share : 1 + share,
        bonus,
        features: {
          placeShare: share,
          placeOdds: Math.log1p(count / (of - count + 0.7)),
          placeLately: lately / 3,
          placeNamed: share * named,
          placeOthersFilled: share * Math.min(1, filledShare),
          placeAskedFor: share * askedForShare(instances),
          placeInChangedFile: Number(changed.has(path)),
        },
        locate: () => resolveFor(family, place, name, before),
      },
    ];
  });
}

/** The places where the siblings of a new file or folder are, and it is not. */
export const memberClues = (context: ChangeContext): Clue[] =>
  newMembersIn(context).flatMap((member) => cluesFor(member, context));

/** Where the taxonomy has the recipe of a new member, the edits that it lists call for no place that it leaves out. */
export function overruledByRecipes(context: ChangeContext): (clue: Clue) => boolean {
  const places = newMembersIn(context).flatMap(({ family }) =>
    family.basis === 'taxonomy' ? family.recipe.places : [],
  );
  const isListed = (path: string): boolean => places.some((place) => matchesPattern(place.path, path));
  return ({ path, cause }) => isListed(cause) && !isListed(path);
}
