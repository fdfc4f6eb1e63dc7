import { gitState } from '../../base/git/state.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { predatesRecipes } from '../../knowledge/discovery/recipe-commits.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireTaxonomy, type StoredTaxonomy } from '../../knowledge/taxonomy/store.js';
import { draftNatures } from '../drafts/draft.js';
import { baselineOf, commitsSince } from './baseline.js';
import { withoutDecided } from './decisions.js';
import { findExecutorUpdates } from './detect/executors.js';
import { findMoves, findRetirement } from './detect/gone.js';
import { findGotchas } from './detect/gotchas.js';
import { findMerges } from './detect/merges.js';
import { findNewNatures } from './detect/new-natures.js';
import { findPaths } from './detect/paths.js';
import { findRecipes } from './detect/recipes.js';
import { findRisk } from './detect/risk.js';
import { findSignals } from './detect/signals.js';
import { findSplit } from './detect/splits.js';
import { FEWEST_COMMITS, type Finding, KINDS, type Proposal, type Suggestion, type Survey } from './model.js';
import { toProposal } from './present.js';
import { findOutdatedCounts } from './recount.js';
import { readNewWarnings, surveyOf } from './survey.js';

/** New commits are worth a refresh of the executors, with nothing else to propose, from this many. */
const COMMITS_FOR_A_REFRESH = 25;

/** What is open for the user to decide. */
export interface Agenda {
  taxonomy: StoredTaxonomy;
  suggestions: Suggestion[];
  head?: string;
  baseline?: string;
  /** Whether accepting brings the executors up to `head`. */
  advances: boolean;
}

function updateOf({ id, name }: Nature, aspect: string, findings: Finding[]): Suggestion[] {
  return findings.length > 0
    ? [{ id: `${aspect}-${id}`, kind: 'update', nature: id, lead: `${name}, ${aspect}`, findings }]
    : [];
}

async function findTaxonomyChanges(
  project: Project,
  taxonomy: Taxonomy,
  survey: Survey,
  baseline?: string,
): Promise<Suggestion[]> {
  const warnings = await readNewWarnings(project, survey, baseline);
  const guideOf = ({ fieldGuide }: Nature): string => (fieldGuide && readSource(project.root, fieldGuide).text) || '';
  const perNature = survey.natures.flatMap((nature) => {
    const dead = survey.dead.get(nature.id) ?? [];
    const retirement = findRetirement(nature, dead, survey.files);
    if (retirement) return [retirement];
    return [
      ...updateOf(nature, 'signals', findSignals(survey, nature)),
      ...updateOf(nature, 'paths', [...findMoves(nature, dead), ...findPaths(survey, nature)]),
      ...updateOf(nature, 'risk', findRisk(survey, nature)),
      ...updateOf(nature, 'gotchas', findGotchas(survey, nature, warnings, guideOf(nature))),
      ...findSplit(survey, nature),
    ];
  });
  const whole = survey.natures.filter(
    ({ id }) => !perNature.some(({ kind, nature }) => kind !== 'update' && nature === id),
  );
  const offerAll = predatesRecipes(taxonomy) && survey.commits.length > 0;
  const drafts = offerAll || survey.fresh.length >= FEWEST_COMMITS ? await draftNatures(project, survey.natures) : [];
  return [
    ...perNature,
    ...findRecipes(survey, drafts, offerAll),
    ...findNewNatures(
      survey,
      drafts.filter(({ nature }) => !nature.recipe),
    ),
    ...findMerges(survey, whole),
    ...(await findOutdatedCounts(project, { ...taxonomy, natures: survey.natures })),
  ];
}

export async function readAgenda(project: Project): Promise<Agenda> {
  const taxonomy = requireTaxonomy(project);
  const state = await gitState(project);
  const head = state.usable ? state.head : undefined;
  const baseline = await baselineOf(project, taxonomy, taxonomy.document.text);
  const survey = await surveyOf(project, taxonomy, baseline);
  const changes = await findTaxonomyChanges(project, taxonomy, survey, baseline);

  const unread = (taxonomy.asOf && (await commitsSince(project, taxonomy.asOf))) || [];
  const borneOut = changes.some(({ findings }) => findings.some(({ commits }) => commits.length > 0));
  const advances = borneOut || unread.length >= COMMITS_FOR_A_REFRESH;
  const rendered = advances ? { ...taxonomy, asOf: head } : taxonomy;
  const refreshing = unread.length >= COMMITS_FOR_A_REFRESH ? unread : [];
  const executors = await findExecutorUpdates(project, rendered, survey, refreshing);

  const found = [...changes, ...executors].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return { taxonomy, suggestions: await withoutDecided(project, taxonomy, found), head, baseline, advances };
}

/** What the project's new commits, documents and finished steps suggest. Writes only cache. */
export async function listProposals(project: Project): Promise<Proposal[]> {
  return (await readAgenda(project)).suggestions.map(toProposal);
}
