import { collectEvidence } from "../evidence/collect.js";
import { noteProject } from "../library/sightings.js";
import { loadFilePredictor } from "../prediction/load.js";
import { warmFileIndexes } from "../prediction/warm.js";
import { withLock } from "../project/lock.js";
import { loadClassifier } from "../routing/classifier.js";
import { readTaxonomy, requireTaxonomy } from "../taxonomy/store.js";
import { openQuestions } from "./coverage.js";
import { draftNatures } from "./draft.js";
import { writePopulation } from "./write.js";
const NOTHING = { written: [], planned: [], questions: [] };
function existing(project) {
  const taxonomy = readTaxonomy(project);
  return taxonomy && { ...NOTHING, state: "existing", natures: taxonomy.natures };
}
async function populateAnew(project) {
  const indexed = warmFileIndexes(project);
  const drafts = await draftNatures(project);
  const natures = drafts.map(({ nature }) => nature);
  const found = { ...NOTHING, natures, questions: openQuestions(await collectEvidence(project), drafts) };
  if (drafts.length === 0) return { ...found, state: "no-evidence" };
  return withLock(project, async () => {
    const theirs = existing(project);
    if (theirs) return theirs;
    const paths = await writePopulation(project, drafts);
    if (project.readOnly) return { ...found, state: "preview", planned: paths };
    await loadClassifier(project, requireTaxonomy(project).natures);
    if (await indexed) await loadFilePredictor(project);
    await noteProject(project);
    return { ...found, state: "written", written: paths };
  });
}
async function populate(project) {
  return existing(project) ?? populateAnew(project);
}
export {
  populate
};
