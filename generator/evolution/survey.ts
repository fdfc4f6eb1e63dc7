import { loadMembership } from '../discovery/load.js';
import { type Gotcha, readGotchas } from '../evidence/gotchas.js';
import { loadHistory } from '../evidence/history.js';
import { uncommittedPaths } from '../git/work-tree.js';
import { listFiles } from '../project/files.js';
import type { Project } from '../project/root.js';
import { finishedSteps } from '../steps/finished.js';
import type { Taxonomy } from '../taxonomy/model.js';
import { commitsSince } from './baseline.js';
import { deadGlobs, mended } from './detect/gone.js';
import { newWarnings } from './detect/gotchas.js';
import type { Survey } from './model.js';
import { readDepartures, textAt } from './past.js';

/** With no `baseline`, the whole history is new. */
export async function surveyOf(project: Project, taxonomy: Taxonomy, baseline?: string): Promise<Survey> {
  const [{ commits }, files] = await Promise.all([loadHistory(project), listFiles(project)]);
  const fresh = (baseline && (await commitsSince(project, baseline))) || commits;
  const departures = await readDepartures(project, { fresh, files });
  const dead = new Map(taxonomy.natures.map((nature) => [nature.id, deadGlobs(nature, files, departures)]));
  const natures = taxonomy.natures.map((nature) => mended(nature, dead.get(nature.id)?.filter(({ to }) => to) ?? []));
  const membership = await loadMembership(project, natures);
  return { natures, dead, files, commits, fresh, membership, steps: finishedSteps(project) };
}

/** The warnings that the documents have gained. A document that is a field guide is read as one already. */
export async function readNewWarnings(project: Project, survey: Survey, baseline?: string): Promise<Gotcha[]> {
  const guides = survey.natures.map(({ fieldGuide }) => fieldGuide);
  const all = readGotchas(project.root, survey.files).filter(({ path }) => !guides.includes(path));
  if (!baseline) return all;
  const changed = survey.fresh.flatMap(({ files }) => files.map(({ path }) => path));
  const warnings: Gotcha[] = [];
  for (const path of new Set([...changed, ...(await uncommittedPaths(project))])) {
    const inside = all.filter((gotcha) => gotcha.path === path);
    if (inside.length > 0) warnings.push(...newWarnings(inside, await textAt(project, baseline, path)));
  }
  return warnings;
}
