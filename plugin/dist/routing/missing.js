import { posix } from "node:path";
import { git } from "../git/run.js";
import { gitState } from "../git/state.js";
import { listFiles } from "../project/files.js";
import { isArtifact } from "../project/layout.js";
import { readSource } from "../project/read.js";
import { once } from "../project/root.js";
import { fileFinder, looksLikeCode, looksLikeFile, mentionsIn } from "./mentions.js";
const SEARCHED_BYTES = 4 * 1024 * 1024;
const LIKELY_FILES_READ = 3;
async function occurs(project, symbol, likely) {
  const holds = (path) => readSource(project.root, path, SEARCHED_BYTES).text?.includes(symbol) ?? false;
  const files = await listFiles(project);
  if (likely.slice(0, LIKELY_FILES_READ).some(holds) || files.some((path) => path.includes(symbol))) return true;
  if (!(await gitState(project)).usable) return files.some(holds);
  const found = await git(project, ["grep", "--untracked", "--no-textconv", "-I", "-l", "-z", "-F", "-e", symbol]);
  return found.split("\0").some((path) => path && !isArtifact(path));
}
function similarFile(name, files) {
  const { base, name: bare } = posix.parse(name);
  return files.find((path) => posix.basename(path) === base) ?? files.find((path) => path.includes(bare) && posix.parse(path).name === bare);
}
async function findMissing(project, prose, likely) {
  const { paths, symbols } = mentionsIn(prose);
  const files = await listFiles(project);
  const isAbsent = (name) => once(project, "file finder", () => fileFinder(files))(name).length === 0 && !isArtifact(name);
  const missing = paths.filter(
    (name) => looksLikeFile(name) && isAbsent(name) && !paths.some((longer) => longer !== name && longer.includes(name) && !isAbsent(longer))
  ).map((name) => ({ kind: "file", name, similar: similarFile(name, files) }));
  for (const name of symbols.filter((symbol) => looksLikeCode(symbol, prose))) {
    if (!await occurs(project, name, likely)) missing.push({ kind: "symbol", name });
  }
  return missing;
}
export {
  findMissing
};
