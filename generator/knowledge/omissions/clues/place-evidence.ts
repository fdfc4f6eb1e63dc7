import { roleOf } from '../../evidence/roles.js';
import type { ProjectView, RecipePlace } from '../../recipes/model.js';
import { hasName } from '../../recipes/patterns.js';
import { isUsual } from '../../recipes/places.js';
import { askedForShare, type Family, isFilledInLater, isNearlyAll, namesAt } from '../families.js';
import { CERTAIN, LIKELY } from './model.js';

const LEAST_LIKELY_SHARE = 0.8;

type Share = NonNullable<RecipePlace['share']>;

/** As in "the last 9 widgets are all listed here". */
function describe({ path, action }: RecipePlace, { count, of }: Share, siblings: string, isByName: boolean): string {
  const [who, all] = count === of ? [siblings, 'all '] : [`${count} of ${siblings}`, ''];
  if (action === 'create') return `${who} ${all}${hasName(path) ? 'have' : 'came with'} a file ${path}`;
  return isByName ? `${who} are ${all}listed here` : `${who} ${all}came with a change here`;
}

/**
 * Why a new member belongs in a place, and how far that alone goes towards a warning. `file` is the file that the
 * place stands for, and `isByName` says that the siblings are found there by their names.
 */
export function judgePlace(
  place: RecipePlace,
  file: string,
  family: Family,
  isByName: boolean,
  view: ProjectView,
): { evidence: string; bonus: number } {
  const { basis, plural, recipe } = family;
  const { share, optional, action } = place;
  if (!share)
    return { evidence: `the taxonomy's recipe for ${plural} names this place`, bonus: optional ? 0 : CERTAIN };
  const evidence = describe(
    place,
    share,
    `the ${basis === 'files' ? 'other' : 'last'} ${share.of} ${plural}`,
    isByName,
  );
  // The user has overruled the count.
  if (optional === isUsual(share)) return { evidence, bonus: optional ? 0 : CERTAIN };

  // Files that came along with features, as helpers do, have their places in common by chance.
  const isDeliberate = basis !== 'history' || askedForShare(recipe.instances) >= 0.5;
  // A member needs a translation only if it shows text.
  if (!isDeliberate || roleOf(file) === 'translation') return { evidence, bonus: 0 };
  if (action === 'edit' && isFilledInLater(place, family)) return { evidence, bonus: 0 };
  const isIndex = action === 'edit' && ['docs', 'config'].includes(roleOf(file));
  // A sibling that is missing from code or tests may be so by design. From an index, it was usually forgotten.
  const isRule = share.count === share.of || (isIndex && isNearlyAll(share));
  if (isRule && isByName) return { evidence, bonus: CERTAIN };
  if (isIndex) {
    // The newest few may all have been forgotten, so the whole list counts too.
    const { names } = recipe.siblings;
    const listed = { count: namesAt({ path: file, action }, names, view).size, of: names.length };
    if (isNearlyAll(listed))
      return { evidence: describe(place, listed, `the other ${listed.of} ${plural}`, true), bonus: CERTAIN };
  }
  const isUsualPlace = share.count >= LEAST_LIKELY_SHARE * share.of && (isByName || isRule);
  return { evidence, bonus: isUsualPlace ? LIKELY : 0 };
}
