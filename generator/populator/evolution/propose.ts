import { gitState } from '../../base/git/state.js';
import { readSource } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { predatesRecipes } from '../../knowledge/discovery/recipe-commits.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireTaxonomy, type StoredTaxonomy } from '../../knowledge/taxonomy/store.js';
import { draftNatures } from '../drafts/draft.js';
import { baselineOf, commitsSince } from './baseline.js';
import { withoutDecided } from './decisions.js';
import { findRemovedSignals } from './detect/decision-tree.js';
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
import {
  type DetailedProposal,
  FEWEST_COMMITS,
  KINDS,
  type ProjectState,
  type Proposal,
  type ProposedEdit,
} from './model.js';
import { toProposal } from './present.js';
import { readNewWarnings, readProjectState } from './project-state.js';
import { findOutdatedCounts } from './recount.js';

/** New commits are worth a refresh of the executors, with nothing else to propose, from this many. */
const COMMITS_FOR_A_REFRESH = 25;

/** What is open for the user to decide. */
export interface OpenProposals {
  taxonomy: StoredTaxonomy;
  suggestions: DetailedProposal[];
  head?: string;
  baseline?: string;
  /** Whether accepting brings the executors up to `head`. */
  advances: boolean;
}

function updateOf({ id, name }: Nature, aspect: string, edits: ProposedEdit[]): DetailedProposal[] {
  return edits.length > 0
    ? [{ id: `${aspect}-${id}`, kind: 'update', nature: id, lead: `${name}, ${aspect}`, edits }]
    : [];
}

async function findTaxonomyChanges(
  project: Project,
  taxonomy: Taxonomy,
  state: ProjectState,
  baseline?: string,
): Promise<DetailedProposal[]> {
  const warnings = await readNewWarnings(project, state, baseline);
  const guideOf = ({ fieldGuide }: Nature): string => (fieldGuide && readSource(project.root, fieldGuide).text) || '';
  const perNature = state.natures.flatMap((nature) => {
    const dead = state.dead.get(nature.id) ?? [];
    const retirement = findRetirement(nature, dead, state.files);
    if (retirement) return [retirement];
    // Paths would give it every edit to those files, where its recipe or its Adds select just one operation.
    const isOneOperation = nature.paths.length === 0 && Boolean(nature.recipe?.length || nature.adds.length);
    return [
      ...updateOf(nature, 'signals', isOneOperation ? [] : findSignals(state, nature)),
      ...updateOf(nature, 'paths', [...findMoves(nature, dead), ...(isOneOperation ? [] : findPaths(state, nature))]),
      ...updateOf(nature, 'risk', findRisk(state, nature)),
      ...updateOf(nature, 'gotchas', findGotchas(state, nature, warnings, guideOf(nature))),
      ...(nature.recipe?.length ? [] : findSplit(state, nature)),
    ];
  });
  const whole = state.natures.filter(
    ({ id }) => !perNature.some(({ kind, nature }) => kind !== 'update' && nature === id),
  );
  const offerAll = predatesRecipes(taxonomy) && state.commits.length > 0;
  const drafts = offerAll || state.fresh.length >= FEWEST_COMMITS ? await draftNatures(project, state.natures) : [];
  return [
    ...perNature,
    ...findRecipes(state, drafts, offerAll),
    ...findNewNatures(
      state,
      drafts.filter(({ nature }) => !nature.recipe),
    ),
    ...findMerges(
      state,
      whole.filter(({ recipe }) => !recipe?.length),
    ),
    ...(await findRemovedSignals(project, taxonomy)),
    ...(await findOutdatedCounts(project, { ...taxonomy, natures: state.natures })),
  ];
}

export async function readOpenProposals(project: Project): Promise<OpenProposals> {
  const taxonomy = requireTaxonomy(project);
  const git = await gitState(project);
  const head = git.usable ? git.head : undefined;
  const baseline = await baselineOf(project, taxonomy, taxonomy.document.text);
  const state = await readProjectState(project, taxonomy, baseline);
  const changes = await findTaxonomyChanges(project, taxonomy, state, baseline);

  const unread = (taxonomy.asOf && (await commitsSince(project, taxonomy.asOf))) || [];
  const hasNewEvidence = changes.some(({ edits }) => edits.some(({ commits }) => commits.length > 0));
  const advances = hasNewEvidence || unread.length >= COMMITS_FOR_A_REFRESH;
  const rendered = advances ? { ...taxonomy, asOf: head } : taxonomy;
  const refreshing = unread.length >= COMMITS_FOR_A_REFRESH ? unread : [];
  const executors = await findExecutorUpdates(project, rendered, state, refreshing);

  const found = [...changes, ...executors].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return { taxonomy, suggestions: await withoutDecided(project, taxonomy, found), head, baseline, advances };
}

/** What the project's new commits, documents and finished steps suggest. Writes only cache. */
export async function listProposals(project: Project): Promise<Proposal[]> {
  return (await readOpenProposals(project)).suggestions.map(toProposal);
}
