import { unique } from '../../base/common/collections.js';
import { inScope } from '../../base/common/globs.js';
import { shortHash } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { loadFilePredictor } from '../../knowledge/prediction/load.js';
import { requireTaxonomy } from '../../knowledge/taxonomy/store.js';
import type { Task } from './model.js';

const PRECEDENTS = 3;
const CANDIDATES = 30;
/** A commit that changed none of the step's files is cited only if its message is at least this similar to the goal. */
const MIN_MESSAGE_SIMILARITY = 0.25;

/** The commits nearest to a step. A goal is often worded in the code's terms, so the request's own words count too. */
export async function precedentsOf(
  project: Project,
  { goal, files, nature }: Task,
  request: string,
): Promise<string[]> {
  const [predictor, { commits }, membership] = await Promise.all([
    loadFilePredictor(project),
    loadHistory(project),
    loadMembership(project, requireTaxonomy(project).natures),
  ]);
  // "Add a note to the README" is no precedent for adding a notes column.
  const isOfThisNature = ({ hash }: { hash: string }): boolean =>
    commits.some((commit) => commit.hash === hash && (membership.ofCommit(commit) ?? nature) === nature);
  const isNamed = inScope(files);
  const sharesFiles = (hash: string): boolean =>
    commits.some((commit) => commit.hash === hash && commit.files.some(({ path }) => isNamed(path)));
  const nearest = [
    ...predictor
      .precedentsFor(goal, CANDIDATES)
      .filter(({ hash, score }) => score >= MIN_MESSAGE_SIMILARITY || sharesFiles(hash)),
    ...predictor.precedentsFor(request, CANDIDATES).filter(({ hash }) => sharesFiles(hash)),
  ]
    .filter(isOfThisNature)
    .sort((a, b) => b.score - a.score);
  return unique(nearest.map(({ hash, subject }) => `${shortHash(hash)} ${subject}`)).slice(0, PRECEDENTS);
}
