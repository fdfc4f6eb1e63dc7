import { statSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../common/collections.js";
import { isGlob } from "../common/globs.js";
import { NatureError } from "../project/errors.js";
import { LIMITS } from "../project/limits.js";
import { projectPath, resolveInside } from "../project/paths.js";
import { planText } from "./format.js";
import { pathExists } from "./validate.js";
const mergeWishes = (shared, own) => ({
  goal: own.goal ?? shared.goal,
  doneWhen: own.doneWhen ?? shared.doneWhen,
  files: [...shared.files ?? [], ...own.files ?? []],
  constraints: [...shared.constraints ?? [], ...own.constraints ?? []],
  checks: [...shared.checks ?? [], ...own.checks ?? []]
});
function requireText(text, what) {
  if (!text.trim()) throw new NatureError(`The ${what} is empty.`, "Give it in a few words.");
  if (text.length <= LIMITS.requestCharacters) return text;
  throw new NatureError(
    `The ${what} has ${text.length} characters; the limit is ${LIMITS.requestCharacters}.`,
    "Keep what says what is to change."
  );
}
function scopeEntries(project, typed) {
  return unique(
    typed.map((text) => {
      const path = projectPath(project, requireText(text, "path"));
      resolveInside(project.root, path);
      const isFolder = statSync(join(project.root, path), { throwIfNoEntry: false })?.isDirectory();
      return path !== "." && (isFolder ?? text.endsWith("/")) ? `${path}/` : path;
    })
  );
}
const newAmong = (project, files) => files.filter((path) => !isGlob(path) && !pathExists(project, path));
function draftTask(project, nature, wishes) {
  const files = unique(wishes.files ?? []);
  const added = nature.adds.filter((glob) => !nature.paths.includes(glob));
  const checks = wishes.checks?.length ? wishes.checks : nature.verify;
  const proof = checks.length > 0 ? "the checks pass, " : "";
  return {
    nature: nature.id,
    executor: nature.executor,
    risk: nature.risk,
    goal: planText(wishes.goal || nature.definition),
    files,
    newFiles: files.filter((path) => added.includes(path) || newAmong(project, [path]).length > 0),
    constraints: unique([...wishes.constraints ?? [], ...nature.constraints].map(planText)).filter(Boolean),
    doneWhen: planText(wishes.doneWhen || `The goal is met, ${proof}and nothing outside these files has changed.`),
    checks: unique(checks.map(planText)).filter(Boolean),
    precedents: []
  };
}
async function identify(project, request, natures) {
  const { loadIdentifier } = await import("../routing/identify.js");
  return (await loadIdentifier(project))(request, { natures });
}
const expectedFiles = (nature, predicted) => [
  ...predicted.length > 0 ? predicted : nature.paths,
  ...nature.adds
];
async function draftPredictedTask(project, nature, wishes) {
  if (wishes.files?.length) return draftTask(project, nature, wishes);
  const { steps, constraints } = await identify(project, wishes.goal || nature.definition, [nature.id]);
  const files = expectedFiles(nature, steps[0]?.files ?? []);
  return draftTask(project, nature, mergeWishes(wishes, { files, constraints }));
}
export {
  draftPredictedTask,
  draftTask,
  expectedFiles,
  identify,
  mergeWishes,
  newAmong,
  requireText,
  scopeEntries
};
