import { tally } from '../../../base/common/collections.js';
import { planInsertions } from '../../recipes/insertions.js';
import { shapeOf } from '../../recipes/lists.js';
import { foldName } from '../../recipes/mentions.js';
import { NAME, type Recipe, type RecipePlace } from '../../recipes/model.js';
import { isOneFile, matchesPattern } from '../../recipes/patterns.js';
import { resolvePlaces } from '../../recipes/resolve.js';
import { newName } from '../../recipes/spelling.js';
import type { Edit } from '../edits.js';
import { isNearlyAll } from '../families.js';
import { occurrencesIn } from '../names.js';
import { changedKeys } from './edit-size.js';
import { CERTAIN, type ChangeContext, type Clue } from './model.js';

/** Each is checked by reading the lists of its file. */
const MOST_NAMES = 12;

/** The new names that an edit writes where the place's example has NAME. */
function namesLikeExample(edit: Edit, { example = '' }: RecipePlace): string[] {
  const at = example.indexOf(NAME);
  if (at < 0) return [];
  const [lead, next] = [example.slice(0, at), example.charAt(at + NAME.length)];
  return edit.added.flatMap(({ text }) =>
    occurrencesIn(text)
      .filter(({ key, name, index }) => {
        const isThere = shapeOf(text.slice(0, index)) === shapeOf(lead) && text.charAt(index + name.length) === next;
        return isThere && changedKeys(edit).gained.has(key);
      })
      .map(({ name }) => name),
  );
}

/** The name that the change adds as an entry: it stands in a list of the recipe's earlier entries. */
function newEntry(
  { places, models }: Recipe,
  { edits, tree }: ChangeContext,
): { name: string; cause: string } | undefined {
  const found = places
    .filter(({ optional }) => !optional)
    .flatMap((place) =>
      edits
        .filter(({ path, status }) => status === 'M' && matchesPattern(place.path, path))
        .flatMap((edit) => namesLikeExample(edit, place).map((name) => ({ name, cause: edit.path }))),
    )
    .slice(0, MOST_NAMES)
    .filter(({ name, cause }) =>
      planInsertions(cause, tree.read(cause) ?? '', { names: [name, ...models], recent: models }).some(({ listed }) =>
        listed.has(foldName(name)),
      ),
    );
  const [usual] = tally(found.map(({ name }) => foldName(name)));
  return found.find(({ name }) => foldName(name) === usual?.name);
}

/** The places that the taxonomy's recipe names for a new entry, such as a config option, and that the change left alone. */
export function entryRecipeClues(context: ChangeContext): Clue[] {
  const { recipes, changed, before, isOpen } = context;
  return recipes
    .filter(({ form }) => form === 'entry')
    .flatMap((recipe) => {
      const entry = newEntry(recipe, context);
      if (!entry) return [];
      const { name, cause } = entry;
      const places = recipe.places.filter(
        ({ path, optional, share }) =>
          !optional && (!share || isNearlyAll(share)) && ![...changed].some((other) => matchesPattern(path, other)),
      );
      const siblings = { names: recipe.models, recent: recipe.models };
      const particulars = { request: '', name: newName(name, recipe.models, name) };
      return resolvePlaces({ ...recipe, places, siblings, instances: [] }, particulars, before)
        .filter(({ path, place }) => place.action === 'create' || (isOneFile(path) && isOpen(path)))
        .filter(({ path }) => !foldName(before.read(path) ?? '').includes(foldName(name)))
        .map(({ path, place: { action, share }, line, example }): Clue => {
          const evidence = share ? `${share.count} of the last ${share.of} needed this place` : 'it names this place';
          const reason = `${name} is new, as in the recipe "${recipe.title}", and ${evidence}`;
          const locate = () => ({ line, example });
          return {
            kind: 'missing-place',
            path,
            action,
            cause,
            reason,
            strength: 1,
            bonus: CERTAIN,
            features: {},
            locate,
          };
        });
    });
}
