import { anyDepthPatterns, matcherOf, scopePatterns } from "../common/globs.js";
import { planText } from "../plan/format.js";
import { NatureError } from "../project/errors.js";
import { agentPath, MAPS_DIR, PLAN_FILE, SKILLS_DIR, STATE_DIR, TAXONOMY_FILE } from "../project/layout.js";
import { once } from "../project/root.js";
import { readTaxonomy } from "../taxonomy/store.js";
function taxonomyIfSound(project) {
  return once(project, "sound taxonomy", () => {
    try {
      return readTaxonomy(project);
    } catch (error) {
      if (error instanceof NatureError) return void 0;
      throw error;
    }
  });
}
const natureOf = (project, id) => taxonomyIfSound(project)?.natures.find((nature) => nature.id === id);
const checksOf = (project, { checks, nature }) => checks.length > 0 ? checks : natureOf(project, nature)?.verify ?? [];
const constraintsOf = (project, { constraints, nature }) => [
  .../* @__PURE__ */ new Set([...constraints, ...natureOf(project, nature)?.constraints.map(planText) ?? []])
];
const riskOf = (project, { risk, nature }) => risk ?? natureOf(project, nature)?.risk ?? "MEDIUM";
const protectedPathsOf = (project, id) => [
  ...taxonomyIfSound(project)?.protectedPaths ?? [],
  ...natureOf(project, id)?.protectedPaths ?? []
];
const protectedPathsIn = (project, { record, task }) => [
  .../* @__PURE__ */ new Set([...record.protectedPaths, ...protectedPathsOf(project, task.nature)])
];
function boundsOf(project, run) {
  const executors = [run.task, ...taxonomyIfSound(project)?.natures ?? []].map(({ executor }) => executor);
  const generated = ["nature-*", ...executors].flatMap((name) => [`${SKILLS_DIR}/${name}`, agentPath(name)]);
  return {
    scope: scopePatterns(run.task.files),
    protected: anyDepthPatterns(protectedPathsIn(project, run)),
    own: scopePatterns([TAXONOMY_FILE, PLAN_FILE, MAPS_DIR, STATE_DIR, ...generated])
  };
}
function countsFor(project, run) {
  const isOwn = matcherOf(boundsOf(project, run).own);
  const named = [...run.task.files, ...protectedPathsIn(project, run)].filter(isOwn);
  const isNamed = matcherOf(scopePatterns(named));
  return (path) => !isOwn(path) || isNamed(path);
}
export {
  boundsOf,
  checksOf,
  constraintsOf,
  countsFor,
  natureOf,
  protectedPathsIn,
  protectedPathsOf,
  riskOf,
  taxonomyIfSound
};
