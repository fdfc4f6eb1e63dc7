import { addToGroup } from '../../base/common/collections.js';
import { oneLine } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { readCommits } from '../../base/git/log.js';
import { gitState, resolveCommits } from '../../base/git/state.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { changedFiles } from '../discovery/changed-files.js';
import { recipesWorthKeeping } from '../discovery/kept-recipes.js';
import { loadAsOf } from '../discovery/load.js';
import type { Membership } from '../discovery/model.js';
import { natureOfMost, predatesRecipes } from '../discovery/recipe-commits.js';
import { recountedReason } from '../discovery/risk.js';
import { weightedMembers } from '../discovery/weighted-commits.js';
import { type Guidance, guidanceFor, loadInstructions } from '../evidence/guidance.js';
import { loadHistory } from '../evidence/history.js';
import { readStack } from '../evidence/stack.js';
import { formatRecipe } from '../recipes/format.js';
import type { Nature, Taxonomy } from '../taxonomy/model.js';
import { type Checklist, checklistOf, type HistoryFacts, historyFacts } from './history-facts.js';

/** What an executor's templates are filled with. */
export interface ExecutorFacts
  extends HistoryFacts,
    Pick<Nature, 'id' | 'name' | 'executor' | 'definition' | 'risk' | 'riskReason'> {
  summary: string;
  highRisk: boolean;
  /** Names of the natures that go first. */
  after: string;
  /** The package's folder, in a monorepo. */
  folder: string;
  stack: string;
  /** Whether the taxonomy holds its recipe, so that `nature scaffold` can follow it. */
  hasRecipe: boolean;
  checklists: Checklist[];
  checks: string[];
  /** An example of how to run the tests of one file. */
  narrowCheck: string;
  howTo: string;
  conventions: string[];
  paths: string[];
  fieldGuide: string;
  constraints: string[];
  protectedPaths: string[];
}

const MOST = { stack: 5, summary: 120, checklists: 2 };

type GuidanceFacts = Pick<ExecutorFacts, 'checks' | 'narrowCheck' | 'howTo' | 'conventions'>;

const guidanceFacts = ({
  checks = [],
  narrowChecks = [],
  howTo,
  conventions = [],
}: Partial<Guidance> = {}): GuidanceFacts => ({
  checks: checks.map(redactSecrets),
  narrowCheck: narrowChecks[0] ?? '',
  // No line numbers: any edit to the guide would make the executor out of date.
  howTo: howTo ? `${howTo.title ? `“${asText(howTo.title)}” in ` : ''}${codeSpan(howTo.path)}` : '',
  conventions: conventions.map(redactSecrets),
});

/** By nature, the recipes that the taxonomy does not hold yet. Each goes to the nature that has most of its commits. */
async function unwrittenRecipes(
  project: Project,
  taxonomy: Taxonomy,
  membership: Membership,
  revision?: string,
): Promise<Map<string | undefined, string[][]>> {
  const byNature = new Map<string | undefined, string[][]>();
  if (!predatesRecipes(taxonomy)) return byNature;
  const { loadLearnedRecipes } = await import('../recipes/load.js');
  const [recipes, { howTos }] = await Promise.all([loadLearnedRecipes(project, revision), loadInstructions(project)]);
  for (const recipe of recipesWorthKeeping(recipes, howTos, (await loadHistory(project, revision)).commits)) {
    const commits = recipe.instances.map(({ commit }) => commit);
    addToGroup(byNature, natureOfMost(commits, membership), formatRecipe(recipe));
  }
  return byNature;
}

/** Reads the project once, with its history up to the taxonomy's `As of` commit where this clone has it. */
export async function loadFacts(project: Project, taxonomy: Taxonomy): Promise<(nature: Nature) => ExecutorFacts> {
  const [{ revision, commits, membership }, files, git] = await Promise.all([
    loadAsOf(project, taxonomy),
    listFiles(project),
    gitState(project),
  ]);
  const outside = taxonomy.natures
    .flatMap(({ evidence }) => evidence)
    .filter((short) => !commits.some(({ hash }) => hash.startsWith(short)));
  const cited =
    outside.length > 0 ? await readCommits(project, [...(await resolveCommits(project, outside)).values()]) : [];
  const unwritten = await unwrittenRecipes(project, taxonomy, membership, revision);
  const stack = readStack(project, files)
    .slice(0, MOST.stack)
    .map(({ name, version = '' }) => oneLine(`${name} ${version}`))
    .join(', ');
  const guidance = new Map<string, Guidance>();
  for (const nature of taxonomy.natures) {
    guidance.set(
      nature.id,
      await guidanceFor(project, taxonomy, nature, changedFiles(nature, membership, files), revision),
    );
  }
  const nameOf = (id: string): string => taxonomy.natures.find((nature) => nature.id === id)?.name ?? id;
  const recipesOf = ({ id, recipe }: Nature): string[][] => (recipe ? [recipe] : (unwritten.get(id) ?? []));
  return (nature) => ({
    ...nature,
    ...historyFacts(nature, membership, commits, files, cited),
    ...guidanceFacts(guidance.get(nature.id)),
    hasRecipe: Boolean(nature.recipe?.length),
    checklists: recipesOf(nature)
      .filter((lines) => lines.length > 0)
      .slice(0, MOST.checklists)
      .map(checklistOf),
    definition: redactSecrets(nature.definition),
    riskReason: redactSecrets(
      commits.length > 0 && !(git.usable && git.shallow)
        ? recountedReason(nature, weightedMembers(nature.id, membership, commits, files), commits)
        : nature.riskReason,
    ),
    constraints: nature.constraints.map(redactSecrets),
    summary: oneLine(redactSecrets(nature.definition), MOST.summary),
    highRisk: nature.risk === 'HIGH',
    after: nature.after.map(nameOf).join(', '),
    folder: git.usable ? git.prefix : '',
    stack,
    paths: [...nature.paths, ...nature.adds],
    fieldGuide: nature.fieldGuide ?? '',
    protectedPaths: [...taxonomy.protectedPaths, ...nature.protectedPaths],
  });
}
