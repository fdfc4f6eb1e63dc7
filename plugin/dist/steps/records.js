import { existsSync, readdirSync, rmSync } from "node:fs";
import { NatureError } from "../project/errors.js";
import { STATE_DIR } from "../project/layout.js";
import { resolveInside } from "../project/paths.js";
import { removeObjectsBut } from "./objects.js";
import { readState, writeState } from "./state-file.js";
const CHECKPOINTS_KEPT = 10;
const recordName = (id) => `steps/${id}.json`;
const checkpointName = (id) => `checkpoints/${id}.json`;
function namesIn({ root }, folder) {
  const absolute = resolveInside(root, `${STATE_DIR}/${folder}`);
  return existsSync(absolute) ? readdirSync(absolute).map((name) => `${folder}/${name}`) : [];
}
function runOf(record, plan) {
  const step = plan?.steps.find(({ checkpoint }) => checkpoint === record.id);
  const task = step ?? record.task;
  if (step?.state === "in-progress") return { record, state: "open", task, step };
  const dropped = record.planned && plan && record.state === "open";
  return { record, state: dropped ? "dropped" : record.state, task, step };
}
function listRuns(project, plan) {
  return namesIn(project, "steps").filter((name) => name.endsWith(".json")).flatMap((name) => readState(project, name) ?? []).sort((a, b) => b.serial - a.serial).map((record) => runOf(record, plan));
}
const isOpen = ({ state }) => state === "open";
const saveRecord = (project, record) => writeState(project, recordName(record.id), record);
const saveCheckpoint = (project, id, checkpoint) => writeState(project, checkpointName(id), checkpoint);
const readCheckpoint = (project, id) => readState(project, checkpointName(id));
function lostCheckpoint() {
  throw new NatureError(
    `The step’s checkpoint is not in ${STATE_DIR}/, so there is nothing to compare the files with.`,
    "Run `nature step start` to go on from the files as they are now. No file was changed."
  );
}
const requireCheckpoint = (project, id) => readCheckpoint(project, id) ?? lostCheckpoint();
function pruneRuns(project, runs) {
  const kept = [...runs.filter(isOpen), ...runs.filter((run) => !isOpen(run)).slice(0, CHECKPOINTS_KEPT)];
  if (kept.length === runs.length) return;
  const names = new Set(kept.flatMap(({ record: { id } }) => [recordName(id), checkpointName(id)]));
  for (const name of [...namesIn(project, "steps"), ...namesIn(project, "checkpoints")]) {
    if (!names.has(name)) rmSync(resolveInside(project.root, `${STATE_DIR}/${name}`), { force: true });
  }
  const needed = /* @__PURE__ */ new Set();
  for (const { record } of kept) {
    for (const [, { id }] of readCheckpoint(project, record.id)?.entries ?? []) needed.add(id);
    for (const { before } of record.undo?.changes ?? []) if (before) needed.add(before.id);
  }
  removeObjectsBut(project, needed);
}
export {
  CHECKPOINTS_KEPT,
  isOpen,
  listRuns,
  lostCheckpoint,
  pruneRuns,
  readCheckpoint,
  requireCheckpoint,
  runOf,
  saveCheckpoint,
  saveRecord
};
