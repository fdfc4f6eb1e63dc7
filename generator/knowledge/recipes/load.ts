import { unique } from '../../base/common/collections.js';
import { memoized } from '../../base/common/memo.js';
import { type FileDiff, readDiffs } from '../../base/git/diffs.js';
import { listFiles } from '../../base/git/files.js';
import { GitFailure, lacksObjects } from '../../base/git/run.js';
import { readSource } from '../../base/project/read.js';
import { once, type Project } from '../../base/project/root.js';
import { loadHistory } from '../evidence/history.js';
import { type EntryCandidate, pathThenOf } from './entries.js';
import { learnRecipes } from './learn.js';
import type { LearnedRecipe, ProjectView } from './model.js';

/** A larger file is data, and nobody adds to it by hand. */
const READ_BYTES = 1024 * 1024;

/** Today's files, with the history up to `revision` or else up to the checked-out commit. */
export function loadProjectView(project: Project, revision?: string): Promise<ProjectView> {
  return once(project, `project view ${revision}`, async () => {
    const [files, { commits }] = await Promise.all([listFiles(project), loadHistory(project, revision)]);
    return { files, commits, read: memoized((path) => readSource(project.root, path, READ_BYTES).text) };
  });
}

async function readCandidates(project: Project, candidates: EntryCandidate[]): Promise<Map<string, FileDiff[]>> {
  const paths = unique(candidates.flatMap(({ fileAt }) => [...fileAt.values()].map(pathThenOf)));
  try {
    return await readDiffs(
      project,
      candidates.map(({ commit }) => commit.hash),
      paths,
    );
  } catch (error) {
    if (!(error instanceof GitFailure && lacksObjects(error))) throw error;
    // A partial clone has the history but not its contents. Members and routines need none, so they are still learned.
    process.stderr.write(
      `Recipes for new entries were not learned, because this clone lacks the contents of earlier commits.\n`,
    );
    return new Map();
  }
}

/** Learns from any view of the project, such as one without the change that is under review. */
export const learnRecipesIn = (project: Project, view: ProjectView): Promise<LearnedRecipe[]> =>
  learnRecipes(view, (candidates) => readCandidates(project, candidates));

/** The recipes that the history shows, whatever the taxonomy says. */
export function loadLearnedRecipes(project: Project, revision?: string): Promise<LearnedRecipe[]> {
  return once(project, `recipes ${revision}`, async () =>
    learnRecipesIn(project, await loadProjectView(project, revision)),
  );
}
