import { counted } from '../../../base/common/text.js';
import { natureOfMost } from '../../../knowledge/discovery/recipe-commits.js';
import type { Draft } from '../../drafts/draft.js';
import { byAge, type DetailedProposal, FEWEST_COMMITS, type ProjectState } from '../model.js';
import { update } from '../operations.js';
import { adopt } from './new-natures.js';

/** A nature is the recipe's own operation when this share of its commits follow the recipe. */
const SAME_OPERATION = 0.6;

/**
 * Recipes that the taxonomy lacks. Each goes to the nature that already is that operation, or else comes with a new one.
 * Unless `offerAll` is set it takes new commits, so that a recipe which the user took out stays out.
 */
export function findRecipes(state: ProjectState, drafts: Draft[], offerAll: boolean): DetailedProposal[] {
  return drafts
    .flatMap((draft): DetailedProposal[] => {
      const { nature: drafted, instances = [] } = draft;
      const { id, name, definition, recipe } = drafted;
      const { fresh } = byAge(state, instances);
      if (!recipe || (!offerAll && fresh.length < Math.min(FEWEST_COMMITS, instances.length))) return [];
      const holder = natureOfMost(instances, state.membership);
      const isSameOperation = instances.length >= SAME_OPERATION * state.membership.membersOf(holder ?? '').length;
      const home =
        state.natures.find((nature) => nature.id === id) ??
        state.natures.find((nature) => nature.id === holder && isSameOperation);
      if (home?.recipe) return [];
      const reason = `${counted(instances.length, 'commit')} followed it, and it lists ${counted(recipe.length - 1, 'place')}.`;
      const evidence = { reason, commits: offerAll ? instances : fresh };
      if (!home) {
        const apply: DetailedProposal['edits'][0]['apply'] = (revision, typed) => adopt(revision, draft, typed);
        const edits = [{ key: `new ${id}`, label: `${definition}, by a recipe`, ...evidence, apply }];
        return [{ id: `new-${id}`, kind: 'new', nature: id, lead: `New nature “${name}”`, edits }];
      }
      return [
        {
          id: `recipe-${home.id}`,
          kind: 'update',
          nature: home.id,
          lead: `${home.name}, recipe`,
          edits: [
            {
              key: `recipe ${id}`,
              label: name,
              ...evidence,
              apply: (revision) => update(revision, { ...revision.nature(home.id), recipe }),
            },
          ],
        },
      ];
    })
    .filter(({ id }, i, all) => all.findIndex((other) => other.id === id) === i);
}
