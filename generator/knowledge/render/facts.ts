import { oneLine } from '../../base/common/text.js';
import { listFiles } from '../../base/git/files.js';
import { gitState, resolveCommits } from '../../base/git/state.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { loadMembership } from '../discovery/load.js';
import { recipeOf } from '../discovery/recipe.js';
import { usualFiles } from '../discovery/usual-files.js';
import { type Guidance, guidanceFor } from '../evidence/guidance.js';
import { loadHistory } from '../evidence/history.js';
import { readStack } from '../evidence/stack.js';
import type { Nature, Taxonomy } from '../taxonomy/model.js';
import { type RecipeFacts, recipeFacts } from './recipe-facts.js';

/** What an executor's templates are filled with. */
export interface ExecutorFacts
  extends RecipeFacts,
    Pick<Nature, 'id' | 'name' | 'executor' | 'definition' | 'risk' | 'riskReason'> {
  summary: string;
  highRisk: boolean;
  /** Names of the natures that go first. */
  after: string;
  /** The package's folder, in a monorepo. */
  folder: string;
  stack: string;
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

const MOST = { stack: 5, summary: 120 };

const guidanceFacts = ({
  checks = [],
  narrowChecks = [],
  howTo,
  conventions = [],
}: Partial<Guidance> = {}): Pick<ExecutorFacts, 'checks' | 'narrowCheck' | 'howTo' | 'conventions'> => ({
  checks: checks.map(redactSecrets),
  narrowCheck: narrowChecks[0] ?? '',
  // No line numbers: any edit to the guide would make the executor out of date.
  howTo: howTo ? `${howTo.title ? `“${asText(howTo.title)}” in ` : ''}${codeSpan(howTo.path)}` : '',
  conventions: conventions.map(redactSecrets),
});

/** Reads the project once, with its history up to the taxonomy's `As of` commit where this clone has it. */
export async function loadFacts(project: Project, taxonomy: Taxonomy): Promise<(nature: Nature) => ExecutorFacts> {
  const [revision] = (await resolveCommits(project, [taxonomy.asOf ?? ''])).values();
  const [{ commits }, files, git] = await Promise.all([
    loadHistory(project, revision),
    listFiles(project),
    gitState(project),
  ]);
  const membership = await loadMembership(project, taxonomy.natures, revision);
  const stack = readStack(project, files)
    .slice(0, MOST.stack)
    .map(({ name, version = '' }) => oneLine(`${name} ${version}`))
    .join(', ');
  const guidance = new Map<string, Guidance>();
  for (const nature of taxonomy.natures) {
    const changed = usualFiles(nature, membership, files);
    guidance.set(nature.id, await guidanceFor(project, taxonomy, nature, changed, revision));
  }
  const nameOf = (id: string): string => taxonomy.natures.find((nature) => nature.id === id)?.name ?? id;
  return (nature) => ({
    ...nature,
    ...recipeFacts(recipeOf(nature.id, membership, commits, files)),
    definition: redactSecrets(nature.definition),
    riskReason: redactSecrets(nature.riskReason),
    constraints: nature.constraints.map(redactSecrets),
    summary: oneLine(redactSecrets(nature.definition), MOST.summary),
    highRisk: nature.risk === 'HIGH',
    after: nature.after.map(nameOf).join(', '),
    folder: git.usable ? git.prefix : '',
    stack,
    ...guidanceFacts(guidance.get(nature.id)),
    paths: [...nature.paths, ...nature.adds],
    fieldGuide: nature.fieldGuide ?? '',
    protectedPaths: [...taxonomy.protectedPaths, ...nature.protectedPaths],
  });
}
