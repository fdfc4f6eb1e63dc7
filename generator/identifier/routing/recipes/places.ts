// Lets a recipe decide the nature and the files of each step that asks for what it makes.
import { sumOf, unique } from '../../../base/common/collections.js';
import { someOf } from '../../../base/common/fit.js';
import { inScope } from '../../../base/common/globs.js';
import { oneLine } from '../../../base/common/text.js';
import type { Project } from '../../../base/project/root.js';
import { isCode, isTest } from '../../../knowledge/evidence/roles.js';
import { wordsOf } from '../../../knowledge/evidence/words.js';
import { isInCodeLanguage } from '../../../knowledge/graph/languages.js';
import type { CurrentRecipe } from '../../../knowledge/recipes/current.js';
import { parseRecipe } from '../../../knowledge/recipes/format.js';
import { COUNTED_INSTANCES, type Instance, NAME } from '../../../knowledge/recipes/model.js';
import { matchesPattern } from '../../../knowledge/recipes/patterns.js';
import { highestRisk, type Nature, type Taxonomy } from '../../../knowledge/taxonomy/model.js';
import { requireNature } from '../../../knowledge/taxonomy/store.js';
import type { Identification, IdentifyOptions, RankedNature, Step } from '../model.js';
import { unplacedQuestion } from '../questions.js';
import { type Place, placeOf } from './place.js';
import { type RecipeUse, useRecipe } from './use.js';

export interface PlacedIdentification extends Identification {
  /** Where the steps will write: their recipes' places, or else their files with the lines that the request points to. */
  places: Place[];
}

const GOAL_CHARACTERS = 300;
const CONFIDENCE = { words: 0.9, name: 0.7 };
/** An entry, or a member that is only data, also needs code somewhere, and no recipe can know where. */
const LIKELY_FILES_KEPT = 3;
const SHARED_FILES_KEPT = 2;

/** Code that several earlier members also edited, such as a list of login methods. */
function isSharedByMembers(path: string, { form, instances }: CurrentRecipe): boolean {
  const edited = ({ commit }: Instance): boolean =>
    commit.files.some((file) => file.path === path && file.status === 'M');
  return form === 'member' && isCode(path) && instances.slice(0, 3 * COUNTED_INSTANCES).filter(edited).length > 1;
}

/** The recipe's places, as paths or globs, and for an entry the likeliest other files. */
function filesOf({ recipe, places, particulars }: RecipeUse, likely: string[]): string[] {
  const usual = places.filter(({ path, place }) => !place.optional || !/\*|NAME/.test(path));
  const paths = usual.map(({ path, place }) => (place.every ? place.path : path.replaceAll(NAME, '*')));
  const others = likely.filter((path) => !recipe.places.some((place) => matchesPattern(place.path, path)));
  const createsCode = recipe.places.some(({ action, path }) => action === 'create' && isInCodeLanguage(path));
  const isUsedElsewhere =
    recipe.form === 'entry'
      ? !particulars.member
      : recipe.form === 'member' && !createsCode && recipe.places.some(({ path }) => isInCodeLanguage(path));
  const kept = isUsedElsewhere
    ? [...others.filter((path) => !isTest(path)).slice(0, LIKELY_FILES_KEPT), ...others.filter(isTest).slice(0, 1)]
    : others.filter((path) => isSharedByMembers(path, recipe)).slice(0, SHARED_FILES_KEPT);
  return unique([...paths, ...kept]);
}

function likelyPlaces({ files }: Step, answer: Identification): Place[] {
  return files.map((path) => {
    const line = answer.files.find((file) => file.path === path)?.basis.find((basis) => basis.line)?.line ?? null;
    return { path, action: 'edit', line, example: null, optional: false };
  });
}

function nameQuestion({ recipe, particulars, places }: RecipeUse): string[] {
  const open = places.find(({ path }) => path.includes(NAME));
  if (particulars.name || !open) return [];
  return [
    `What should it be called? NAME stands for that name, as in ${open.path}; others are ${someOf(recipe.siblings.recent, 3)}.`,
  ];
}

const stepOf = ({ id, executor, risk }: Nature, goal: string, files: string[]): Step => ({
  nature: id,
  goal,
  executor,
  risk,
  files,
});

function rankedNature({ nature: { id, name, category }, recipe, basis, particulars }: RecipeUse): RankedNature {
  const reason =
    basis === 'words'
      ? `it asks for what the recipe "${recipe.title}" makes`
      : `"${particulars.name?.words.join(' ')}" is a new name, of the kind that this recipe adds`;
  return { id, name, category, confidence: CONFIDENCE[basis], reason };
}

/** A fix of a widget shares its words with "Add a widget". It goes to the likeliest nature that adds no member. */
function withoutRecipe(step: Step, { natures }: Identification, taxonomy: Taxonomy): Step {
  const addsMember = (id: string): boolean => parseRecipe(requireNature(taxonomy, id).recipe)?.form === 'member';
  const holdsFiles = ({ paths }: Nature): boolean => step.files.some(inScope(paths));
  const ranked = [...natures.map(({ id }) => requireNature(taxonomy, id)), ...taxonomy.natures.filter(holdsFiles)];
  const other = addsMember(step.nature) && ranked.find(({ recipe }) => !recipe?.length);
  return other ? { ...step, ...stepOf(other, step.goal, step.files) } : step;
}

