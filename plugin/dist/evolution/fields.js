import { NatureError } from "../project/errors.js";
import { projectPath, resolveInside } from "../project/paths.js";
import { kebabCase, oneLine } from "../project/text.js";
import { LIST_FIELDS } from "../taxonomy/edit-fields.js";
import { parseRisk } from "../taxonomy/model.js";
function blankNature(typed) {
  const name = oneLine(typed);
  const lists = { signals: [], paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [] };
  const facts = { category: "General", definition: "", risk: "MEDIUM", riskReason: "", executor: "" };
  return { id: kebabCase(name), name, ...facts, ...lists, protectedPaths: [] };
}
const COUNTS = /^((\d+|none) of \d+ commit|usually spans|no history shows|\d+ before\/after)/;
const lastingReasons = ({ riskReason }) => riskReason.split("; ").filter((part) => part && !COUNTS.test(part));
function partOf(whole, name) {
  const { category, risk, fieldGuide, constraints, verify, after, protectedPaths } = whole;
  const riskReason = lastingReasons(whole).join("; ");
  return { ...blankNature(name), category, risk, riskReason, fieldGuide, constraints, verify, after, protectedPaths };
}
function riskOf(nature, changes) {
  const parsed = changes.risk === void 0 ? { risk: nature.risk, reason: "" } : parseRisk(changes.risk);
  if (!parsed) throw new NatureError(`"${changes.risk}" is not a risk.`, "Give --risk LOW, MEDIUM or HIGH.");
  const kept = parsed.risk === nature.risk ? nature.riskReason : "";
  return { risk: parsed.risk, riskReason: oneLine(changes.reason ?? (parsed.reason || kept)) };
}
function sameEntry(list, known, typed) {
  if (list === "evidence") return known.startsWith(typed) || typed.startsWith(known);
  if (list === "after") return known === kebabCase(typed);
  return list === "signals" ? known.toLowerCase() === typed.toLowerCase() : known === typed;
}
function entryOf(revision, list, typed) {
  if (list === "after") return revision.nature(typed).id;
  if (!["paths", "adds", "protectedPaths"].includes(list)) return oneLine(typed);
  const path = oneLine(typed).replace(/^\.\//, "");
  if (!/^([\\/~]|[a-z]:[\\/])|(^|\/)\.\.(\/|$)/i.test(path)) return path;
  throw new NatureError(`${typed} is not relative to the project's root.`, "Give a glob such as src/**/*.ts.");
}
function listOf(revision, nature, list, changes) {
  let entries = changes.clear.includes(list) ? [] : nature[list];
  for (const typed of changes.remove[list] ?? []) {
    const found = nature[list].find((known) => sameEntry(list, known, oneLine(typed)));
    if (!found) {
      const remedy = `\`nature taxonomy show ${nature.id}\` lists what it has.`;
      throw new NatureError(`${nature.id} has no "${typed}" to remove.`, remedy);
    }
    entries = entries.filter((known) => known !== found);
  }
  for (const entry of (changes.add[list] ?? []).map((typed) => entryOf(revision, list, typed))) {
    if (!entries.some((known) => sameEntry(list, known, entry))) entries = [...entries, entry];
  }
  return entries;
}
function guideOf({ project }, typed) {
  if (/^(none)?$/i.test(typed)) return void 0;
  const path = projectPath(project, typed);
  resolveInside(project.root, path);
  return path;
}
function withChanges(revision, nature, changes) {
  const changed = {
    ...nature,
    ...riskOf(nature, changes),
    definition: oneLine(changes.definition ?? nature.definition),
    category: oneLine(changes.category ?? nature.category),
    executor: changes.executor?.replace(/^\/|\.md$/g, "") ?? nature.executor,
    fieldGuide: changes.fieldGuide === void 0 ? nature.fieldGuide : guideOf(revision, changes.fieldGuide)
  };
  for (const list of LIST_FIELDS) changed[list] = listOf(revision, nature, list, changes);
  return changed;
}
export {
  blankNature,
  lastingReasons,
  partOf,
  withChanges
};
