import { PLAN_FILE } from "../project/layout.js";
import { oneLine } from "../project/text.js";
import { highestRisk } from "../taxonomy/model.js";
import { nextStep } from "./model.js";
const LINE_CHARACTERS = 200;
const PATHS_SHOWN = 12;
function someOf(paths, limit = PATHS_SHOWN) {
  const shown = paths.slice(0, limit).map((path) => oneLine(path, LINE_CHARACTERS));
  return paths.length > limit ? `${shown.join(", ")} and ${paths.length - limit} more` : shown.join(", ");
}
const markedFiles = ({ files, newFiles }) => files.map((path) => newFiles.includes(path) ? `${path} (new)` : path);
const planData = ({ id, request, steps }) => ({
  id,
  request,
  risk: highestRisk(steps.flatMap(({ risk, state }) => risk && state !== "skipped" ? [risk] : [])),
  steps
});
function planLines({ id, request, steps }, { files = true } = {}) {
  return [
    `Plan ${id} (${PLAN_FILE}): ${oneLine(request, LINE_CHARACTERS)}`,
    ...steps.flatMap((step) => [
      `${step.number}. [${step.state.replace("-", " ")}] ${step.nature}${step.risk ? `, risk ${step.risk}` : ""}: ${oneLine(step.goal, LINE_CHARACTERS)}`,
      ...files && step.files.length > 0 ? [`   ${someOf(markedFiles(step))}`] : []
    ])
  ];
}
const problemLine = ({ severity, line, message, remedy }) => `${severity}: ${PLAN_FILE}:${line}: ${message} ${remedy}`;
function nextInPlan(plan) {
  const step = nextStep(plan);
  if (!step) return "the plan is finished. Look over the change; `nature plan close` puts the plan away.";
  const verb = step.state === "in-progress" ? "resume" : "start";
  return `${verb} step ${step.number} with /${step.executor}, or with \`nature step start\`.`;
}
export {
  markedFiles,
  nextInPlan,
  planData,
  planLines,
  problemLine,
  someOf
};
