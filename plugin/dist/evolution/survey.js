import { loadMembership } from "../discovery/load.js";
import { readGotchas } from "../evidence/gotchas.js";
import { loadHistory } from "../evidence/history.js";
import { uncommittedPaths } from "../git/work-tree.js";
import { listFiles } from "../project/files.js";
import { finishedSteps } from "../steps/finished.js";
import { commitsSince } from "./baseline.js";
import { deadGlobs, mended } from "./detect/gone.js";
import { newWarnings } from "./detect/gotchas.js";
import { touching } from "./model.js";
import { readDepartures, textAt } from "./past.js";
const VERSIONS_READ = 40;
async function surveyOf(project, taxonomy, baseline) {
  const [{ commits }, files] = await Promise.all([loadHistory(project), listFiles(project)]);
  const fresh = baseline && await commitsSince(project, baseline) || commits;
  const departures = await readDepartures(project, { fresh, files });
  const dead = new Map(taxonomy.natures.map((nature) => [nature.id, deadGlobs(nature, files, departures)]));
  const natures = taxonomy.natures.map((nature) => mended(nature, dead.get(nature.id)?.filter(({ to }) => to) ?? []));
  const membership = await loadMembership(project, natures);
  return { natures, dead, files, commits, fresh, membership, steps: finishedSteps(project) };
}
async function withCommits(project, warnings, path, commits) {
  const broughtBy = /* @__PURE__ */ new Map();
  let present = warnings;
  for (const commit of commits.slice(0, VERSIONS_READ)) {
    if (present.length === 0) break;
    const absent = newWarnings(present, await textAt(project, commit.hash, path));
    present = present.filter((gotcha) => !absent.includes(gotcha));
    for (const gotcha of present) broughtBy.set(gotcha, commit);
  }
  return warnings.map((gotcha) => ({ ...gotcha, commit: broughtBy.get(gotcha) }));
}
async function readNewWarnings(project, survey, baseline) {
  const guides = survey.natures.map(({ fieldGuide }) => fieldGuide);
  const all = readGotchas(project.root, survey.files).filter(({ path }) => !guides.includes(path));
  if (!baseline) return all;
  const uncommitted = await uncommittedPaths(project);
  const warnings = [];
  for (const path of new Set(all.map((gotcha) => gotcha.path))) {
    const commits = touching(survey.fresh, (changed) => changed === path);
    if (commits.length === 0 && !uncommitted.includes(path)) continue;
    const inside = all.filter((gotcha) => gotcha.path === path);
    const gained = newWarnings(inside, await textAt(project, baseline, path));
    warnings.push(...await withCommits(project, gained, path, commits));
  }
  return warnings;
}
export {
  readNewWarnings,
  surveyOf
};
