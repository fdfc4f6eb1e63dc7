import { inScope } from "../common/globs.js";
import { isTest, roleOf } from "../evidence/roles.js";
import { dependentsOf, importersOf } from "../graph/queries.js";
import { counted } from "../project/text.js";
import { highestRisk, RISKS } from "../taxonomy/model.js";
import { isNamed } from "./hints.js";
import { ripples, sweeps } from "./vocabulary.js";
const MODULE_FILES = 10;
const MOST_GUESSED = 6;
const PRODUCT_ROLES = ["source", "template", "style"];
const NEAR_THE_BEST = 0.3;
const AMONG_ITS_PATHS = 2;
const SURE_FILE = 0.5;
const isGuess = ({ reason }) => reason.startsWith("no word matches");
function expectedFiles(ranked, nature) {
  const covers = inScope(nature?.paths ?? []);
  const weighed = ranked.map((file) => ({ ...file, score: file.score * (covers(file.path) ? AMONG_ITS_PATHS : 1) })).sort((a, b) => b.score - a.score);
  const least = NEAR_THE_BEST * (weighed[0]?.score ?? 0);
  const near = weighed.filter(({ score }) => score >= least).slice(0, MOST_GUESSED);
  return [...new Set([...weighed.filter(isNamed), ...near].map(({ path }) => path))];
}
function onlyCandidates(files, { paths }) {
  const candidates = files.filter(paths.length > 0 ? inScope(paths) : (path) => PRODUCT_ROLES.includes(roleOf(path)));
  return candidates.length <= MOST_GUESSED ? candidates : [];
}
const scopeOf = (files) => files > MODULE_FILES ? "project" : files > 1 ? "module" : "file";
function reachOf({ text, natures, expected, ranked, graph, projectFiles }) {
  const sure = ranked.filter((file) => isNamed(file) || file.score >= SURE_FILE).map(({ path }) => path);
  const users = (path) => importersOf(graph, path).filter((importer) => !isTest(importer)).length;
  const [hub] = sure.filter((path) => users(path) > MODULE_FILES).sort((a, b) => users(b) - users(a));
  const aimedAt = ranked.some((file) => file.path === hub && isNamed(file) && !/^[^;]*at line/.test(file.reason));
  const reached = aimedAt || ripples(text) ? sure.flatMap((path) => importersOf(graph, path)) : [];
  const scope = scopeOf(sweeps(text) ? projectFiles : (/* @__PURE__ */ new Set([...expected, ...reached])).size);
  const byNature = highestRisk(natures.map(({ risk }) => risk));
  const byReach = hub && ripples(text) ? "HIGH" : hub || scope === "project" ? "MEDIUM" : "LOW";
  if (RISKS.indexOf(byReach) > RISKS.indexOf(byNature)) {
    const riskReason = hub ? `${hub} is imported by ${counted(users(hub), "file")}, and ${dependentsOf(graph, [hub]).length} depend on it in all` : `the change reaches more than ${MODULE_FILES} files`;
    return { scope, risk: byReach, riskReason };
  }
  const riskiest = natures.find(({ risk }) => risk === byNature);
  if (!riskiest) return { scope, risk: "MEDIUM", riskReason: "unknown until the nature is known" };
  return {
    scope,
    risk: byNature,
    riskReason: `${riskiest.name}${riskiest.riskReason ? `: ${riskiest.riskReason}` : ""}`
  };
}
export {
  expectedFiles,
  isGuess,
  onlyCandidates,
  reachOf
};
