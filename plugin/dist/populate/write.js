import { readConfig } from "../evidence/config-file.js";
import { gitState } from "../git/state.js";
import { TAXONOMY_FILE } from "../project/layout.js";
import { writeInside } from "../project/write.js";
import { formatTaxonomy } from "../taxonomy/format.js";
import { checkNature } from "../taxonomy/schema.js";
import { writeFieldGuide } from "./field-guide.js";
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
async function writeDerived(project, drafts) {
  const guided = drafts.filter(({ nature }) => nature.fieldGuide);
  const guides = guided.flatMap(
    ({ nature, gotchas, reverts }) => writeFieldGuide(project, nature, gotchas, reverts) ?? []
  );
  return guides;
}
async function writePopulation(project, drafts) {
  const text = await taxonomyText(project, drafts);
  const derived = await writeDerived(project, drafts);
  if (!project.readOnly) writeInside(project.root, TAXONOMY_FILE, text);
  return [TAXONOMY_FILE, ...derived];
}
export {
  writePopulation
};
