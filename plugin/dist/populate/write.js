import { readConfig } from "../evidence/config-file.js";
import { gitState } from "../git/state.js";
import { writeKeyMaps } from "../maps/write.js";
import { ARTIFACT_BUDGET_BYTES, TAXONOMY_FILE } from "../project/layout.js";
import { writeInside } from "../project/write.js";
import { buildExecutors } from "../render/build.js";
import { renderExecutors } from "../render/executors.js";
import { stamped } from "../render/stamp.js";
import { formatTaxonomy } from "../taxonomy/format.js";
import { parseTaxonomy } from "../taxonomy/parse.js";
import { checkNature } from "../taxonomy/schema.js";
import { formatFieldGuide, writeFieldGuide } from "./field-guide.js";
const PLAN_RESERVE_BYTES = 8 * 1024;
const TERMS_PER_RULE = 4;
function projectName(root) {
  const declared = ["package.json", "composer.json", "pyproject.toml", "Cargo.toml", "go.mod"].map(
    (path) => /^(?: {0,4}"name": *"|name *= *"|module )([\w@./-]{1,80})/m.exec(readConfig(root, path)?.text ?? "")?.[1]
  );
  return declared.find(Boolean);
}
function decisionTree(drafts) {
  return drafts.filter(({ nature }) => nature.signals.length > 0).sort((a, b) => a.share - b.share).map(({ nature }) => ({ terms: nature.signals.slice(0, TERMS_PER_RULE), nature: nature.id }));
}
async function taxonomyText(project, drafts) {
  const state = await gitState(project);
  return formatTaxonomy({
    project: projectName(project.root),
    asOf: state.usable ? state.head : void 0,
    natures: drafts.map(({ nature }) => checkNature(nature)),
    decisionTree: decisionTree(drafts),
    protectedPaths: []
  });
}
async function writeDerived(project, taxonomy, drafts, text) {
  const guided = drafts.filter(({ nature }) => nature.fieldGuide);
  const guides = guided.flatMap(
    ({ nature, gotchas, reverts }) => writeFieldGuide(project, nature, gotchas, reverts) ?? []
  );
  const executors = await buildExecutors(project, taxonomy);
  const texts = [
    text,
    ...guided.map(({ nature, gotchas, reverts }) => formatFieldGuide(nature, gotchas, reverts)),
    ...(await renderExecutors(project, taxonomy)).map(({ body, nature }) => stamped(body, nature))
  ];
  const budgetBytes = ARTIFACT_BUDGET_BYTES - PLAN_RESERVE_BYTES - Buffer.byteLength(texts.join(""));
  return [
    ...guides,
    ...executors.written,
    ...await writeKeyMaps(project, { natures: taxonomy.natures, budgetBytes })
  ];
}
async function writePopulation(project, drafts) {
  const text = await taxonomyText(project, drafts);
  const derived = await writeDerived(project, parseTaxonomy(text), drafts, text);
  if (!project.readOnly) writeInside(project.root, TAXONOMY_FILE, text);
  return [TAXONOMY_FILE, ...derived];
}
export {
  writePopulation
};
