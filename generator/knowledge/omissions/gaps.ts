// Finds the members of one family that are missing from a place where nearly all the others are.
import { isBookkeeping, isCode, isTest, roleOf } from '../evidence/roles.js';
import { generatorOf } from '../recipes/generated.js';
import { foldName } from '../recipes/mentions.js';
import { COUNTED_INSTANCES, type ProjectView, type RecipePlace } from '../recipes/model.js';
import { hasName, isOneFile, matchesPattern, type Sibling, siblingsAt } from '../recipes/patterns.js';
import { wordsOfName } from '../recipes/spelling.js';
import { type Family, FEWEST_SIBLINGS, isFilledInLater, namesAt, resolveFor } from './families.js';
import type { Tree, Warning } from './model.js';
import { keyOf } from './names.js';

interface Coverage {
  place: RecipePlace;
  /** How many members are there under their own names. */
  held: number;
  missing: Sibling[];
}

/** A place that holds fewer of the members says nothing about those that it lacks. */
const LEAST_HELD = 0.6;
/** Where more are missing, the place is not meant for all. One may be missing from a family of any size. */
const MOST_MISSING = { edit: 0.1, create: 0.04 };
const LONG_LIST = 50;
/** A folder with a greater share of helpers is just a folder of modules. */
const MOST_HELPERS = 0.2;
/** A member that is missing from more places is a special case, such as a built-in or an alias. */
const MOST_GAPS = 2;
const SHORTEST_ALIAS = 4;

/** A member needs a translation or an image only if it shows one, and a changelog is about the past. */
const isAuditedPlace = ({ path, action }: RecipePlace): boolean =>
  !path.includes('*') &&
  (action === 'edit' ? isOneFile(path) : hasName(path)) &&
  !isBookkeeping(path) &&
  !['translation', 'asset'].includes(roleOf(path));

/** Tells whether a member is at a place under a name like its own, as `webex-teams` may be listed as "Webex". */
function aliasTest({ path, action }: RecipePlace, members: Sibling[], view: ProjectView): (name: string) => boolean {
  const keys = members.map(({ name }) => foldName(name));
  const text = action === 'edit' ? (view.read(path) ?? '') : '';
  const others = (
    action === 'edit'
      ? [...new Set(text.match(/[\p{L}\d]+/gu))].map(foldName)
      : [...siblingsAt(path, view.files).keys()]
  ).filter((other) => !keys.includes(other));
  const folded = foldName(text);
  return (name) => {
    const key = foldName(name);
    const isPartOfName = (other: string): boolean =>
      other.length >= SHORTEST_ALIAS &&
      (key.startsWith(other) || wordsOfName(name).some((word) => foldName(word) === other)) &&
      keys.filter((sibling) => sibling.includes(other)).length === 1;
    return folded.includes(key) || others.some((other) => other.includes(key) || isPartOfName(other));
  };
}

function coverageOf(place: RecipePlace, members: Sibling[], view: ProjectView): Coverage[] {
  const held = namesAt(
    place,
    members.map(({ name }) => name),
    view,
  );
  if (held.size < Math.max(FEWEST_SIBLINGS, LEAST_HELD * members.length)) return [];
  const hasAlias = aliasTest(place, members, view);
  const missing = members.filter(({ name }) => !held.has(foldName(name)) && !hasAlias(name));
  return [{ place, held: held.size, missing }];
}

export function gapsIn(family: Family, view: ProjectView, tree: Tree): Warning[] {
  const { pattern, recipe, plural } = family;
  const members = [...siblingsAt(pattern, view.files).values()];
  const coverages = recipe.places
    .filter((place) => place.path !== pattern && isAuditedPlace(place) && generatorOf(place.path, view) === undefined)
    .filter((place) => place.action === 'create' || !place.share || !isFilledInLater(place, family))
    .flatMap((place) => coverageOf(place, members, view));
  const holders = tree.filesNaming(coverages.flatMap(({ missing }) => missing.map(({ name }) => keyOf(name))));
  const newest = recipe.instances.slice(0, COUNTED_INSTANCES).map(({ name }) => name);

  function isSpecial(member: Sibling): boolean {
    const gaps = coverages.filter(({ missing }) => missing.includes(member)).length;
    // A base class or a helper lies among the members, and they use it.
    const users = (holders.get(keyOf(member.name)) ?? []).filter(
      (path) => path !== member.path && matchesPattern(pattern, path),
    );
    const isUsed = users.length >= (gaps === coverages.length ? 1 : LEAST_HELD * members.length);
    return (
      isUsed ||
      /^(_|base(?![a-z])|(index|mod|main|readme)$)/i.test(member.name) ||
      (gaps > MOST_GAPS && !newest.includes(member.name))
    );
  }

  /** The commit that added the member filled this place, so it is there under another name, or was taken out on purpose. */
  const wasFilled = ({ name }: Sibling, { path, action }: RecipePlace): boolean =>
    !!recipe.instances
      .find((instance) => instance.name === name)
      ?.files.some((file) => matchesPattern(path, file.path) && (action === 'edit' || file.status === 'A'));

  const helpers = members.filter(
    (member) => coverages.every(({ missing }) => missing.includes(member)) && isSpecial(member),
  ).length;

  const isNearlyFull = ({ place, held, missing }: Coverage): boolean => {
    const count = members.length - Math.min(helpers, Math.floor(MOST_HELPERS * members.length));
    // In a short list, a name that is only like a member's is more often chance than an alias.
    const lacking = place.action === 'edit' && held >= LONG_LIST ? missing.length - helpers : count - held;
    return lacking <= Math.max(1, MOST_MISSING[place.action] * count);
  };

  return coverages.filter(isNearlyFull).flatMap(({ place, held, missing }) => {
    const { action } = place;
    // A gap in running code shows soon, so an old one is there by design, unless it is the only one and was seen to arise.
    const runs = isCode(place.path) || (isTest(place.path) && action === 'edit');
    const isDatable = (name: string): boolean =>
      family.basis === 'files' || recipe.instances.some((one) => one.name === name);
    return missing
      .filter((member) => !isSpecial(member) && !wasFilled(member, place))
      .filter(({ name }) => !runs || newest.includes(name) || (missing.length - helpers <= 1 && isDatable(name)))
      .map(({ name, path: cause }): Warning => {
        const { path, line = 1, example } = resolveFor(family, place, name, view);
        const most = `${held} of the ${members.length} ${plural}`;
        const reason =
          action === 'create'
            ? `${name} has no such file, and ${most} have one`
            : `${name} is missing, and ${most} are listed here`;
        return { kind: 'missing-place', path, action, line, reason, example, cause };
      });
  });
}
