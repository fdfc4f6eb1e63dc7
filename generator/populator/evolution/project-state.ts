import { listFiles } from '../../base/git/files.js';
import { uncommittedPaths } from '../../base/git/work-tree.js';
import type { Project } from '../../base/project/root.js';
import { finishedSteps } from '../../executor/steps/finished-log.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { type Gotcha, readGotchas } from '../../knowledge/evidence/gotchas.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { commitsSince } from './baseline.js';
import { deadGlobs, withGlobsUpdated } from './detect/gone.js';
import { type NewGotcha, newWarnings } from './detect/gotchas.js';
import { type ProjectState, touching } from './model.js';
import { readRemovedFiles, textAt } from './removed-files.js';

const VERSIONS_READ = 40;

/** With no `baseline`, the whole history is new. */
export async function readProjectState(project: Project, taxonomy: Taxonomy, baseline?: string): Promise<ProjectState> {
  const [{ commits }, files] = await Promise.all([loadHistory(project), listFiles(project)]);
  const fresh = (baseline && (await commitsSince(project, baseline))) || commits;
  const removedFiles = await readRemovedFiles(project, { fresh, files });
  const dead = new Map(taxonomy.natures.map((nature) => [nature.id, deadGlobs(nature, files, removedFiles)]));
  const natures = taxonomy.natures.map((nature) =>
    withGlobsUpdated(nature, dead.get(nature.id)?.filter(({ to }) => to) ?? []),
  );
  const membership = await loadMembership(project, natures);
  return { natures, dead, files, commits, fresh, membership, steps: finishedSteps(project) };
}

/** Goes back through a document's commits, to find the one that brought each of its `warnings`. */
async function withCommits(
  project: Project,
  warnings: Gotcha[],
  path: string,
  commits: Commit[],
): Promise<NewGotcha[]> {
  const broughtBy = new Map<Gotcha, Commit>();
  let present = warnings;
  for (const commit of commits.slice(0, VERSIONS_READ)) {
    if (present.length === 0) break;
    const absent = newWarnings(present, await textAt(project, commit.hash, path));
    present = present.filter((gotcha) => !absent.includes(gotcha));
    for (const gotcha of present) broughtBy.set(gotcha, commit);
  }
  return warnings.map((gotcha) => ({ ...gotcha, commit: broughtBy.get(gotcha) }));
}

/** The warnings that the documents have gained. A document that is a field guide is read as one already. */
export async function readNewWarnings(project: Project, state: ProjectState, baseline?: string): Promise<NewGotcha[]> {
  const guides = state.natures.map(({ fieldGuide }) => fieldGuide);
  const all = readGotchas(project.root, state.files).filter(({ path }) => !guides.includes(path));
  if (!baseline) return all;
  const uncommitted = await uncommittedPaths(project);
  const warnings: NewGotcha[] = [];
  for (const path of new Set(all.map((gotcha) => gotcha.path))) {
    const commits = touching(state.fresh, (changed) => changed === path);
    if (commits.length === 0 && !uncommitted.includes(path)) continue;
    const inside = all.filter((gotcha) => gotcha.path === path);
    const gained = newWarnings(inside, await textAt(project, baseline, path));
    warnings.push(...(await withCommits(project, gained, path, commits)));
  }
  return warnings;
}
