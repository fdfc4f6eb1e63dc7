import { listFiles } from '../../base/git/files.js';
import { gitState } from '../../base/git/state.js';
import { NatureError } from '../../base/project/errors.js';
import { isArtifact } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import type { NatureMatch } from '../../knowledge/discovery/model.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { loadGraph } from '../../knowledge/graph/load.js';
import { testsFor } from '../../knowledge/graph/queries.js';
import { auditProject, reviewChange } from '../../knowledge/omissions/load.js';
import type { ChangedFile, Warning } from '../../knowledge/omissions/model.js';
import { readTaxonomy } from '../../knowledge/taxonomy/store.js';
import { DEEPEN, ignoreRulesSince, mergeBaseWith } from './base.js';
import { stagedChange, workTreeChange } from './change.js';
import { naturesOfChange } from './natures.js';

export interface ReviewRequest {
  base?: string;
  staged?: boolean;
  ignore?: string[];
}

export interface Review {
  /** What was reviewed, as in "the staged change". */
  subject: string;
  /** The commit that the change starts from. */
  base?: string;
  /** The paths of the change; absent for an audit of the whole tree. */
  changed?: string[];
  warnings: Warning[];
  silenced: Warning[];
  natures: NatureMatch[];
  tests: { path: string; reason: string }[];
  /** What kept the review from seeing everything, with the remedy. */
  notes: string[];
}

const SHALLOW_NOTE = `This clone is shallow, so little is known of what usually changes together. ${DEEPEN}`;

async function testsOf(project: Project, paths: string[]): Promise<Review['tests']> {
  if (paths.length === 0) return [];
  const [graph, files] = await Promise.all([loadGraph(project), listFiles(project)]);
  const existing = new Set(files);
  return testsFor(graph, files, paths).flatMap(({ path, reason }) => (existing.has(path) ? { path, reason } : []));
}

/** Warnings show paths from the repository's top, so that is how people will copy them into a rule. */
const fromRoot = (rules: string[], prefix: string): string[] =>
  rules.map((rule) => rule.replace(/\S+/g, (word) => (word.startsWith(prefix) ? word.slice(prefix.length) : word)));

export async function runAudit(project: Project, { ignore = [] }: ReviewRequest): Promise<Review> {
  const state = await gitState(project);
  const { natures } = readTaxonomy(project) ?? {};
  const omissions = await auditProject(project, {
    natures,
    ignore: fromRoot(ignore, state.usable ? state.prefix : ''),
  });
  const notes = state.usable && state.shallow ? [SHALLOW_NOTE] : [];
  return { subject: 'the project as it stands', ...omissions, natures: [], tests: [], notes };
}

export async function runReview(
  project: Project,
  { base: revision, staged, ignore = [] }: ReviewRequest,
): Promise<Review> {
  const state = await gitState(project);
  if (!state.usable) {
    const remedy = 'Run it in a git repository, or name the files to `nature impact`.';
    throw new NatureError(`The change is unknown: ${state.reason}.`, remedy);
  }
  const { head, shallow, prefix } = state;
  if (revision !== undefined && !head)
    throw new NatureError('This branch has no commits yet.', 'Leave out --base to review the uncommitted files.');
  const taxonomy = readTaxonomy(project);
  const base = revision === undefined ? head : await mergeBaseWith(project, revision, shallow);
  const earlier = base === head ? undefined : base;
  const reading: Promise<{ files: ChangedFile[]; unstaged?: ChangedFile[] }> = staged
    ? stagedChange(project, base)
    : workTreeChange(project, base, head).then((files) => ({ files }));
  // These are needed later, and load while git looks for the change.
  const [{ files, unstaged }] = await Promise.all([reading, listFiles(project), loadHistory(project, earlier)]);
  const own = files.filter(({ path }) => !isArtifact(path));
  const changed = own.map(({ path }) => path);

  const [natures, tests, trailers] = await Promise.all([
    naturesOfChange(project, own, taxonomy?.natures, earlier),
    testsOf(project, changed),
    earlier ? ignoreRulesSince(project, earlier) : [],
  ]);
  const nature = taxonomy?.natures.find(({ id }) => id === natures[0]?.id);
  const omissions = await reviewChange(project, files, {
    base: earlier,
    natures: taxonomy?.natures,
    protectedPaths: [...(taxonomy?.protectedPaths ?? []), ...(nature?.protectedPaths ?? [])],
    ignore: fromRoot([...ignore, ...trailers], prefix),
    overrides: unstaged,
  });
  const subject =
    revision === undefined ? `the ${staged ? 'staged' : 'uncommitted'} change` : `the change since ${revision}`;
  return { subject, base, changed, ...omissions, natures, tests, notes: shallow ? [SHALLOW_NOTE] : [] };
}
