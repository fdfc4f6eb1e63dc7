import { loadMembership } from "../discovery/load.js";
import { recipeOf } from "../discovery/recipe.js";
import { readChecks } from "../evidence/checks.js";
import { loadHistory } from "../evidence/history.js";
import { readStack } from "../evidence/stack.js";
import { gitState, resolveCommits } from "../git/state.js";
import { listFiles } from "../project/files.js";
import { redactSecrets } from "../project/secrets.js";
import { oneLine } from "../project/text.js";
import { recipeFacts } from "./recipe-facts.js";
const MOST = { checks: 3, stack: 5, summary: 120 };
async function loadFacts(project, taxonomy) {
  const [revision] = (await resolveCommits(project, [taxonomy.asOf ?? ""])).values();
  const [{ commits }, files, git] = await Promise.all([
    loadHistory(project, revision),
    listFiles(project),
    gitState(project)
  ]);
  const membership = await loadMembership(project, taxonomy.natures, revision);
  const stack = readStack(project, files).slice(0, MOST.stack).map(({ name, version = "" }) => oneLine(`${name} ${version}`)).join(", ");
  const projectChecks = readChecks(project.root, files).map(({ command }) => command);
  const nameOf = (id) => taxonomy.natures.find((nature) => nature.id === id)?.name ?? id;
  return (nature) => ({
    ...nature,
    ...recipeFacts(recipeOf(nature.id, membership, commits, files)),
    summary: oneLine(nature.definition, MOST.summary),
    highRisk: nature.risk === "HIGH",
    after: nature.after.map(nameOf).join(", "),
    folder: git.usable ? git.prefix : "",
    stack,
    checks: nature.verify.length > 0 ? nature.verify : projectChecks.slice(0, MOST.checks).map(redactSecrets),
    paths: [...nature.paths, ...nature.adds],
    fieldGuide: nature.fieldGuide ?? "",
    protectedPaths: [...taxonomy.protectedPaths, ...nature.protectedPaths]
  });
}
export {
  loadFacts
};
