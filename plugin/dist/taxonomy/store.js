import { NatureError } from "../project/errors.js";
import { TAXONOMY_FILE } from "../project/layout.js";
import { readDocument } from "../project/read.js";
import { usableExecutorName } from "../project/skill-names.js";
import { kebabCase } from "../project/text.js";
import { parseTaxonomy } from "./parse.js";
function withUsableExecutors({ root }, taxonomy) {
  const natures = taxonomy.natures.map((nature) => ({
    ...nature,
    executor: usableExecutorName(root, nature.executor)
  }));
  return { ...taxonomy, natures };
}
function readTaxonomy(project) {
  const document = readDocument(project.root, TAXONOMY_FILE);
  return document && withUsableExecutors(project, { ...parseTaxonomy(document.text), document });
}
function requireTaxonomy(project) {
  const taxonomy = readTaxonomy(project);
  if (taxonomy) return taxonomy;
  throw new NatureError(
    `This project has no ${TAXONOMY_FILE}.`,
    "Run `nature populate --yes`, or /nature-populator in Claude Code."
  );
}
function requireNature({ natures }, typed) {
  const id = kebabCase(typed);
  const nature = natures.find((known) => known.id === id) ?? natures.find(({ executor }) => kebabCase(executor) === id);
  if (nature) return nature;
  const ids = natures.map((known) => known.id).join(", ");
  throw new NatureError(
    `There is no nature "${typed}".`,
    ids ? `Use one of: ${ids}.` : "Add one with `nature taxonomy add`."
  );
}
export {
  readTaxonomy,
  requireNature,
  requireTaxonomy,
  withUsableExecutors
};