/** The ranked natures after a step has gone from one nature `to` another, which takes over its confidence. */
function withConfidenceMoved(
  { natures }: Identification,
  from: string,
  { id, name, category }: Nature,
): RankedNature[] {
  const [moved, others] = [
    natures.filter((one) => [from, id].includes(one.id)),
    natures.filter((one) => ![from, id].includes(one.id)),
  ];
  const confidence = Number(sumOf(moved, (one) => one.confidence).toFixed(3));
  return [
    { id, name, category, confidence, reason: 'it is about something that exists, and adds no new one' },
    ...others,
  ];
}

function riskOfSteps(steps: Step[], taxonomy: Taxonomy): Pick<Identification, 'risk' | 'riskReason'> {
  const risk = highestRisk(steps.map((step) => step.risk));
  const { name, riskReason } = requireNature(taxonomy, steps.find((step) => step.risk === risk)?.nature ?? '');
  return { risk, riskReason: [name, riskReason].filter(Boolean).join(': ') };
}

/**
 * A signal that the user gave to another nature wins, unless it is only the recipe's own word for the thing. A request
 * for an entry is the harder to tell, so there a signal that was only probably added by the user wins too.
 */
function losesToSignal({ recipe }: RecipeUse, { decidingSignals }: Identification): boolean {
  const ownWords = wordsOf(recipe.title);
  return decidingSignals
    .filter(({ origin }) => origin === 'user' || (origin.startsWith('confirmed') && recipe.form === 'entry'))
    .some(({ text }) => wordsOf(text).some((word) => !ownWords.includes(word)));
}

export async function withPlaces(
  project: Project,
  taxonomy: Taxonomy,
  request: string,
  options: IdentifyOptions,
  answer: Identification,
): Promise<PlacedIdentification> {
  const settled = Boolean(options.natures?.length);
  const isWhole = answer.steps.length < 2;
  const open = taxonomy.natures.filter(({ id }) => !answer.excluded.natures.includes(id));
  const parts = await Promise.all(
    (answer.steps.length > 0 ? answer.steps : [undefined]).map(async (step) => {
      const natures = settled && step ? [requireNature(taxonomy, step.nature)] : open;
      const use = answer.trivial
        ? undefined
        : await useRecipe(project, natures, isWhole ? request : (step?.goal ?? ''), { settled, name: options.name });
      // A new name alone is no sign that the request is about this project, unless it also says to add it.
      const isForeign = use?.basis === 'name' && answer.status === 'unmatched' && !/\b(add|support)/i.test(request);
      const isOverruled = use && isWhole && use.nature.id !== step?.nature && losesToSignal(use, answer);
      return { step, use: isForeign || isOverruled ? undefined : use };
    }),
  );
  const uses = parts.flatMap(({ use }) => use ?? []);
  const steps = parts.flatMap(({ step, use }) => {
    if (!use)
      return step
        ? [
            settled || answer.decidingSignals.some(({ origin }) => origin === 'user')
              ? step
              : withoutRecipe(step, answer, taxonomy),
          ]
        : [];
    const likely = [...(step?.files ?? []), ...(isWhole ? answer.files.map(({ path }) => path) : [])];
    const files = filesOf(use, unique(likely)).filter((path) => !answer.excluded.files.includes(path));
    return [{ ...step, ...stepOf(use.nature, step?.goal ?? oneLine(request, GOAL_CHARACTERS), files) }];
  });
  const others = answer.natures.filter(({ id }) => !uses.some(({ nature }) => nature.id === id));
  if (uses.length === 0) {
    const places = steps.flatMap((step) => likelyPlaces(step, answer));
    const [old] = answer.steps;
    const [step] = steps;
    if (!step || steps.every(({ nature }, i) => nature === answer.steps[i]?.nature))
      return { ...answer, places, hasRecipe: false };
    const natures =
      old && isWhole ? withConfidenceMoved(answer, old.nature, requireNature(taxonomy, step.nature)) : answer.natures;
    return { ...answer, steps, natures, ...riskOfSteps(steps, taxonomy), places, hasRecipe: false };
  }
  const rest = others.map((other) =>
    isWhole ? { ...other, confidence: Number((other.confidence * (1 - CONFIDENCE.words)).toFixed(3)) } : other,
  );
  const places = parts
    .flatMap(({ step, use }) => use?.places.map(placeOf) ?? (step ? likelyPlaces(step, answer) : []))
    .filter(({ path }) => !answer.excluded.files.includes(path));
  return {
    ...answer,
    ...(isWhole && {
      status: 'single',
      reason: 'a recipe fits the request',
      scope: places.length > 1 ? 'module' : 'file',
      missing: [],
      maps: [],
    }),
    natures: [...new Map([...uses.map(rankedNature), ...rest].map((ranked) => [ranked.id, ranked])).values()].slice(
      0,
      options.limit,
    ),
    steps,
    ...riskOfSteps(steps, taxonomy),
    questions: [...(isWhole ? answer.unplaced.map(unplacedQuestion) : answer.questions), ...uses.flatMap(nameQuestion)],
    places,
    hasRecipe: true,
  };
}
