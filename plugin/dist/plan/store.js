import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { encodeExactly } from "../project/encoding.js";
import { NatureError } from "../project/errors.js";
import { PLAN_FILE, STATE_DIR } from "../project/layout.js";
import { LIMITS } from "../project/limits.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { counted, digest } from "../project/text.js";
import { writeInside } from "../project/write.js";
import { parsePlan } from "./parse.js";
const hasPlan = (project) => existsSync(join(project.root, PLAN_FILE));
function readPlan(project) {
  const document = readDocument(project.root, PLAN_FILE);
  return document && { ...parsePlan(document.text), document };
}
function readPlanIfSound(project) {
  try {
    return readPlan(project);
  } catch (error) {
    if (error instanceof NatureError) return void 0;
    throw error;
  }
}
function noPlan() {
  throw new NatureError(
    `This project has no ${PLAN_FILE}.`,
    "Run `nature plan new REQUEST`. A single step needs no plan: `nature step start --nature ID`."
  );
}
const requirePlan = (project) => readPlan(project) ?? noPlan();
function requireStep({ steps }, number) {
  const step = steps[number - 1];
  if (step) return step;
  throw new NatureError(
    `There is no step ${number}: the plan has ${counted(steps.length, "step")}.`,
    "`nature plan show` lists them."
  );
}
function encodePlan(text, original) {
  const bytes = original ? encodeExactly({ ...original, text }, PLAN_FILE) : Buffer.from(text);
  if (bytes.length > LIMITS.documentBytes) {
    throw new NatureError(
      `The plan would have ${bytes.length} bytes; the limit is ${LIMITS.documentBytes}.`,
      "Shorten the text, or name folders in place of many files. Nothing was changed."
    );
  }
  parsePlan(text);
  return bytes;
}
function savePlan(project, text, { document }) {
  writeInside(project.root, PLAN_FILE, encodePlan(text, document));
}
function archivePlan(project) {
  const bytes = readFileSync(resolveInside(project.root, PLAN_FILE));
  const path = `${STATE_DIR}/plans/${digest(bytes).slice(0, 10)}.md`;
  writeInside(project.root, path, bytes);
  return path;
}
const removePlan = (project) => rmSync(join(project.root, PLAN_FILE));
export {
  archivePlan,
  encodePlan,
  hasPlan,
  noPlan,
  readPlan,
  readPlanIfSound,
  removePlan,
  requirePlan,
  requireStep,
  savePlan
};
