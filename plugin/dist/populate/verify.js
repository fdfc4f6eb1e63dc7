import { tally } from "../common/collections.js";
import { isBookkeeping, roleOf } from "../evidence/roles.js";
import { CHECK_KINDS, ecosystemOf } from "../evidence/tools.js";
const MAX_COMMANDS = 3;
const LEAST_SHARE = 0.2;
const LOADED_BY_THE_PROGRAM = ["source", "template", "translation", "migration", "schema", "test", "build"];
function mainEcosystem(files) {
  return tally(files.filter((path) => roleOf(path) === "source").flatMap((path) => ecosystemOf(path) ?? []))[0]?.name;
}
function verifyCommands(checks, changed, files) {
  const paths = changed.filter((path) => !isBookkeeping(path));
  const share = (test) => paths.filter(test).length / Math.max(paths.length, 1);
  const main = mainEcosystem(files);
  const isLoaded = (path) => LOADED_BY_THE_PROGRAM.includes(roleOf(path));
  const fitOf = ({ kind, ecosystem, folder }) => share((path) => {
    if (folder && !path.startsWith(`${folder}/`)) return false;
    if (ecosystem && ecosystem === ecosystemOf(path)) return true;
    if (!ecosystem) return isLoaded(path) || roleOf(path) === "manifest" || kind === "lint";
    return ecosystem === main && (kind === "test" || kind === "build") && isLoaded(path);
  });
  const fitting = checks.map((check) => ({ ...check, fit: fitOf(check) })).filter((check) => check.fit >= LEAST_SHARE);
  const bestOf = (kind) => {
    const ofKind = fitting.filter((check) => check.kind === kind);
    const best = Math.max(...ofKind.map((check) => check.fit));
    return ofKind.filter((check) => check.fit > best - LEAST_SHARE).slice(0, 1).map(({ command }) => command);
  };
  return CHECK_KINDS.flatMap(bestOf).slice(0, MAX_COMMANDS);
}
export {
  verifyCommands
};
