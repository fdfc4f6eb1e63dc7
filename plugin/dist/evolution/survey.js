import { loadMembership } from "../discovery/load.js";
import { readGotchas } from "../evidence/gotchas.js";
import { loadHistory } from "../evidence/history.js";
import { uncommittedPaths } from "../git/work-tree.js";
import { listFiles } from "../project/files.js";
import { finishedSteps } from "../steps/finished.js";
import { commitsSince } from "./baseline.js";
import { deadGlobs, mended } from "./detect/gone.js";
import { newWarnings } from "./detect/gotchas.js";
import { readDepartures, textAt } from "./past.js";
async function surveyOf(project, taxonomy, baseline) {
  const [{ commits }, files] = await Promise.all([loadHistory(project), listFiles(project)]);
  const fresh = baseline && await commitsSince(project, baseline) || commits;
  const departures = await readDepartures(project, { fresh, files });
  const dead = new Map(taxonomy.natures.map((nature) => [nature.id, deadGlobs(nature, files, departures)]));
  const natures = taxonomy.natures.map((nature) => mended(nature, dead.get(nature.id)?.filter(({ to }) => to) ?? []));
  const membership = await loadMembership(project, natures);
  return { natures, dead, files, commits, fresh, membership, steps: finishedSteps(project) };
}
async function readNewWarnings(project, survey, baseline) {
  const guides = survey.natures.map(({ fieldGuide }) => fieldGuide);
  const all = readGotchas(project.root, survey.files).filter(({ path }) => !guides.includes(path));
  if (!baseline) return all;
  const changed = survey.fresh.flatMap(({ files }) => files.map(({ path }) => path));
  const warnings = [];
  for (const path of /* @__PURE__ */ new Set([...changed, ...await uncommittedPaths(project)])) {
    const inside = all.filter((gotcha) => gotcha.path === path);
    if (inside.length > 0) warnings.push(...newWarnings(inside, await textAt(project, baseline, path)));
  }
  return warnings;
}
export {
  readNewWarnings,
  surveyOf
};
