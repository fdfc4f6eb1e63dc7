import { mapStatus } from "../maps/status.js";
import { readPlan } from "../plan/store.js";
import { checkPlan, pathExists } from "../plan/validate.js";
import { skillPath } from "../project/layout.js";
import { readTaxonomy } from "../taxonomy/store.js";
import { labelOf } from "./current.js";
import { whatIsNext } from "./next.js";
import { isOpen, listRuns } from "./records.js";
const hasExecutor = (project, { executor }) => executor.includes(":") || [skillPath(executor), `.claude/commands/${executor}.md`].some((path) => pathExists(project, path));
async function readStatus(project) {
  const [taxonomy, plan] = [readTaxonomy(project), readPlan(project)];
  const natures = taxonomy?.natures ?? [];
  const missingExecutors = natures.filter((nature) => !hasExecutor(project, nature)).map(({ executor }) => executor);
  const problems = plan ? checkPlan(project, plan, taxonomy) : [];
  const maps = await mapStatus(project);
  const openSteps = listRuns(project, plan).filter(isOpen).map((run) => {
    const { nature, goal, files } = run.task;
    return {
      label: labelOf(run),
      number: run.step?.number,
      nature,
      goal,
      files,
      verified: Boolean(run.record.verified)
    };
  });
  const first = [
    !taxonomy && "use /nature-populator, or run `nature populate --yes`.",
    problems.some(({ severity }) => severity === "error") && "mend the errors in the plan.",
    missingExecutors.length > 0 && openSteps.length === 0 && `\`nature build\` writes the executors. Then ${whatIsNext(project, plan)}`
  ].find((advice) => typeof advice === "string");
  return {
    populated: taxonomy !== void 0,
    natures: natures.length,
    missingExecutors,
    staleMaps: maps.filter(({ state }) => state !== "fresh").map(({ source, state }) => ({ source, state })),
    plan,
    problems,
    openSteps,
    next: first ?? whatIsNext(project, plan)
  };
}
export {
  readStatus
};
