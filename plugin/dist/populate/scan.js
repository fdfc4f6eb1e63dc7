import { collectEvidence } from "../evidence/collect.js";
import { readTaxonomy } from "../taxonomy/store.js";
import { openQuestions, reportSources } from "./coverage.js";
import { draftNatures } from "./draft.js";
async function scanProject(project) {
  const taxonomy = readTaxonomy(project);
  const evidence = await collectEvidence(project);
  const drafts = await draftNatures(project, taxonomy?.natures);
  const { files, history, setbacks, pairs, ...rest } = evidence;
  const cite = (cited) => history.commits.filter(({ hash }) => hash.startsWith(cited)).map(({ hash, subject }) => ({ hash, subject }));
  const sources = reportSources(evidence);
  return {
    populated: taxonomy !== void 0,
    coverage: { found: sources.filter(({ found }) => found).length, total: sources.length, sources },
    candidates: drafts.map(({ nature, ...draft }) => ({
      ...nature,
      ...draft,
      precedents: nature.evidence.flatMap(cite)
    })),
    ...rest,
    pairs: pairs.map((pair) => ({ ...pair, removed: pair.removed.length, added: pair.added.length })),
    questions: taxonomy ? [] : openQuestions(evidence, drafts)
  };
}
export {
  scanProject
};
