import { chmodSync } from "node:fs";
import { gitState } from "../git/state.js";
import { isUnfinished } from "../plan/model.js";
import { retargetPlan } from "../plan/retarget.js";
import { readPlan } from "../plan/store.js";
import { encodeExactly } from "../project/encoding.js";
import { NatureError } from "../project/errors.js";
import { PLAN_FILE, TAXONOMY_FILE } from "../project/layout.js";
import { withLock } from "../project/lock.js";
import { resolveInside } from "../project/paths.js";
import { writeInside } from "../project/write.js";
import { buildExecutors, listGeneratedExecutors } from "../render/build.js";
import { renderExecutors } from "../render/executors.js";
import { removeGenerated } from "../render/generated.js";
import { readStamp } from "../render/stamp.js";
import { setHeader } from "../taxonomy/edit-sections.js";
import { formatTaxonomy } from "../taxonomy/format.js";
import { readTaxonomy, requireTaxonomy } from "../taxonomy/store.js";
import { BASELINE_HEADER, FROM_THE_START } from "./baseline.js";
import { Revision } from "./revision.js";
import { mergeGenerated } from "./three-way.js";
async function emptyTaxonomy(project) {
  const state = await gitState(project);
  const asOf = state.usable ? state.head : void 0;
  const text = formatTaxonomy({ asOf, natures: [], decisionTree: [], protectedPaths: [] });
  return asOf ? setHeader(text, BASELINE_HEADER, FROM_THE_START) : text;
}
function planReplacements(revision) {
  const { natures } = revision.taxonomy;
  const changed = revision.before.natures.flatMap((old) => {
    const now = natures.find(({ id }) => id === revision.idNow(old.id));
    return now?.name === old.name && now.executor === old.executor ? [] : [{ id: old.id, now }];
  });
  const steps = changed.length > 0 ? readPlan(revision.project)?.steps ?? [] : [];
  const stranded = steps.find(
    (step) => isUnfinished(step) && changed.some(({ id, now }) => id === step.nature && !now)
  );
  if (stranded) {
    throw new NatureError(
      `Step ${stranded.number} of the open plan is of the nature ${stranded.nature}.`,
      "Finish or amend that step, close the plan, or merge the nature into another. Nothing was changed.",
      { file: PLAN_FILE }
    );
  }
  return new Map(changed.flatMap(({ id, now }) => now ? [[id, now]] : []));
}
async function mergeExecutors(revision) {
  const ids = [...revision.merging].map((id) => revision.idNow(id));
  if (ids.length === 0) return;
  for (const { path, nature, body } of await renderExecutors(revision.project, revision.taxonomy)) {
    const text = ids.includes(nature) ? revision.read(path)?.text : void 0;
    if (!text || !readStamp(text)?.edited) continue;
    const merged = mergeGenerated(text, body, nature);
    revision.write(path, merged.text);
    revision.conflicts.push(...merged.conflicts.map((conflict) => ({ path, ...conflict })));
  }
}
async function rebuild({ project, taxonomy, notes }, outcome) {
  const { written, removed, kept } = await buildExecutors(project, taxonomy);
  outcome.written.push(...written);
  outcome.removed.push(...removed);
  for (const { path } of kept.filter(({ outdated }) => outdated)) {
    notes.push(`${path} is edited, so it stays; \`nature proposals\` has its update.`);
  }
}
function revise(project, edit, { create = false, build = false } = {}) {
  const { root } = project;
  if (!create) requireTaxonomy(project);
  return withLock(project, async () => {
    const document = readTaxonomy(project)?.document;
    const revision = new Revision(project, document?.text ?? await emptyTaxonomy(project));
    await edit(revision);
    const { text, files, vacated, notes, conflicts } = revision;
    const replacements = planReplacements(revision);
    const taxonomyBytes = document ? encodeExactly({ ...document, text }, TAXONOMY_FILE) : text;
    const hasExecutors = build || listGeneratedExecutors(root).length > 0;
    if (hasExecutors) await mergeExecutors(revision);
    const outcome = { written: [], removed: [...vacated], notes, conflicts };
    for (const [path, { bytes, mode }] of files) {
      if (writeInside(root, path, bytes)) outcome.written.push(path);
      if (mode) chmodSync(resolveInside(root, path), mode);
    }
    if (writeInside(root, TAXONOMY_FILE, taxonomyBytes)) outcome.written.unshift(TAXONOMY_FILE);
    if (replacements.size > 0 && await retargetPlan(project, replacements)) outcome.written.push(PLAN_FILE);
    for (const path of [...vacated].sort((a, b) => b.split("/").length - a.split("/").length))
      removeGenerated(root, path);
    if (hasExecutors) await rebuild(revision, outcome);
    return { ...outcome, written: [...new Set(outcome.written)] };
  });
}
export {
  mergeExecutors,
  revise
};
