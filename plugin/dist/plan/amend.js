import { unique } from "../common/collections.js";
import { syncMarkers } from "../hooks/markers.js";
import { NatureError } from "../project/errors.js";
import { withLock } from "../project/lock.js";
import { endRun } from "../steps/changes.js";
import { listRuns } from "../steps/records.js";
import { coverFiles } from "../steps/widen.js";
import { requireNature } from "../taxonomy/store.js";
import { draftPredictedTask, mergeWishes, newAmong } from "./draft.js";
import { addAmendment, changeNature, insertStep, moveStep, updateStep } from "./edit.js";
import { planText } from "./format.js";
import { isUnfinished, NO_REPORT } from "./model.js";
import { requirePlan, requireStep, savePlan } from "./store.js";
function unfinishedStep(plan, number) {
  const step = requireStep(plan, number);
  if (isUnfinished(step)) return step;
  const undo = step.state === "done" ? `, or take it back with \`nature step undo ${number}\`` : "";
  throw new NatureError(`Step ${number} is ${step.state}, and is kept as it is.`, `Add a step with --step${undo}.`);
}
function editStep(project, taxonomy, text, step, amendment) {
  const { shared: wishes, dropFiles } = amendment;
  const stray = dropFiles.find((path) => !step.files.includes(path));
  if (stray)
    throw new NatureError(`Step ${step.number} does not name ${stray}.`, "`nature plan show` lists its files.");
  const added = (wishes.files ?? []).filter((path) => !step.files.includes(path));
  const nature = amendment.nature === void 0 ? void 0 : requireNature(taxonomy, amendment.nature);
  const former = nature && taxonomy.natures.find(({ id: id2 }) => id2 === step.nature);
  const kept = step.constraints.filter((constraint) => !former?.constraints.map(planText).includes(constraint));
  const changes = {
    goal: wishes.goal ?? step.goal,
    doneWhen: wishes.doneWhen ?? step.doneWhen,
    files: [...step.files, ...added].filter((path) => !dropFiles.includes(path)),
    newFiles: [...step.newFiles, ...newAmong(project, added)],
    constraints: unique([...kept, ...nature?.constraints ?? [], ...wishes.constraints ?? []]),
    checks: wishes.checks?.length ? wishes.checks : nature?.verify ?? step.checks
  };
  if (!nature) return updateStep(text, step.number, changes);
  const { id, name, executor, risk } = nature;
  return changeNature(text, step.number, name, { ...changes, nature: id, executor, risk });
}
function requireOneChange({ steps, edit, skip, nature, dropFiles, shared, before }) {
  const describes = Object.values(shared).some((value) => value?.length);
  const editsOnly = nature !== void 0 || dropFiles.length > 0;
  const hasDetail = describes || editsOnly || before !== void 0;
  if (edit ? steps.length === 0 && hasDetail : !editsOnly && (steps.length > 0 || skip && !hasDetail)) return;
  throw new NatureError(
    "The flags do not say which step is to change, or how.",
    "Use --step NATURE to add one, --edit N with the flags that change it, or --skip N."
  );
}
function amendPlan(project, taxonomy, amendment) {
  const { reason, edit, skip, before } = amendment;
  return withLock(project, async () => {
    const plan = requirePlan(project);
    requireOneChange(amendment);
    const runOf = (number) => listRuns(project, plan).find(({ step, state }) => state === "open" && step && step.number === number);
    const done = [];
    let { text } = plan.document;
    if (before) unfinishedStep(plan, before);
    if (skip) {
      done.push(`skipped step ${skip} (${unfinishedStep(plan, skip).nature})`);
      text = updateStep(text, skip, { state: "skipped" });
    }
    if (edit) {
      const step = unfinishedStep(plan, edit);
      done.push(`${before ? "moved" : "changed"} step ${edit} (${step.nature})`);
      text = moveStep(editStep(project, taxonomy, text, step, amendment), edit, before ?? edit);
    }
    for (const [i, wishes] of amendment.steps.entries()) {
      const nature = requireNature(taxonomy, wishes.nature);
      const task = await draftPredictedTask(
        project,
        nature,
        mergeWishes({ goal: reason }, mergeWishes(amendment.shared, wishes))
      );
      const number = (before ?? plan.steps.length + 1) + i;
      done.push(`added step ${number} (${nature.id})`);
      text = insertStep(text, { ...task, ...NO_REPORT, number, state: "pending" }, nature.name);
    }
    const [skipped, edited] = [runOf(skip), runOf(edit)];
    if (edited) await coverFiles(project, edited, amendment.shared.files ?? []);
    savePlan(
      project,
      addAmendment(
        text,
        done.join(", ").replace(/^./, (first) => first.toUpperCase()),
        reason
      ),
      plan
    );
    if (skipped) await endRun(project, skipped);
    syncMarkers(project);
  });
}
export {
  amendPlan
};
